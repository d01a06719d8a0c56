package dev.rainflow.analysis.internal;

/** Checks of arguments, with messages that name their flags. */
public final class Arguments {
  private Arguments() {}

  public static double positive(String flag, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          flag + " must be positive and finite, not " + Words.number(value));
    }
    return value;
  }

  /** Returns a copy. */
  public static double[] allPositive(String flag, double[] values) {
    if (values.length == 0) {
      throw new IllegalArgumentException(flag + " needs at least one value");
    }
    double[] copy = values.clone();
    for (double value : copy) {
      positive(flag, value);
    }
    return copy;
  }

  public static long atLeastOne(String flag, long value) {
    if (value < 1) {
      throw new IllegalArgumentException(flag + " must be at least 1, not " + value);
    }
    return value;
  }
}
