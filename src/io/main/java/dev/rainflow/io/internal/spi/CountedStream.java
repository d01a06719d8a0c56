package dev.rainflow.io.internal.spi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A file's bytes, counted for a progress bar. As a channel it fills native memory without a copy on
 * the way.
 */
final class CountedStream extends InputStream implements ReadableByteChannel {
  private final ReadableByteChannel file;
  private final AtomicLong count = new AtomicLong();

  CountedStream(ReadableByteChannel file) {
    this.file = file;
  }

  long count() {
    return count.get();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return read(ByteBuffer.wrap(into, offset, length));
  }

  @Override
  public int read(ByteBuffer into) throws IOException {
    // A pending interrupt would close the channel, and a stream is expected to outlast one.
    boolean interrupted = Thread.interrupted();
    try {
      int read = file.read(into);
      count.addAndGet(Math.max(0, read));
      return read;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public boolean isOpen() {
    return file.isOpen();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
