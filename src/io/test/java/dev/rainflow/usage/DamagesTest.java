package dev.rainflow.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.Damages;
import dev.rainflow.analysis.Detail;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.Lifetime;
import dev.rainflow.fatigue.SnCurve;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DamagesTest extends UsageTestBase {
  /** A range of 100 lasts 1,000 cycles. */
  private static final DamageModel MODEL = DamageModel.of(SnCurve.through(100, 1000, 3));

  private static final Detail DETAIL = Detail.of(MODEL, "MPa");
  private static final double SECOND = 1 / Lifetime.SECONDS_PER_YEAR;

  @Test
  void twoCyclesInFourSeconds() throws IOException {
    Damages.Result result =
        result(
            file("a.csv", "GPa", 0, 0.1, 0, 0.1, 0),
            Damages.builder(DETAIL.withDesignFactor(5)).build());
    assertThat(result.cycleCount()).isEqualTo(2);
    assertClose(result.minerSum(), 2e-3);
    assertClose(result.damage(), 1e-2);
    assertClose(result.years().orElseThrow(), 4 * SECOND);
    assertClose(result.lifeYears().orElseThrow(), 400 * SECOND);
    assertClose(result.lifeRepeats(), 100);
  }

  /** 20 to 80 closes where the files meet, and the halves are 100, 110 and 130. */
  @Test
  void filesThatAreCountedApartGiveTheDamageOfTheWhole() throws IOException {
    Analysis analysis =
        Analysis.builder()
            .input(write("a.csv", "time [s],load [MPa]\n0,0\n1,100\n2,20\n"))
            .input(write("b.csv", "time [s],load [MPa]\n3,80\n4,-10\n5,120\n"))
            .concatenate(true)
            .threads(2)
            .build();
    var outcome = analysis.run(Damages.builder(DETAIL).build()).outcomes().getFirst();
    assertClose(outcome.result().minerSum(), (0.216 + (1 + 1.331 + 2.197) / 2) / 1000);
  }

  @Test
  void repeatsCloseCyclesBetweenThemAndTheBuilderCanGoOn() throws IOException {
    Path ramp = file("a.csv", "MPa", 0, 50, 100);
    Damages.Builder builder = Damages.builder(DETAIL);
    Damages once = builder.build();
    Damages filling = builder.years(5 * SECOND).build();
    Damages tenTimes = builder.repeat(10).years(20).build();
    assertClose(result(ramp, once).minerSum(), 0.5e-3);
    assertThat(result(ramp, filling).repeats()).isEqualTo(3);
    assertClose(result(ramp, filling).minerSum(), 2.5e-3);
    assertClose(result(ramp, tenTimes).lifeYears().orElseThrow(), 20 / 9.5e-3);
  }

  @Test
  void aModelsOwnScaleIsRefusedRatherThanDropped() {
    assertRefused(() -> Detail.of(MODEL.withScale(1000), "MPa"), "scale");
  }

  @Test
  void aBuiltInCurveIsAlwaysInMegapascals() throws IOException {
    DamageModel weld = DamageModel.of(SnCurve.builtIn("en1993-2005:80"));
    Damages task = Damages.builder(Detail.of(weld, "")).build();
    assertThatIOException()
        .isThrownBy(() -> result(file("a.csv", "kN", 0, 80, 0), task))
        .withMessageContaining("kN");
    assertClose(result(file("b.csv", "kPa", 0, 80_000, 0), task).minerSum(), 1 / 2e6);
    assertRefused(() -> Detail.of(weld, "ksi"), "MPa");
  }

  @Test
  void aCurveOfOnesOwnMayBeInAnyUnit() throws IOException {
    assertClose(
        result(file("a.csv", "kN", 0, 100, 0), Damages.builder(Detail.of(MODEL, "")).build())
            .minerSum(),
        1e-3);
  }

  @Test
  void wrongChoicesAreRefused() {
    Counting split =
        Counting.builder()
            .preparation(Preparation.builder().missing(MissingPolicy.SPLIT).build())
            .build();
    assertRefused(() -> Damages.builder(DETAIL).repeat(0), "repeat");
    assertRefused(() -> Damages.builder(DETAIL).years(Double.NaN), "years");
    assertRefused(() -> Damages.builder(DETAIL).counting(split).years(1).build(), "SPLIT");
  }
}
