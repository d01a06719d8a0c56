package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.spi.BinaryFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A data group's blocks as one run of bytes, since a record can be split between two. */
final class DataStream {
  private static final int BUFFER_BYTES = 1 << 18;

  private final BinaryFile file;
  private final DataBlocks dataBlocks;
  private final @Nullable DataBlock lastBlock;
  private final BlockInflater unpacker;
  private ByteBuffer buffer;
  private DataBlock piece = DataBlock.plain(0, 0);
  private long taken;
  private long unread;

  /**
   * Starts at the first byte.
   *
   * @param lastBlock stands in for the block at the same place, whose own length is wrong
   */
  DataStream(BinaryFile file, DataBlocks dataBlocks, long length, @Nullable DataBlock lastBlock) {
    this.file = file;
    this.dataBlocks = dataBlocks;
    this.lastBlock = lastBlock;
    this.unpacker = new BlockInflater(file);
    this.unread = length;
    this.buffer = ByteBuffer.allocate(Math.clamp(length, 0, BUFFER_BYTES)).limit(0);
  }

  /** Returns the bytes at hand, which the caller takes by moving the position. */
  ByteBuffer buffer() {
    return buffer;
  }

  long remaining() {
    return unread + buffer.remaining();
  }

  /** Returns the position of the block that was read last. */
  long block() {
    return piece.block();
  }

  /** Brings so many bytes to hand, or returns false if there are fewer left. */
  boolean has(int bytes) throws IOException {
    if (buffer.remaining() >= bytes) {
      return true;
    }
    if (remaining() < bytes) {
      return false;
    }
    buffer = bytes > buffer.capacity() ? ByteBuffer.allocate(bytes).put(buffer) : buffer.compact();
    while (buffer.hasRemaining() && unread > 0) {
      if (taken == piece.length()) {
        nextPiece();
      }
      int count = (int) Math.min(buffer.remaining(), Math.min(unread, piece.length() - taken));
      if (piece.packed()) {
        buffer.put(unpacker.bytes(), (int) taken, count);
      } else {
        file.fill(buffer.limit(buffer.position() + count), piece.start() + taken, "a DT block");
        buffer.limit(buffer.capacity());
      }
      taken += count;
      unread -= count;
    }
    buffer.flip();
    return true;
  }

  /** Passes over so many bytes, or returns false if there are fewer left. */
  boolean skip(long bytes) throws IOException {
    if (remaining() < bytes) {
      return false;
    }
    for (long left = bytes; left > 0 && has(1); ) {
      int count = (int) Math.min(left, buffer.remaining());
      buffer.position(buffer.position() + count);
      left -= count;
    }
    return true;
  }

  private void nextPiece() throws IOException {
    DataBlock next = dataBlocks.next();
    if (next == null) {
      throw file.error(piece.block(), "the file changed while it was read");
    }
    piece = lastBlock != null && lastBlock.block() == next.block() ? lastBlock : next;
    taken = 0;
    if (piece.packed()) {
      unpacker.unpack(piece);
    }
  }
}
