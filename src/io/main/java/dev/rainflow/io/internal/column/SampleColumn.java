package dev.rainflow.io.internal.column;

import dev.rainflow.RainflowContext;
import dev.rainflow.SampleType;
import dev.rainflow.io.internal.spi.RowReader;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One channel's samples in a block, indexed by row: off-heap as the file stores them, or as
 * doubles. Stored samples are widened only for whoever asks for doubles. Its owner refills it for
 * each block.
 */
public final class SampleColumn {
  private double[] doubles = {};
  private @Nullable MemorySegment stored;
  private SampleType type = SampleType.FLOAT64;

  /** Makes this a column of doubles, and returns an array of at least so many to write them to. */
  public double[] writable(int rows) {
    stored = null;
    return withRoomFor(rows);
  }

  /** Makes this a column of little-endian samples, from row 0. The segment is not copied. */
  public void store(MemorySegment samples, SampleType sampleType) {
    stored = samples;
    type = sampleType;
  }

  /** Makes these rows those of another column, times a gain and plus an offset. */
  public void scaleFrom(SampleColumn source, int from, int to, double gain, double offset) {
    double[] values = source.doubles(from, to);
    double[] scaled = writable(to);
    for (int row = from; row < to; row++) {
      scaled[row] = values[row] * gain + offset;
    }
  }

  public double get(int row) {
    MemorySegment samples = stored;
    if (samples == null) {
      return doubles[row];
    }
    return switch (type) {
      case FLOAT64 -> samples.getAtIndex(ValueLayout.JAVA_DOUBLE_UNALIGNED, row);
      case FLOAT32 -> samples.getAtIndex(ValueLayout.JAVA_FLOAT_UNALIGNED, row);
      case INT32 -> samples.getAtIndex(ValueLayout.JAVA_INT_UNALIGNED, row);
      case INT16 -> samples.getAtIndex(ValueLayout.JAVA_SHORT_UNALIGNED, row);
    };
  }

  public boolean isEmpty(int row) {
    return RowReader.isEmpty(get(row));
  }

  /** Returns the column's own array, which is valid in these rows. */
  public double[] doubles(int from, int to) {
    if (stored != null) {
      double[] widened = withRoomFor(to);
      for (int row = from; row < to; row++) {
        widened[row] = get(row);
      }
    }
    return doubles;
  }

  /** Returns the first of these rows that is NaN or outside the limits, or else their end. */
  public int firstOutside(int from, int to, double minimum, double maximum) {
    int row = from;
    for (double value; row < to && (value = get(row)) >= minimum && value <= maximum; ) {
      row++;
    }
    return row;
  }

  /** Returns the first of these rows that is not finite, or else their end. */
  public int firstNotFinite(int from, int to) {
    return firstOutside(from, to, -Double.MAX_VALUE, Double.MAX_VALUE);
  }

  /** Returns the first of these rows that differs from the first, or else their end. */
  public int endOfFlat(int from, int to) {
    double level = get(from);
    int row = from + 1;
    while (row < to && get(row) == level) {
      row++;
    }
    return row;
  }

  /** Counts these rows where they lie. */
  public void feed(RainflowContext context, int from, int to) {
    if (stored == null) {
      context.feed(doubles, from, to - from);
    } else {
      long size = type.byteSize();
      context.feed(stored.asSlice(from * size, (to - from) * size), type);
    }
  }

  /** Rows before the new ones may be in use, so they are kept. */
  private double[] withRoomFor(int rows) {
    if (doubles.length < rows) {
      doubles = Arrays.copyOf(doubles, Math.max(rows, doubles.length + doubles.length / 2));
    }
    return doubles;
  }
}
