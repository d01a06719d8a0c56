package dev.rainflow.analysis.internal.time;

import java.io.Serializable;
import java.util.Arrays;

/**
 * How a time axis steps.
 *
 * @param usual the seconds per row, or NaN if they are unknown
 * @param longest the longest step that is no jump
 * @param even whether nearly all steps are alike
 */
public record StepEstimate(double usual, double longest, boolean even) implements Serializable {
  public static final StepEstimate UNKNOWN =
      new StepEstimate(Double.NaN, Double.POSITIVE_INFINITY, false);

  /** In steps. A lost sample doubles a step, and rounding the times never quite does. */
  static final double LOST_SAMPLE = 1.95;

  private static final double ALIKE = 1.5;
  private static final double NEAR = 2.1;
  private static final double UNEVEN_TOLERANCE = 10;

  public static StepEstimate ofStep(double step) {
    return new StepEstimate(step, LOST_SAMPLE * step, true);
  }

  public boolean isKnown() {
    return !Double.isNaN(usual);
  }

  public double usualOrZero() {
    return isKnown() ? usual : 0;
  }

  /** Returns whether a step of so many seconds, between rows on either side, is a jump. */
  public static boolean isJump(double seconds, StepEstimate before, StepEstimate after) {
    // The rate may change just there, and then the step can be of either length.
    double longest =
        before.isKnown() && after.isKnown()
            ? Math.max(before.longest, after.longest)
            : Math.min(before.longest, after.longest);
    return seconds < 0 || seconds > longest;
  }

  /** Judges the steps between the times from index {@code first} up to {@code end}. */
  static StepEstimate of(double[] times, int first, int end) {
    double[] steps = new double[end - first];
    int count = 0;
    int rows = 0;
    for (int row = first + 1; row < end; row++) {
      double step = times[row] - times[row - 1];
      rows += step >= 0 ? 1 : 0;
      if (advances(step)) {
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
      if (steps[i] <= NEAR * median && median <= NEAR * steps[i]) {
        near++;
        sum += steps[i];
      }
    }
    // Steps of one and two printed units, again and again, are rounding; once, a lost sample.
    boolean rounded = near - alike >= 2;
    boolean even = count - (rounded ? near : alike) <= Math.max(1, count / 5);
    double step = even && rounded ? sum / near : median;
    double longest = even ? LOST_SAMPLE * step : UNEVEN_TOLERANCE * steps[(count - 1) * 9 / 10];
    return new StepEstimate(step * ((double) count / rows), longest, even);
  }

  static boolean advances(double step) {
    return step > 0 && Double.isFinite(step);
  }
}
