package dev.rainflow.fatigue;

import static dev.rainflow.fatigue.Digits.assertClose;
import static dev.rainflow.fatigue.Digits.assertRefused;
import static dev.rainflow.fatigue.MeanStressCorrection.dnv;
import static dev.rainflow.fatigue.MeanStressCorrection.fkm;
import static dev.rainflow.fatigue.MeanStressCorrection.gerber;
import static dev.rainflow.fatigue.MeanStressCorrection.goodman;
import static dev.rainflow.fatigue.MeanStressCorrection.smithWatsonTopper;
import static dev.rainflow.fatigue.MeanStressCorrection.soderberg;
import static dev.rainflow.fatigue.MeanStressCorrection.walker;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rainflow.Rainflow;
import dev.rainflow.Spectrum;
import dev.rainflow.fatigue.MeanStressCorrection.Compression;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeanStressCorrectionTest {
  /** The expected ranges are for a range of 40 at means of 50, -10 and -50. */
  private static void assertRanges(MeanStressCorrection rule, double... expected) {
    double[] means = {50, -10, -50};
    for (int i = 0; i < means.length; i++) {
      assertClose(rule.correctedRange(40, means[i]), expected[i]);
      Spectrum cycle = Rainflow.count(means[i] - 20, means[i] + 20, means[i] - 20).spectrum();
      assertClose(rule.apply(cycle).damageEquivalentLoad(4, 1), expected[i]);
      assertClose(
          new EquivalentLoadSum(rule, 1, new double[] {4}).add(cycle).damageEquivalentLoad(4, 1),
          expected[i]);
    }
  }

  private static MeanStressCorrection signed(MeanStressCorrection rule) {
    return rule.withCompression(Compression.CREDIT);
  }

  @Test
  void givesTheWorkedValues() {
    MeanStressCorrection absolute = goodman(200).withCompression(Compression.ABSOLUTE);
    assertRanges(signed(goodman(200)), 53.333333333333336, 38.095238095238095, 32);
    assertRanges(absolute, 53.333333333333336, 42.10526315789474, 53.333333333333336);
    assertRanges(goodman(200), 53.333333333333336, 40, 40);
    assertRanges(signed(gerber(200)), 42.666666666666664, 40.100250626566414, 42.666666666666664);
    assertRanges(signed(soderberg(150)), 60, 37.5, 30);
    assertRanges(signed(smithWatsonTopper()), 74.83314773547883, 28.284271247461902, 0);
    assertRanges(signed(walker(0.6)), 66.02177695795953, 30.31433133020796, 0);
    assertRanges(signed(fkm(0.3)), 59.090909090909086, 34, 28);
    assertRanges(dnv(0.8), 40, 34, 32);
    assertRanges(dnv(0.6), 40, 28, 24);
    assertRanges(dnv(0.6).withCompression(Compression.DROP), 40, 28, 0);
    assertClose(dnv(0.6).withCompression(Compression.DROP).correctedRange(40, -20), 24);
    assertRanges(absolute.withReferenceMean(-50), 40, 40 * 150 / 190.0, 40);
  }

  @Test
  void givesNoCreditForCompressionByDefault() {
    for (MeanStressCorrection rule :
        List.of(gerber(200), soderberg(150), smithWatsonTopper(), walker(0.6), fkm(0.3))) {
      assertClose(rule.correctedRange(40, -10), 40);
      assertClose(rule.correctedRange(40, -500), 40);
      assertThat(rule.toString()).endsWith("compression=no-credit");
    }
    assertThat(signed(fkm(0.3))).hasToString("fkm M=0.3 M2=0.1 compression=credit");
  }

  @Test
  void namesTheCycleWhoseMeanReachesTheStrength() {
    Spectrum spectrum = Rainflow.count(0, 230, 170, 240, 0).spectrum();
    assertThatThrownBy(() -> goodman(200).apply(spectrum))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("from 230 to 170 (samples 1 and 2) has a mean of 200, at or past");
    DamageModel model =
        DamageModel.of(SnCurve.builtIn("en1993-2005:80")).withMeanStress(gerber(300));
    assertThatThrownBy(() -> model.withStressConcentration(2).damage(spectrum))
        .hasMessageContaining("a mean of 400 at the detail");
    assertThatThrownBy(() -> signed(gerber(200)).correctedRange(10, -200))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void refusesBadParametersByName() {
    assertRefused(() -> goodman(0), "ultimate strength");
    assertRefused(() -> soderberg(Double.NaN), "yield strength");
    assertRefused(() -> walker(1.5), "gamma");
    assertRefused(() -> fkm(-0.1), "sensitivity");
    assertRefused(() -> dnv(1.2), "compression factor");
    assertRefused(() -> dnv(0.8).withCompression(Compression.NO_CREDIT), "is a credit");
    assertRefused(() -> goodman(200).withReferenceMean(200), "fixed mean");
    assertRefused(() -> fkm(0.3).withReferenceMean(10), "fixed mean");
  }
}
