package dev.rainflow.fatigue;

import static dev.rainflow.fatigue.Digits.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.RainflowContext;
import dev.rainflow.Spectrum;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

/** Paris' law and the geometry factors: their values, and what they refuse. */
class CrackParametersTest {
  private static final Percentage EXACT = withinPercentage(1e-10);
  private static final ParisLaw LAW = ParisLaw.of(1e-12, 3);
  private static final GeometryFactor TABLE = table(new double[] {1, 3, 4}, 1, 2, 1.5);

  private static GeometryFactor table(double[] depths, double... factors) {
    return GeometryFactor.table(depths, factors);
  }

  @Test
  void theThresholdGrowsAndTheCriticalValueFractures() {
    ParisLaw law = LAW.withThreshold(100).withCritical(1000);
    assertThat(law.growthRate(Math.nextDown(100.0))).isZero();
    assertThat(law.growthRate(100)).isCloseTo(1e-6, EXACT);
    assertThat(law.growthRate(1000)).isInfinite();
  }

  @Test
  void aTableIsLinearBetweenItsRows() {
    assertThat(new double[] {TABLE.at(1), TABLE.at(2), TABLE.at(3), TABLE.at(3.5), TABLE.at(4)})
        .containsExactly(1, 1.5, 2, 1.75, 1.5);
  }

  @Test
  void aShallowSemicircleHasTheHandCalculatedFactor() {
    assertThat(GeometryFactor.hollowCylinder(3000, 2950, 1).at(0))
        .isCloseTo(1.04 / Math.sqrt(2.464), EXACT);
  }

  /** FFSeval's example K-1-a-1, with a = 10, c = 30, t = 40 and b = 100. It includes bending. */
  @Test
  void thePlateAgreesWithAnotherImplementation() {
    double g1 = -1.22 - 0.12 / 3;
    double g2 = 0.55 - 1.05 * Math.pow(3, -0.75) + 0.47 * Math.pow(3, -1.5);
    double stress = 4750 + 9.375 * (1 + g1 / 4 + g2 / 16);
    assertThat(new SurfaceCrack(40, 100, 1.0 / 3).at(10) * stress * Math.sqrt(Math.PI * 10))
        .isCloseTo(28383.37159904204, EXACT);
  }

  /** FFSeval's examples K-2-i-1 and K-2-i-2, from Chapuliot's and Shiratori's tables for tubes. */
  @Test
  void theTubeIsAFewPerCentAboveSolutionsForTubes() {
    double chapuliot = 64.56949881290413;
    assertThat(GeometryFactor.hollowCylinder(656, 640, 0.5).stressIntensityRange(15, 6.4))
        .isBetween(chapuliot, 1.03 * chapuliot);
    double shiratori = 51.5631896442937;
    assertThat(GeometryFactor.hollowCylinder(291, 275, 0.5).stressIntensityRange(14, 5))
        .isBetween(shiratori, 1.03 * shiratori);
  }

  @Test
  void theTubeEndsAtFourFifthsOfTheWallOrHalfItsCircumference() {
    assertThat(GeometryFactor.hollowCylinder(3000, 2950, 0.5).maxDepth()).isEqualTo(40);
    assertThat(GeometryFactor.hollowCylinder(105, 95, 0.01).maxDepth())
        .isCloseTo(Math.PI / 2, EXACT);
  }

  @Test
  void badLawsAreRefusedByName() {
    assertRefused(() -> ParisLaw.of(1e-12, -3), "slope m");
    assertRefused(() -> ParisLaw.of(0, 3), "coefficient C");
    assertRefused(() -> ParisLaw.of(1e-12, 3, 1e-12, Double.NaN), "slope m2");
    assertRefused(() -> ParisLaw.of(1e-12, 3, 1e-13, 3), "do not meet");
    assertRefused(() -> ParisLaw.of(1e-12, 3, 1e-13, 3.000001), "do not meet");
    assertRefused(() -> LAW.withThreshold(-1), "threshold");
    assertRefused(() -> LAW.withCritical(0), "critical value");
    assertRefused(() -> LAW.withCritical(50).withThreshold(63), "below the critical value");
  }

  @Test
  void badGeometriesAreRefusedByName() {
    assertRefused(() -> GeometryFactor.constant(0), "factor Y");
    assertRefused(() -> GeometryFactor.hollowCylinder(3, 3.1, 0.5), "inner radius 3.1");
    assertRefused(() -> GeometryFactor.hollowCylinder(30, 20, 0.5), "thin walls");
    assertRefused(() -> GeometryFactor.hollowCylinder(3000, 2950, 2), "aspect ratio");
    assertRefused(() -> table(new double[] {1}, 1), "two depths");
    assertRefused(() -> table(new double[] {1, 2}, 1), "a factor for each");
    assertRefused(() -> table(new double[] {1, 1}, 1, 2), "must rise");
    assertRefused(() -> table(new double[] {1, 2}, 1, Double.NaN), "factor at depth 2.0");
    assertRefused(() -> TABLE.at(4.001), "1.0 to 4.0 mm");
    assertRefused(() -> TABLE.at(0.999), "1.0 to 4.0 mm");
  }

  @Test
  void aGrowthCannotBeAnUnorderedSink() {
    try (CrackGrowth growth = CrackGrowth.open(new Crack(LAW, TABLE, 2), 1)) {
      assertRefused(() -> RainflowContext.builder().unorderedSink(growth), "give it to sink");
    }
  }

  @Test
  void badDepthsAndHorizonsAreRefusedByName() {
    assertRefused(() -> new Crack(LAW, GeometryFactor.constant(1), 0), "initial depth");
    assertRefused(() -> new Crack(LAW, TABLE, 0.5), "initial depth 0.5");
    assertRefused(() -> new Crack(LAW, TABLE, 2, 2), "final depth");
    assertRefused(() -> new Crack(LAW, TABLE, 2).grow(Spectrum.of(List.of()), 0, 1), "horizon");
    assertRefused(() -> new Crack(LAW, TABLE, 2).grow(Spectrum.of(List.of()), 1, 0), "steps");
  }
}
