package dev.rainflow.io.internal.mat;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.grid.Bytes;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.TemporaryFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Holds compressed variables unpacked: the first few megabytes in memory, the rest in a temporary
 * file. A matrix is one stream, column after column, so its rows cannot be had as it unpacks.
 */
final class InflatedVariables implements Closeable {
  private static final int HELD_BYTES = 8 << 20;
  private static final int PIECE_BYTES = 1 << 16;

  private final BinaryFile file;
  private final ByteOrder order;
  private final ByteBuffer packed = ByteBuffer.allocate(PIECE_BYTES);
  private long held;
  private @Nullable FileChannel spool;

  InflatedVariables(BinaryFile file, ByteOrder order) {
    this.file = file;
    this.order = order;
  }

  /** Unpacks the zlib stream in a range of the file, which holds one element. */
  Elements add(long offset, long length) throws IOException {
    Unpacker unpacker = new Unpacker(offset, offset + length);
    try {
      ByteBuffer tag = unpacker.fill(ByteBuffer.allocate(Elements.TAG_BYTES).order(order));
      long size = Elements.TAG_BYTES + Integer.toUnsignedLong(tag.getInt(4));
      Elements element =
          size <= HELD_BYTES - held ? hold(unpacker, tag, (int) size) : spool(unpacker, tag, size);
      unpacker.finish();
      return element;
    } finally {
      unpacker.inflater.end();
    }
  }

  @Override
  public void close() throws IOException {
    if (spool != null) {
      spool.close();
    }
  }

  private Elements hold(Unpacker unpacker, ByteBuffer tag, int size) throws IOException {
    held += size;
    return new Elements(
        Bytes.of(unpacker.fill(ByteBuffer.allocate(size).put(tag))), order, 0, size);
  }

  private Elements spool(Unpacker unpacker, ByteBuffer tag, long size) throws IOException {
    long start = spool == null ? 0 : spool.position();
    FileChannel channel = append(tag, unpacker.position);
    ByteBuffer piece = ByteBuffer.allocate((int) Math.min(size, PIECE_BYTES));
    for (long left = size - Elements.TAG_BYTES; left > 0; left -= piece.limit()) {
      append(
          unpacker.fill(piece.clear().limit((int) Math.min(left, PIECE_BYTES))), unpacker.position);
    }
    Bytes bytes =
        (into, offset) -> {
          for (long at = offset; into.hasRemaining(); ) {
            int count = channel.read(into, at);
            if (count < 0) {
              throw file.error(unpacker.position, "the temporary file of this variable has shrunk");
            }
            at += count;
          }
        };
    return new Elements(bytes, order, start, start + size);
  }

  private FileChannel append(ByteBuffer bytes, long place) throws IOException {
    try {
      if (spool == null) {
        spool =
            FileChannel.open(
                TemporaryFile.of(_ -> {}).path(),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      while (bytes.hasRemaining()) {
        spool.write(bytes);
      }
      return spool;
    } catch (ClosedByInterruptException e) {
      throw e;
    } catch (IOException e) {
      RecordingException error =
          file.error(
              place,
              "a compressed variable cannot be unpacked into the temporary folder ("
                  + e.getMessage()
                  + "); set java.io.tmpdir to one with room, or save with -v7.3");
      error.addSuppressed(e);
      throw error;
    }
  }

  private final class Unpacker {
    private final Inflater inflater = new Inflater();
    private final long end;
    private long position;

    Unpacker(long position, long end) {
      this.position = position;
      this.end = end;
    }

    /** Fills and flips the buffer. */
    ByteBuffer fill(ByteBuffer into) throws IOException {
      inflate(into);
      if (into.hasRemaining()) {
        throw new IOException("the compressed data are shorter than their array");
      }
      return into.flip();
    }

    /** Reads on to the checksum, which is all that tells of a changed value. */
    void finish() throws IOException {
      inflate(ByteBuffer.allocate(Elements.TAG_BYTES));
      if (!inflater.finished()) {
        throw new IOException("the compressed data are longer than their array");
      }
    }

    private void inflate(ByteBuffer into) throws IOException {
      try {
        while (into.hasRemaining() && !inflater.finished()) {
          if (inflater.inflate(into) > 0 || inflater.finished()) {
            continue;
          }
          if (position == end || !inflater.needsInput()) {
            throw new IOException("the compressed data break off");
          }
          file.fill(
              packed.clear().limit((int) Math.min(end - position, PIECE_BYTES)),
              position,
              "a variable");
          position += packed.limit();
          inflater.setInput(packed.flip());
        }
      } catch (DataFormatException e) {
        throw new IOException(e);
      }
    }
  }
}
