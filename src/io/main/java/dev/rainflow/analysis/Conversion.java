package dev.rainflow.analysis;

import dev.rainflow.Classes;
import dev.rainflow.analysis.internal.Words;
import org.jspecify.annotations.Nullable;

/** Detrends, scales and snaps good samples. */
final class Conversion {
  private final Signal signal;
  private final @Nullable Trend trend;
  private final @Nullable Classes classes;
  private @Nullable Place firstOutside;
  private double outsideValue;
  private double minimum = Double.POSITIVE_INFINITY;
  private double maximum = Double.NEGATIVE_INFINITY;

  Conversion(Signal signal, @Nullable Trend trend, @Nullable Classes classes) {
    this.signal = signal;
    this.trend = trend;
    this.classes = classes;
  }

  /** Fills the start of the array. Returns false once a sample has been outside the classes. */
  boolean apply(Rows rows, int from, int count, long position, double[] into) {
    double scale = signal.preparation().scale;
    System.arraycopy(rows.values(), from, into, 0, count);
    if (trend != null) {
      for (int i = 0; i < count; i++) {
        into[i] -= trend.at(Trend.abscissa(rows, from + i, position + i));
      }
    }
    for (int i = 0; i < count; i++) {
      into[i] *= scale;
      if (!Double.isFinite(into[i])) {
        throw new ChannelFailure(
            rows.place(from + i), Words.number(rows.values()[from + i]) + " overflows when scaled");
      }
    }
    if (classes != null) {
      snap(classes, rows, from, count, into);
    }
    return firstOutside == null;
  }

  /** Fails only now, when the limits that would hold every sample are known. */
  void end() {
    if (classes != null && firstOutside != null) {
      Classes fitting = Classes.spanning(classes.count(), minimum, maximum);
      throw new ChannelFailure(
          firstOutside,
          (Words.number(outsideValue) + " lies outside the classes, which run from ")
              + (Words.number(classes.offset())
                  + " to "
                  + Words.number(classes.limit(classes.count())))
              + ("; --class-offset " + Words.number(fitting.offset()))
              + (" --class-width " + Words.number(fitting.width()) + " would hold every sample"));
    }
    if (trend != null) {
      signal.note(
          ("a line was subtracted, with mean " + Words.number(trend.mean(), 6))
              + (" and slope " + Words.number(trend.slope(), 6))
              + (signal.channel().hasTime() ? " per second" : " per sample"));
    }
  }

  private void snap(Classes grid, Rows rows, int from, int count, double[] values) {
    for (int i = 0; i < count; i++) {
      minimum = Math.min(minimum, values[i]);
      maximum = Math.max(maximum, values[i]);
      int index = grid.indexOf(values[i]);
      if (index < 0 && firstOutside == null) {
        firstOutside = rows.place(from + i);
        outsideValue = values[i];
      }
      values[i] = grid.midpoint(index);
    }
  }
}
