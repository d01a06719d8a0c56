package dev.rainflow.analysis.internal.step;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Preparation;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpikeFilterTest extends StepTestBase {
  private static final double[] CALM = repeat(20, 1, 2);
  private static final String HEARD = "1 2 ".repeat(20).strip();

  private static Preparation.Builder limit() {
    return Preparation.builder().maxStep(10).missing(MissingPolicy.SKIP);
  }

  @Test
  void aLeapOutAndBackIsMissing() {
    assertPrepared(limit(), join(CALM, of(900), CALM), HEARD + " -1 " + HEARD);
    assertPrepared(limit(), join(CALM, of(900, -900, 500), CALM), HEARD + " -3 " + HEARD);
  }

  @Test
  void aSpikeHasUpToSixteenSamples() {
    assertPrepared(limit(), join(CALM, repeat(8, 900, 901), CALM), HEARD + " -16 " + HEARD);
    assertPrepared(
        limit(),
        join(CALM, repeat(9, 900, 901), CALM),
        HEARD + " -1 ! 901 " + "900 901 ".repeat(8) + "-1 ! " + HEARD.substring(2));
  }

  @Test
  void aLastingStepLosesOneSampleAndCanSplit() {
    assertPrepared(
        limit().missing(MissingPolicy.SPLIT),
        join(CALM, repeat(10, 101, 102)),
        HEARD + " | -1 ! 102" + " 101 102".repeat(9));
  }

  @Test
  void spikesAtEitherEndAreFound() {
    assertPrepared(limit(), join(of(900), CALM, of(-900)), "-1 " + HEARD);
  }

  @Test
  void eachMissingSampleAllowsOneMoreStep() {
    assertPrepared(limit(), join(CALM, of(Double.NaN, 21, 22)), HEARD + " -1 21 22");
  }

  @Test
  void aLevelMayMoveDuringAnOutage() {
    double[] times =
        IntStream.range(0, 60).mapToDouble(row -> row < 40 ? row : row + 500).toArray();
    assertPrepared(limit(), times, join(CALM, repeat(10, 101, 102)), HEARD + " 101 102".repeat(10));
  }
}
