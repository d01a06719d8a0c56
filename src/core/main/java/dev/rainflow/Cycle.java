package dev.rainflow;

/**
 * A counted cycle, in the signal's unit. The constructor checks nothing; {@link Spectrum#of} does.
 *
 * @param from the value at which it starts
 * @param to the value at which it turns
 * @param count 1, or 0.5 for a half cycle, times any weight or number of repeats
 * @param start the position of {@code from}, in samples from 0, or -1 if positions were not kept
 * @param end the position of {@code to}, likewise. It lies before {@code start} for a cycle that
 *     runs from the end of a repeated signal into its beginning
 */
public record Cycle(double from, double to, double count, long start, long end) {
  /** Returns the maximum minus the minimum. */
  public double range() {
    return Math.abs(from - to);
  }

  /** Returns half the range. */
  public double amplitude() {
    return range() / 2;
  }

  /** Returns the value midway between the maximum and the minimum. */
  public double mean() {
    return meanOf(from, to);
  }

  static double meanOf(double from, double to) {
    double sum = from + to;
    return Double.isInfinite(sum) ? from / 2 + to / 2 : sum / 2;
  }

  /** Returns R, the minimum divided by the maximum; minus infinity if the maximum is 0. */
  public double loadRatio() {
    return Math.min(from, to) / (Math.max(from, to) + 0.0) + 0.0;
  }
}
