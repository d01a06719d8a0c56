package dev.rainflow.analysis.internal.step;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.SampleFeed;
import dev.rainflow.analysis.TimePoint;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrimTest extends StepTestBase {
  private static final double[] RAMP = IntStream.range(0, 40).asDoubleStream().toArray();
  private static final double EMPTY = SampleFeed.EMPTY;

  private static Preparation.Builder between(double from, double to) {
    return Preparation.builder().from(TimePoint.at(from)).to(TimePoint.at(to));
  }

  @Test
  void bothEndsAreIncluded() {
    assertPrepared(between(15, 17), RAMP, "15 16 17");
    assertPrepared(between(14.5, 16.5), RAMP, "15 16");
  }

  @Test
  void anEndThatRoundingMissesStillCounts() {
    double[] tenths = Arrays.stream(RAMP).map(row -> row * 0.1).toArray();
    assertPrepared(between(0.3, 0.6), tenths, RAMP, "3 4 5 6");
  }

  @Test
  void aTimeMayCountFromTheStart() {
    double[] late = Arrays.stream(RAMP).map(row -> row + 100).toArray();
    assertPrepared(Preparation.builder().from(TimePoint.afterStart(38)), late, RAMP, "38 39");
  }

  @Test
  void whatIsMissingOutsideDoesNotMatter() {
    assertPrepared(between(1, 2), of(Double.NaN, 1, 2, Double.NaN), "1 2");
  }

  @Test
  void emptyCellsAtTheEndAreMissingOnlyIfTheChannelGoesOn() {
    assertPrepared(between(0, 2), of(1, 2, EMPTY, EMPTY), "1 2");
    assertPrepared(
        between(0, 2),
        join(of(1, 2), repeat(30, EMPTY), of(3)),
        "1 2 rows: 2.0 s, channel x: the value is null; missing(SKIP) joins its neighbours, missing(SPLIT) counts the stretches apart");
  }

  @Test
  void aWindowWithoutSamplesIsRefused() {
    assertPrepared(
        between(50, 60),
        RAMP,
        "rows: channel x: from(50) to(60) leaves no sample; the record starts at 0 s and ends at 39 s");
  }

  @Test
  void timeThatRunsBackIntoTheWindowIsRefused() {
    assertPrepared(
        between(0, 1),
        of(0, 1, 2, 3, 0, 1),
        of(5, 6, 7, 8, 9, 10),
        "5 6 rows: 0.0 s, channel x: time runs back to 0 s, so from(...) and to(...) mark no single stretch; mend the times, or give rate(...)");
  }

  @Test
  void onlyAJumpInsideSplits() {
    double[] times = of(0, 1, 2, 10, 11, 12, 20, 21, 22, 23, 24);
    assertPrepared(
        between(10, 21).missing(MissingPolicy.SPLIT),
        times,
        Arrays.copyOf(RAMP, 11),
        "3 4 5 | 6 7");
  }
}
