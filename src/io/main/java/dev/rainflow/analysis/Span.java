package dev.rainflow.analysis;

/**
 * The extremes of a prepared signal, in its unit. Both are 0 if it has no sample.
 *
 * @param minimum the lowest sample
 * @param maximum the highest
 */
public record Span(double minimum, double maximum) {
  /**
   * Checks the extremes.
   *
   * @throws IllegalArgumentException if they are NaN, or not in order
   */
  public Span {
    if (!(minimum <= maximum)) {
      throw new IllegalArgumentException(
          "the minimum " + minimum + " must not exceed the maximum " + maximum);
    }
  }

  /** Returns the maximum minus the minimum, which is the largest range that a cycle can have. */
  public double range() {
    return maximum - minimum;
  }
}
