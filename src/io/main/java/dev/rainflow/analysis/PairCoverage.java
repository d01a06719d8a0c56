package dev.rainflow.analysis;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.internal.Words;
import java.util.OptionalDouble;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Checks that paired samples have the same times, and keeps the books on what both cover. */
final class PairCoverage {
  private static final double NANOSECOND = 1e-9;

  private final Signal x;
  private final @Nullable LongToDoubleFunction timesOfX;
  private @Nullable LongToDoubleFunction timesOfY;
  private long samples;
  private long steps;
  private double lastTime;
  private double seconds;

  PairCoverage(Signal x) {
    this.x = x;
    timesOfX = x.times().orElse(null);
  }

  void pairWith(Signal y) {
    timesOfY = y.times().orElse(null);
    if ((timesOfX == null) != (timesOfY == null)) {
      throw new IllegalArgumentException(
          "it must share a time axis with " + x.name() + ", but only one of them has one");
    }
  }

  void add(long position, int count, boolean startsStretch) {
    samples += count;
    steps += startsStretch ? count - 1 : count;
    if (timesOfX == null || timesOfY == null) {
      return;
    }
    double start = startsStretch ? timesOfX.applyAsDouble(position) : lastTime;
    for (long at = position; at < position + count; at++) {
      lastTime = timesOfX.applyAsDouble(at);
      double other = timesOfY.applyAsDouble(at);
      if (Math.abs(lastTime - other) > NANOSECOND + 4 * Math.ulp(other)) {
        throw new IllegalArgumentException(
            ("the two channels must share a time axis, but sample " + x.recordPosition(at))
                + (" is at " + Words.number(lastTime, 15) + " s in " + x.name() + " and at ")
                + (Words.number(other, 15) + " s in the other; resample them first"));
      }
    }
    seconds += lastTime - start;
  }

  Coverage of(Pairing pairing, Coverage ofX, Coverage ofY) {
    long length =
        Math.max(
            ofX.countedSamples() + ofX.missingSamples(),
            ofY.countedSamples() + ofY.missingSamples());
    long apart =
        Math.abs(
            ofX.countedSamples()
                + ofX.missingSamples()
                - ofY.countedSamples()
                - ofY.missingSamples());
    if (apart > 0) {
      x.noteOnRecord(
          ("one channel is " + Words.count(apart, "sample"))
              + " shorter than the other; the rose ends with the shorter");
    }
    boolean byX = pairing.x.steps() <= pairing.y.steps();
    Coverage poorer = byX ? ofX : ofY;
    long lost = (byX ? pairing.x : pairing.y).steps() - steps;
    if (lost == 0 || poorer.step().isEmpty()) {
      return new CoverageValues(
          samples, length - samples, poorer.duration(), poorer.step(), poorer.timeJumps());
    }
    // Unless they split, a sink is not told where time jumps, and seconds would include the jumps.
    double duration =
        poorer.timeJumps() == 0 || x.preparation().missing == MissingPolicy.SPLIT
            ? seconds
            : poorer.duration().orElse(0) - (double) lost * poorer.step().getAsDouble();
    return new CoverageValues(
        samples,
        length - samples,
        OptionalDouble.of(Math.max(0, duration)),
        poorer.step(),
        poorer.timeJumps());
  }
}
