package dev.rainflow.analysis.internal.step;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Preparation;
import org.junit.jupiter.api.Test;

class FlatStretchTest extends StepTestBase {
  private static Preparation.Builder limit(double seconds) {
    return Preparation.builder().maxFlat(seconds).missing(MissingPolicy.SKIP);
  }

  @Test
  void aStretchOfJustTheLimitStays() {
    assertPrepared(limit(3), of(1, 5, 5, 5, 5, 2, 7, 7, 7, 7, 7, 3), "1 5 5 5 5 2 -5 3");
  }

  @Test
  void itMaySpanBlocksAndLieAtEitherEnd() {
    assertPrepared(
        limit(30),
        join(repeat(40, 0), of(1, 2), repeat(70, 3), of(4), repeat(32, 0)),
        "-40 1 2 -70 4");
  }

  @Test
  void twoShortStretchesAtOtherLevelsAreNotOne() {
    assertPrepared(
        limit(7),
        join(repeat(4, repeat(8, 1)), repeat(8, 2), repeat(8, 3), of(4)),
        "-32 " + "2 ".repeat(8) + "3 ".repeat(8) + "4");
  }

  @Test
  void aMissingSampleDoesNotHideAFrozenSensor() {
    assertPrepared(limit(3), of(1, 5, 5, 5, Double.NaN, 5, 5, 5, 2), "1 -7 2");
    assertPrepared(limit(3), of(1, 5, 5, Double.NaN, 5, 5, 2), "1 5 5 -1 5 5 2");
  }

  @Test
  void anOutageAddsNothingToTheStretch() {
    assertPrepared(limit(3), of(0, 1, 2, 100, 101, 102), of(1, 5, 5, 5, 5, 2), "1 5 5 5 5 2");
  }

  @Test
  void withoutTheLimitATenthOfTheSignalGetsANote() {
    double[] live = repeat(90, 1, 2);
    String heard = "1 2 ".repeat(90);
    assertPrepared(
        Preparation.builder(),
        join(live, repeat(20, 0)),
        heard + "0 ".repeat(20) + "flat at 180.0 s");
    assertPrepared(
        Preparation.builder(), join(live, repeat(18, 0)), heard + "0 ".repeat(18).strip());
    assertPrepared(
        Preparation.builder(),
        join(live, repeat(41, 0), live),
        heard + "0 ".repeat(41) + heard + "flat at 180.0 s");
  }
}
