package dev.rainflow.analysis.internal.convert;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The one step that a file without times gives a table's rows.
 *
 * @param seconds the mean step within stretches, or NaN if there is none
 * @param deviation the most by which that moves a row within its stretch, in steps
 */
record EvenStep(double seconds, double deviation) {
  private static final MathContext WITHOUT_NOISE = new MathContext(13);

  static EvenStep of(RecordTable table) {
    double sum = 0;
    long steps = 0;
    for (long from = table.first, to; from < table.end; from = to) {
      to = endOfStretch(table, from);
      sum += to - from > 1 ? table.time(to - 1) - table.time(from) : 0;
      steps += to - from - 1;
    }
    if (!(sum > 0)) {
      return new EvenStep(Double.NaN, Double.NaN);
    }
    double step = new BigDecimal(sum / (double) steps, WITHOUT_NOISE).doubleValue();
    double deviation = 0;
    for (long from = table.first, to; from < table.end; from = to) {
      to = endOfStretch(table, from);
      double start = table.time(from);
      for (long row = from + 1; row < to; row++) {
        double place = (table.time(row) - start) / step;
        deviation = Math.max(deviation, Math.abs(place - (double) (row - from)));
      }
    }
    return new EvenStep(step, deviation);
  }

  /** Times that were printed with few digits are off by less than half a step. */
  boolean fits() {
    return deviation < 0.5;
  }

  private static long endOfStretch(RecordTable table, long from) {
    long to = from + 1;
    if (!Double.isNaN(table.time(from))) {
      while (to < table.end && !Double.isNaN(table.time(to)) && !table.followsJump(to)) {
        to++;
      }
    }
    return to;
  }
}
