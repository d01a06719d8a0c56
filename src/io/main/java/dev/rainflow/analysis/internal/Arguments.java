package dev.rainflow.analysis.internal;

import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;

/** Checks of arguments, whose name is a text or an {@linkplain Message#option option}. */
public final class Arguments {
  private Arguments() {}

  public static double positive(Object name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new Refusal(name, " must be positive and finite, not " + MessageFormats.number(value));
    }
    return value;
  }

  /** Returns a copy. */
  public static double[] allPositive(Object name, double[] values) {
    if (values.length == 0) {
      throw new Refusal(name, " needs at least one value");
    }
    double[] copy = values.clone();
    for (double value : copy) {
      positive(name, value);
    }
    return copy;
  }

  public static long atLeastOne(Object name, long value) {
    if (value < 1) {
      throw new Refusal(name, " must be at least 1, not " + value);
    }
    return value;
  }
}
