package dev.rainflow.analysis;

import java.util.OptionalDouble;

/** Is hidden, so that a later release can add to {@link Coverage}. */
record CoverageValues(
    long countedSamples,
    long missingSamples,
    OptionalDouble duration,
    OptionalDouble step,
    long timeJumps)
    implements Coverage {
  /** The seconds are NaN without a time axis. */
  static Coverage of(long counted, long missing, long stretches, double seconds, long jumps) {
    boolean timed = !Double.isNaN(seconds);
    long steps = counted - stretches;
    // A slow channel with empty cells between its samples has no unbroken stretch to measure.
    double measured = stretches > 2 && steps < stretches / 2 ? 0 : seconds;
    return new CoverageValues(
        counted,
        missing,
        timed ? OptionalDouble.of(measured) : OptionalDouble.empty(),
        timed && steps > 0 ? OptionalDouble.of(seconds / (double) steps) : OptionalDouble.empty(),
        jumps);
  }
}
