package dev.rainflow.fatigue;

import static dev.rainflow.ResidueMode.HALF_CYCLES;
import static dev.rainflow.fatigue.Digits.assertClose;
import static dev.rainflow.fatigue.Digits.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.rainflow.BadSampleException;
import dev.rainflow.MissingPolicy;
import dev.rainflow.Rainflow;
import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LoadRoseTest {
  private static final double[] X = {0, 30, -10, 20, 0};
  private static final double[] Y = {0, 10, 40, -20, 0};

  @Test
  void givesTheWorkedValues() {
    try (LoadRose rose = LoadRose.open(RainflowContext.builder(), 0, 45, 90, 135)) {
      double[] loads = rose.feed(X, Y, 0, 5).damageEquivalentLoads(4, 1, HALF_CYCLES);
      assertClose(loads[0], 38.3808804779883);
      assertClose(loads[1], 28.284271247461902);
      assertClose(loads[2], 52.91502622129181);
      assertClose(loads[3], 58.2874385770368);
      assertThat(rose.worstDirection(4, HALF_CYCLES)).isEqualTo(135);
    }
  }

  @Test
  void countsTheRotatedSamplesHoweverTheyAreCut() {
    double[] x = new SplittableRandom(1).doubles(10_000).toArray();
    double[] y = new SplittableRandom(2).doubles(10_000).toArray();
    double[] rotated = new double[x.length];
    Arrays.setAll(rotated, i -> x[i] * Math.sqrt(0.75) + y[i] / 2);
    try (LoadRose rose = LoadRose.open(RainflowContext.builder().exponents(4), 30, 210)) {
      rose.feed(x, y, 0, 7).feed(x, y, 7, 9993);
      for (double load : rose.damageEquivalentLoads(4, 1, HALF_CYCLES)) {
        assertClose(load, Rainflow.damageEquivalentLoad(rotated, 4, 1));
      }
    }
  }

  @Test
  void anAxisHasNoTraceOfTheOtherLoad() {
    try (LoadRose rose = LoadRose.open(RainflowContext.builder(), 90, 270)) {
      assertThat(rose.feed(X, new double[5], 0, 5).damageEquivalentLoads(4, 1, HALF_CYCLES))
          .containsExactly(0, 0);
    }
  }

  @Test
  void aSampleMissingInOneLoadIsMissingInEveryDirection() {
    double[] y = {0, Double.NaN, 40, Double.POSITIVE_INFINITY, 0};
    try (LoadRose rose = LoadRose.open(RainflowContext.builder().missing(MissingPolicy.SKIP), 0)) {
      assertThat(rose.feed(X, y, 0, 5).counts().getFirst().residue()).containsExactly(0, -10, 0);
    }
    try (LoadRose rose = LoadRose.open(RainflowContext.builder(), 0, 90)) {
      assertThatExceptionOfType(BadSampleException.class).isThrownBy(() -> rose.feed(X, y, 0, 5));
      assertThat(rose.counts()).extracting(RainflowCount::samples).containsExactly(1L, 1L);
    }
  }

  @Test
  void refusesBadDirections() {
    assertRefused(() -> LoadRose.open(RainflowContext.builder()).close(), "direction");
    assertRefused(() -> LoadRose.open(RainflowContext.builder(), Double.NaN).close(), "finite");
  }
}
