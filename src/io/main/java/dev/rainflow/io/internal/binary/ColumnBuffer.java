package dev.rainflow.io.internal.binary;

import dev.rainflow.internal.samples.StoredSamples;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Off-heap room for the columns of a block, each with its stored values side by side. It belongs to
 * the thread that made it.
 */
public final class ColumnBuffer implements AutoCloseable {
  private static final int CACHE_LINE = 64;

  /** In a smaller buffer, Java has copied the values before the native call is linked. */
  private static final int NATIVE_BYTES = 1 << 17;

  /** Fewer values are not worth a native call. */
  private static final int NATIVE_VALUES = 256;

  private final Arena arena = Arena.ofConfined();
  private final int[] widths;
  private final MemorySegment[] columns;
  private final MemorySegment all;
  private final ByteBuffer bytes;
  private final int columnBytes;

  /** Makes room for so many rows of columns whose values have these sizes. */
  public ColumnBuffer(int[] widths, int rows) {
    this.widths = widths;
    int widest = 0;
    for (int width : widths) {
      widest = Math.max(widest, width);
    }
    // An odd number of lines keeps the columns from competing for one set of the cache.
    columnBytes = (Math.ceilDiv(rows * widest, CACHE_LINE) | 1) * CACHE_LINE;
    all = arena.allocate((long) columnBytes * widths.length, CACHE_LINE);
    bytes = all.asByteBuffer();
    columns = new MemorySegment[widths.length];
    for (int column = 0; column < columns.length; column++) {
      columns[column] = all.asSlice((long) column * columnBytes, columnBytes);
    }
  }

  /** Returns a column's values, from row 0. */
  public MemorySegment column(int column) {
    return columns[column];
  }

  /** Returns so many rows of a column from row {@code at}, to be filled. */
  public ByteBuffer room(int column, int at, int count) {
    return bytes.slice(column * columnBytes + at * widths[column], count * widths[column]);
  }

  /** Returns other room, which lasts as long as this buffer. */
  public ByteBuffer allocate(int size) {
    return arena.allocate(size, CACHE_LINE).asByteBuffer();
  }

  /**
   * Copies values that lie {@code stride} bytes apart to neighbouring columns, from row {@code at}.
   *
   * @param offsets where in {@code from} the first value of each column is
   * @param first the column that the first offset is for
   */
  public void gather(ByteBuffer from, int[] offsets, int stride, int first, int at, int count) {
    for (int i = 0, end; i < offsets.length; i = end) {
      int width = widths[first + i];
      end = i + 1;
      while (end < offsets.length && widths[first + end] == width) {
        end++;
      }
      if (stride > width
          && Integer.bitCount(width) == 1
          && count * (end - i) >= NATIVE_VALUES
          && all.byteSize() >= NATIVE_BYTES
          && StoredSamples.isAvailable()
          && transposes(from, Arrays.copyOfRange(offsets, i, end), stride, first + i, at, count)) {
        continue;
      }
      for (int each = i; each < end; each++) {
        copy(from, offsets[each], stride, first + each, at, count);
      }
    }
  }

  /** Returns false, and does nothing, unless the first values lie within one row. */
  private boolean transposes(
      ByteBuffer from, int[] offsets, int stride, int first, int at, int count) {
    int width = widths[first];
    int start = Integer.MAX_VALUE;
    for (int offset : offsets) {
      start = Math.min(start, offset);
    }
    long[] inRow = new long[offsets.length];
    for (int i = 0; i < inRow.length; i++) {
      inRow[i] = (long) offsets[i] - start;
      if (inRow[i] + width > stride) {
        return false;
      }
    }
    StoredSamples.transpose(
        MemorySegment.ofBuffer(from.slice(start, from.limit() - start)),
        count,
        stride,
        inRow,
        width,
        false,
        all.asSlice((long) first * columnBytes + (long) at * width),
        columnBytes);
    return true;
  }

  private void copy(ByteBuffer from, int offset, int stride, int column, int at, int count) {
    int width = widths[column];
    int start = column * columnBytes + at * width;
    if (stride == width) {
      bytes.put(start, from, offset, count * width);
      return;
    }
    bytes.order(from.order());
    for (int i = 0, source = offset, to = start; i < count; i++, source += stride, to += width) {
      switch (width) {
        case Long.BYTES -> bytes.putLong(to, from.getLong(source));
        case Integer.BYTES -> bytes.putInt(to, from.getInt(source));
        case Short.BYTES -> bytes.putShort(to, from.getShort(source));
        default -> {
          for (int each = 0; each < width; each++) {
            bytes.put(to + each, from.get(source + each));
          }
        }
      }
    }
  }

  @Override
  public void close() {
    arena.close();
  }
}
