package dev.rainflow.analysis;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.internal.Arguments;

/** The rule for playing a record more than once. */
final class Repeats {
  private Repeats() {}

  static long check(long repeats, Counting counting) {
    if (Arguments.atLeastOne("--repeat", repeats) > 1
        && counting.preparation().missing == MissingPolicy.SPLIT) {
      throw new IllegalArgumentException(
          "--repeat excludes --missing split, since what joins the stretches is unknown; use"
              + " --missing skip");
    }
    return repeats;
  }
}
