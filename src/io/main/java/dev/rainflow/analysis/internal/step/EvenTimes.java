package dev.rainflow.analysis.internal.step;

/**
 * Follows a column of times, and tells whether they are even. They may be rounded, jitter by a
 * quarter of a step, and drift by 0.1 %.
 */
final class EvenTimes {
  private static final double JITTER = 0.25;
  static final double DRIFT = 1e-3;

  /** Times are compared with one that is at most so many rows back. */
  private static final int SPAN = 256;

  private final double step;
  private final double slack;
  private double anchor = Double.NaN;
  private int rows;

  /** The times were printed in units of {@code resolution}, which is 0 if that does not show. */
  EvenTimes(double step, double resolution) {
    this.step = step;
    slack = Math.max(JITTER * step, 1.05 * resolution);
  }

  /** Takes the step of the least-squares line through at least two times, which rounding spares. */
  static EvenTimes fittedTo(double[] times, int count) {
    double products = 0;
    double shortest = Double.POSITIVE_INFINITY;
    double longest = 0;
    for (int i = 1; i < count; i++) {
      products += (i - (count - 1) / 2.0) * (times[i] - times[0]);
      shortest = Math.min(shortest, times[i] - times[i - 1]);
      longest = Math.max(longest, times[i] - times[i - 1]);
    }
    // Rounding leaves steps of two lengths, which are whole multiples of their difference.
    double unit = longest - shortest;
    boolean rounded = true;
    for (int i = 1; i < count && rounded; i++) {
      double units = (times[i] - times[i - 1]) / unit;
      rounded = Math.abs(units - Math.rint(units)) < 0.05;
    }
    double squares = count * ((double) count * count - 1) / 12;
    return new EvenTimes(products / squares, rounded ? unit : 0);
  }

  double step() {
    return step;
  }

  /** Takes the next time as it comes. */
  void restart() {
    anchor = Double.NaN;
  }

  /** Returns whether the next time is in step with those before. */
  boolean accepts(double time) {
    double expected = ++rows * step;
    boolean fits =
        Double.isNaN(anchor) || Math.abs(time - anchor - expected) <= slack + DRIFT * expected;
    if (Double.isNaN(anchor) || rows == SPAN) {
      anchor = time;
      rows = 0;
    }
    return fits;
  }

  /** Returns whether all these times are in step, and then restarts. */
  boolean acceptsAll(double[] times, int count) {
    restart();
    int row = 0;
    while (row < count && accepts(times[row])) {
      row++;
    }
    restart();
    return row == count;
  }
}
