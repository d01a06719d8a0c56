package dev.rainflow.fatigue;

import static dev.rainflow.fatigue.Digits.assertClose;
import static dev.rainflow.fatigue.Digits.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rainflow.BadSampleException;
import dev.rainflow.Classes;
import dev.rainflow.Cycle;
import dev.rainflow.Rainflow;
import dev.rainflow.RainflowContext;
import dev.rainflow.ResidueMode;
import dev.rainflow.Spectrum;
import java.util.List;
import java.util.function.Supplier;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What the Javadoc promises of every type in the package. */
class FatigueContractTest {
  private static final SnCurve CURVE = SnCurve.through(100, 1000, 3);
  private static final ParisLaw LAW = ParisLaw.of(1e-12, 3);
  private static final MeanStressCorrection GOODMAN = MeanStressCorrection.goodman(200);
  private static final Spectrum ONE_CYCLE = Spectrum.of(List.of(new Cycle(0, 100, 1, -1, -1)));

  private static void assertValue(Supplier<Object> make, Object different, String words) {
    assertThat(make.get())
        .isEqualTo(make.get())
        .hasSameHashCodeAs(make.get())
        .isNotEqualTo(different)
        .asString()
        .contains(words);
  }

  @Test
  void settingsAreEqualByValue() {
    assertValue(() -> CURVE.withCutOff(1e8), CURVE, "custom");
    assertValue(() -> DamageModel.of(CURVE).withScale(2), DamageModel.of(CURVE), "scale=2");
    assertValue(
        () -> MeanStressCorrection.goodman(200).withReferenceMean(5), GOODMAN, "fixed-mean=5");
    assertValue(() -> LAW.withThreshold(63), LAW, "63");
    assertValue(
        () -> GeometryFactor.table(new double[] {0, 9}, new double[] {1, 2}),
        GeometryFactor.table(new double[] {0, 9}, new double[] {1, 3}),
        "table");
    assertValue(
        () -> new Crack(LAW, GeometryFactor.constant(1.12), 1),
        new Crack(LAW, GeometryFactor.constant(1), 1),
        "1.12");
    assertValue(() -> Lifetime.ofYears(20).withAvailability(0.9), Lifetime.ofYears(20), "0.9");
  }

  @Test
  void sumsOfEqualModelsMerge() {
    DamageSum sum = DamageModel.of(CURVE).newSum().add(ONE_CYCLE);
    assertClose(
        sum.add(DamageModel.of(SnCurve.through(100, 1000, 3)).newSum().add(ONE_CYCLE), 2).damage(),
        3e-3);
    assertRefused(() -> sum.add(DamageModel.of(CURVE).withScale(2).newSum(), 1), "different");
  }

  @Test
  void nullIsRefusedAtOnce() {
    List<ThrowingCallable> calls =
        List.of(
            () -> DamageModel.of(null),
            () -> DamageModel.of(CURVE).withMeanStress(null),
            () -> new Crack(null, GeometryFactor.constant(1), 1),
            () -> new CrackHistory(List.of(new CrackHistory.Point(0, 0, 1, 1)), null),
            () -> new EquivalentLoadSum(null, 1, new double[] {4}),
            () -> Lifetime.ofYears(1).withWind(null),
            () -> GOODMAN.withCompression(null),
            () -> CURVE.withName(null),
            () -> SnCurve.builtIn(null));
    assertThat(calls).allSatisfy(call -> assertThatNullPointerException().isThrownBy(call));
  }

  @Test
  void numbersOutOfRangeAreRefused() {
    assertRefused(
        () -> MeanStressCorrection.smithWatsonTopper().correctedRange(10, Double.NaN), "mean");
    assertRefused(() -> GOODMAN.withReferenceMean(Double.NEGATIVE_INFINITY), "fixed mean");
    assertRefused(() -> LAW.growthRate(-1), "stress-intensity");
    assertRefused(() -> LAW.growthRate(Double.NaN), "stress-intensity");
    assertRefused(() -> GeometryFactor.constant(1).stressIntensityRange(-1, 1), "stress range");
    assertRefused(() -> WindDistribution.rayleigh(10).probability(Double.NaN, 5), "NaN");
    assertRefused(() -> new EquivalentLoadSum(GOODMAN, 1, new double[0]), "exponent");
    assertRefused(() -> new CrackHistory(List.of(), CrackHistory.Stop.HORIZON), "point");
    assertRefused(
        () ->
            DamageModel.of(CURVE)
                .newSum()
                .withResidue(Rainflow.count(new double[] {0, 1}), ResidueMode.HALF_CYCLES, 0),
        "repeats");
    assertThatThrownBy(() -> CURVE.lowestRange(-1)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void damageThatOverflowsThrows() {
    Weighting weighting =
        Lifetime.ofYears(1)
            .weigh(List.of(new LoadCase(LoadCase.Measure.REPEATS, 1e200, List.of(1.0))));
    assertThatThrownBy(() -> weighting.damage(1e200)).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> DamageModel.of(CURVE).boundsFromHistogram(ONE_CYCLE.scaled(1e200)))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aCycleAtTheReferenceMeanKeepsItsRangeInEitherOrderOfCalls() {
    MeanStressCorrection.Compression credit = MeanStressCorrection.Compression.CREDIT;
    MeanStressCorrection late = GOODMAN.withReferenceMean(-50).withCompression(credit);
    assertClose(late.correctedRange(40, -50), 40);
    assertClose(late.correctedRange(40, 0), 40 * 250 / 200.0);
    assertThat(late).isEqualTo(GOODMAN.withCompression(credit).withReferenceMean(-50));
  }

  @Test
  void closedThingsThrow() {
    CrackGrowth growth = CrackGrowth.open(new Crack(LAW, GeometryFactor.constant(1), 1), 1);
    growth.close();
    assertThatIllegalStateException().isThrownBy(growth::cycleCount);
    LoadRose rose = LoadRose.open(RainflowContext.builder(), 0);
    rose.close();
    assertThatIllegalStateException()
        .isThrownBy(() -> rose.feed(new double[0], new double[0], 0, 0));
  }

  @Test
  void aRoseWhoseDirectionsFellOutOfStepGivesNoLoads() {
    try (LoadRose rose =
        LoadRose.open(
            RainflowContext.builder().keepCycles().classes(new Classes(2, 5, 0)), 0, 90)) {
      assertThatThrownBy(() -> rose.feed(new double[] {0, 9, 0}, new double[] {0, 11, 0}, 0, 3))
          .isInstanceOf(BadSampleException.class);
      assertThatIllegalStateException()
          .isThrownBy(() -> rose.worstDirection(4, ResidueMode.HALF_CYCLES))
          .withMessageContaining("out of step");
    }
  }
}
