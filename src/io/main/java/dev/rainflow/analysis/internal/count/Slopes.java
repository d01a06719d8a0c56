package dev.rainflow.analysis.internal.count;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.internal.Arguments;

/** The slopes m of the S-N curve that equivalent loads are asked for. */
public final class Slopes {
  private Slopes() {}

  /** Returns those for steel and for composites, which apply unless others are given. */
  public static double[] usual() {
    return new double[] {4, 10};
  }

  /** Returns a copy of one or more, each positive and finite. */
  public static double[] of(double... m) {
    return Arguments.allPositive(option("-m", "exponents(...)"), m);
  }
}
