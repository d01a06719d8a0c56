package dev.rainflow.io.internal.spi;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.ReadFailure;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * Checked random access to a file, from any thread. It reads and never maps, since touching a
 * mapped file that has shrunk kills the process.
 */
public final class BinaryFile implements Closeable {
  private final FileChannel channel;
  private final String name;
  private final long size;

  /** Takes a channel, which closing this closes. */
  public BinaryFile(FileChannel channel, String name) throws IOException {
    this.channel = channel;
    this.name = name;
    this.size = channel.size();
  }

  public static BinaryFile open(Path file, String name) throws IOException {
    return new BinaryFile(FileChannel.open(file), name);
  }

  public String name() {
    return name;
  }

  /** Returns the size that the file had when it was opened. */
  public long size() {
    return size;
  }

  /**
   * Reads into a new little-endian buffer, once the length has been checked against the file.
   *
   * @param what such as "the channel names", for the message
   */
  public ByteBuffer read(long offset, long length, String what) throws IOException {
    require(offset, length, what);
    if (length > Limits.BLOCK_BYTES) {
      throw error(offset, what + " takes " + length + " bytes; the limit is " + Limits.BLOCK_BYTES);
    }
    ByteBuffer buffer = ByteBuffer.allocate((int) length).order(ByteOrder.LITTLE_ENDIAN);
    fill(buffer, offset, what);
    return buffer.flip();
  }

  /** Fills what remains of a buffer. */
  public void fill(ByteBuffer buffer, long offset, String what) throws IOException {
    require(offset, buffer.remaining(), what);
    for (long at = offset; buffer.hasRemaining(); ) {
      int count = channel.read(buffer, at);
      if (count < 0) {
        throw error(at, "the file shrank while " + what + " was read");
      }
      at += count;
    }
  }

  /** Unpacks a range that holds a zlib stream. Damage gives a ZipException or an EOFException. */
  public InputStream inflate(long offset, long length) {
    InputStream packed =
        new InputStream() {
          private long done;

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
          }

          @Override
          public int read(byte[] into, int at, int most) throws IOException {
            int count = (int) Math.min(most, length - done);
            fill(ByteBuffer.wrap(into, at, count), offset + done, "a compressed block");
            done += count;
            return count == 0 ? -1 : count;
          }
        };
    return new InflaterInputStream(packed, new Inflater(), Math.clamp(length, 1, 1 << 16)) {
      @Override
      public void close() {
        inf.end();
      }
    };
  }

  /** Fails unless the range lies within the file. */
  public void require(long offset, long length, String what) throws RecordingException {
    if (offset < 0 || length < 0 || offset > size || length > size - offset) {
      throw error(
          offset,
          what
              + " ("
              + length
              + " bytes) does not fit in the file's "
              + size
              + " bytes; it is cut off or corrupt");
    }
  }

  public RecordingException error(long offset, Object... problem) {
    return new ReadFailure(name, "byte " + offset + ": ", Message.of(problem));
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
