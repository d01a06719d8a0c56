package dev.rainflow.io.internal.column;

import dev.rainflow.RainflowContext;
import dev.rainflow.SampleLayout;
import dev.rainflow.SampleType;
import dev.rainflow.internal.samples.StoredSamples;
import dev.rainflow.io.internal.spi.RowReader;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One channel's samples in a block, indexed by row: off-heap as the file stores them, with their
 * gain and offset, or as doubles. Stored samples are widened only for whoever asks for doubles. Its
 * owner refills it for each block.
 */
public final class SampleColumn {
  private double[] doubles = {};
  private @Nullable MemorySegment stored;
  private SampleLayout layout = SampleLayout.of(SampleType.FLOAT64);

  /** Makes this a column of doubles, and returns an array of at least so many to write them to. */
  public double[] writable(int rows) {
    stored = null;
    return withRoomFor(rows);
  }

  /** Makes the first rows doubles with the values that they have, and returns them to change. */
  public double[] editable(int rows) {
    double[] values = doubles(0, rows);
    stored = null;
    return values;
  }

  /** Makes this a column of stored samples, in whole frames from row 0. They are not copied. */
  public void store(MemorySegment samples, SampleLayout sampleLayout) {
    stored = samples;
    layout = sampleLayout;
  }

  /**
   * Makes these rows those of another column, times a gain and plus an offset, and returns whether
   * that cannot have overflowed. Stored samples only get another layout, if that gives the same
   * bits.
   */
  public boolean scaleFrom(SampleColumn source, int from, int to, double gain, double offset) {
    SampleLayout before = source.layout;
    boolean roundsOnce = before.offset() == 0 && (gain == 1 ? offset != 0 : before.gain() == 1);
    if (source.stored != null && roundsOnce) {
      store(source.stored, before.scaled(before.gain() * gain, offset));
      return before.type() != SampleType.FLOAT64
          && Double.isFinite(Float.MAX_VALUE * Math.abs(layout.gain()) + Math.abs(offset));
    }
    double[] values = source.doubles(from, to);
    double[] scaled = writable(to);
    for (int row = from; row < to; row++) {
      scaled[row] = values[row] * gain + offset;
    }
    return false;
  }

  public double get(int row) {
    MemorySegment samples = stored;
    return samples == null ? doubles[row] : StoredSamples.value(samples, layout, row);
  }

  /** Only a reader that writes doubles has empty cells. */
  public boolean isEmpty(int row) {
    return stored == null && RowReader.isEmpty(doubles[row]);
  }

  /** Returns the column's own array, which is valid in these rows. */
  public double[] doubles(int from, int to) {
    if (stored != null) {
      StoredSamples.widen(stored, layout, from, to, withRoomFor(to), from);
    }
    return doubles;
  }

  /** Writes these rows as doubles to another array, from an index on. */
  public void copyTo(int from, int to, double[] into, int at) {
    System.arraycopy(doubles(from, to), from, into, at, to - from);
  }

  /** Returns the first of these rows that is NaN or outside the limits, or else their end. */
  public int firstOutside(int from, int to, double minimum, double maximum) {
    if (stored != null) {
      return (int) StoredSamples.firstOutside(stored, layout, from, to, minimum, maximum);
    }
    int row = from;
    while (row < to && doubles[row] >= minimum && doubles[row] <= maximum) {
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
    boolean goesOn = from + 1 < to && get(from + 1) == level;
    return goesOn ? firstOutside(from + 1, to, level, level) : from + 1;
  }

  /** Returns the least and the greatest finite value of these rows; without any, infinities. */
  public double[] extremes(int from, int to) {
    return stored == null
        ? extremes(doubles, from, to)
        : StoredSamples.extremes(stored, layout, from, to);
  }

  /** Does the same for an array, without the native library. */
  public static double[] extremes(double[] values, int from, int to) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int row = from; row < to; row++) {
      if (values[row] < low && values[row] != Double.NEGATIVE_INFINITY) {
        low = values[row];
      }
      if (values[row] > high && values[row] != Double.POSITIVE_INFINITY) {
        high = values[row];
      }
    }
    return new double[] {low, high};
  }

  /** Writes these rows as doubles to the start of a segment. */
  public void widenTo(int from, int to, MemorySegment into) {
    if (stored == null) {
      MemorySegment.copy(doubles, from, into, ValueLayout.JAVA_DOUBLE, 0, to - from);
    } else {
      StoredSamples.widen(stored, layout, from, to, into);
    }
  }

  /** Counts these rows where they lie. */
  public void feed(RainflowContext context, int from, int to) {
    if (stored == null) {
      context.feed(doubles, from, to - from);
    } else {
      context.feed(stored.asSlice(from * layout.stride(), (to - from) * layout.stride()), layout);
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
