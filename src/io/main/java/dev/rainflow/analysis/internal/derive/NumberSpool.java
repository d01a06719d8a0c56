package dev.rainflow.analysis.internal.derive;

import dev.rainflow.io.internal.spi.TemporaryFile;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbers that are all added, and then read by index. More than a page go to a temporary file. A
 * failure of that is an {@link IllegalStateException}.
 */
final class NumberSpool implements Closeable {
  private static final int PAGE = 1 << 14;

  private final ByteBuffer last =
      ByteBuffer.allocate(PAGE * Double.BYTES).order(ByteOrder.nativeOrder());
  private @Nullable FileChannel file;
  private long written;

  void add(double number) {
    if (!last.hasRemaining()) {
      try {
        if (file == null) {
          file = TemporaryFile.openScratch();
        }
        for (last.flip(); last.hasRemaining(); ) {
          file.write(last);
        }
      } catch (IOException e) {
        throw new IllegalStateException("the temporary folder cannot take it: " + e, e);
      }
      written += PAGE;
      last.clear();
    }
    last.putDouble(number);
  }

  long size() {
    return written + last.position() / Double.BYTES;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  /** Reads quickly near where it read last. */
  final class Cursor {
    private static final int LOOK_BACK = 16;

    private final ByteBuffer page =
        ByteBuffer.allocate(written == 0 ? 0 : PAGE * Double.BYTES).order(ByteOrder.nativeOrder());
    private long first;
    private long end;

    double get(long index) {
      if (index >= written) {
        return last.getDouble((int) (index - written) * Double.BYTES);
      }
      if (index < first || index >= end) {
        load(Math.max(0, index - (index < first ? PAGE / 2 : LOOK_BACK)));
      }
      return page.getDouble((int) (index - first) * Double.BYTES);
    }

    private void load(long from) {
      first = from;
      end = Math.min(written, from + PAGE);
      page.clear().limit((int) (end - first) * Double.BYTES);
      try {
        while (page.hasRemaining()) {
          if (Objects.requireNonNull(file).read(page, from * Double.BYTES + page.position()) < 0) {
            throw new EOFException();
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException("an input's temporary copy cannot be read", e);
      }
    }
  }
}
