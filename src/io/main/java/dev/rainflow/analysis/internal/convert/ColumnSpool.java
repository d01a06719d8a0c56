package dev.rainflow.analysis.internal.convert;

import dev.rainflow.io.internal.spi.TemporaryFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Columns of doubles of any length, which are NaN until they are set. Each has one page in memory,
 * and the rest in a temporary file that they share.
 */
final class ColumnSpool implements AutoCloseable {
  /** Values are stored relative to this, so that the zeros of a file's holes read as NaN. */
  private static final long NAN = Double.doubleToRawLongBits(Double.NaN);

  private final int pageRows;
  private final long[][] pages;
  private final long[] firstRows;
  private final boolean[] changed;
  private final ByteBuffer bytes;
  private @Nullable FileChannel file;

  ColumnSpool(int columns) {
    pageRows = Math.clamp((1 << 20) / columns, 64, 1 << 14);
    pages = new long[columns][pageRows];
    firstRows = new long[columns];
    changed = new boolean[columns];
    bytes = ByteBuffer.allocate(pageRows * Long.BYTES).order(ByteOrder.nativeOrder());
  }

  double get(int column, long row) {
    return Double.longBitsToDouble(pages[column][index(column, row)] ^ NAN);
  }

  void set(int column, long row, double value) {
    pages[column][index(column, row)] = Double.doubleToRawLongBits(value) ^ NAN;
    changed[column] = true;
  }

  private int index(int column, long row) {
    if (row < firstRows[column] || row >= firstRows[column] + pageRows) {
      try {
        turnPage(column, row - row % pageRows);
      } catch (IOException e) {
        throw new UncheckedIOException(
            new IOException(
                ("the samples cannot be kept in " + System.getProperty("java.io.tmpdir"))
                    + (": " + e.getMessage()),
                e));
      }
    }
    return (int) (row - firstRows[column]);
  }

  private void turnPage(int column, long firstRow) throws IOException {
    if (file == null) {
      file = TemporaryFile.openScratch();
    }
    if (changed[column]) {
      bytes.clear().asLongBuffer().put(pages[column]);
      while (bytes.hasRemaining()) {
        file.write(bytes, offset(column) + bytes.position());
      }
    }
    changed[column] = false;
    firstRows[column] = firstRow;
    bytes.clear();
    for (int read = 0; read >= 0 && bytes.hasRemaining(); ) {
      read = file.read(bytes, offset(column) + bytes.position());
    }
    Arrays.fill(bytes.array(), bytes.position(), bytes.capacity(), (byte) 0);
    bytes.clear().asLongBuffer().get(pages[column]);
  }

  private long offset(int column) {
    return (firstRows[column] * pages.length + (long) column * pageRows) * Long.BYTES;
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
