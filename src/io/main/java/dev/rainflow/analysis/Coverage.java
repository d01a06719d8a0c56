package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.Arguments;
import dev.rainflow.analysis.internal.coverage.LedgerCoverage;
import java.util.OptionalDouble;

/** How much of a channel was counted. Immutable. */
public sealed interface Coverage permits LedgerCoverage {
  /**
   * Returns the number of samples that were counted: after trimming, and without the missing ones.
   */
  long countedSamples();

  /** Returns the number of samples that were missing, invalid or spikes. */
  long missingSamples();

  /**
   * Returns the seconds that have data: last time minus first, summed over unbroken stretches. It
   * is empty without a time axis.
   */
  OptionalDouble duration();

  /** Returns the mean seconds between samples within stretches, if there is such a step. */
  OptionalDouble step();

  /** Returns the number of places where time leaps ahead or runs backwards. */
  long timeJumps();

  /**
   * Returns the seconds of the record played so many times in a row, if it has a time axis. Each
   * joint adds one step.
   *
   * @throws IllegalArgumentException if repeats is below 1
   */
  default OptionalDouble durationOf(long repeats) {
    Arguments.atLeastOne("the number of repeats", repeats);
    OptionalDouble duration = duration();
    if (duration.isEmpty() || duration.getAsDouble() == 0) {
      return duration;
    }
    return OptionalDouble.of(
        (double) repeats * duration.getAsDouble() + (double) (repeats - 1) * step().orElse(0));
  }
}
