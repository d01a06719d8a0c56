package dev.rainflow.analysis;

import dev.rainflow.io.Block;
import java.util.Arrays;

/**
 * How a time column steps.
 *
 * @param usual the seconds per row, or NaN if they are unknown
 * @param longest the longest step that is no jump
 * @param even whether nearly all steps are alike
 */
record Pace(double usual, double longest, boolean even) {
  static final Pace UNKNOWN = new Pace(Double.NaN, Double.POSITIVE_INFINITY, false);

  /** A lost sample doubles a step. Rounding the times never quite does. */
  static final double LOST_SAMPLE = 1.95;

  private static final double ALIKE = 1.5;
  private static final double UNEVEN_TOLERANCE = 10;

  static Pace ofStep(double step) {
    return new Pace(step, LOST_SAMPLE * step, true);
  }

  double usualOrZero() {
    return Double.isNaN(usual) ? 0 : usual;
  }

  /** Judges up to so many steps that follow a row. */
  static Pace after(Block block, int first, int limit) {
    double[] steps = new double[limit];
    int count = 0;
    int rows = 0;
    for (int row = first + 1; row < block.size() && count < limit; row++) {
      double step = block.time(row) - block.time(row - 1);
      rows += step >= 0 ? 1 : 0;
      if (step > 0 && Double.isFinite(step)) {
        steps[count++] = step;
      }
    }
    if (count == 0) {
      return UNKNOWN;
    }
    Arrays.sort(steps, 0, count);
    double median = steps[(count - 1) / 2];
    int alike = 0;
    int near = 0;
    double sum = 0;
    for (int i = 0; i < count; i++) {
      alike += steps[i] <= median * ALIKE && median <= steps[i] * ALIKE ? 1 : 0;
      if (steps[i] <= 2.1 * median && median <= 2.1 * steps[i]) {
        near++;
        sum += steps[i];
      }
    }
    // Steps of one and two printed units, again and again, are rounding; once, a lost sample.
    boolean rounded = near - alike >= 2;
    boolean even = count - (rounded ? near : alike) <= Math.max(1, count / 5);
    double step = even && rounded ? sum / near : median;
    double longest = even ? LOST_SAMPLE * step : UNEVEN_TOLERANCE * steps[(count - 1) * 9 / 10];
    return new Pace(step * ((double) count / rows), longest, even);
  }
}
