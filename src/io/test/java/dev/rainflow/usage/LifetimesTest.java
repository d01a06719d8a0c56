package dev.rainflow.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.Histogram;
import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Binning;
import dev.rainflow.analysis.CaseTable;
import dev.rainflow.analysis.Detail;
import dev.rainflow.analysis.LifetimeResult;
import dev.rainflow.analysis.LifetimeSettings;
import dev.rainflow.analysis.Lifetimes;
import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.Lifetime;
import dev.rainflow.fatigue.MeanStressCorrection;
import dev.rainflow.fatigue.SnCurve;
import dev.rainflow.fatigue.StressConversion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LifetimesTest extends UsageTestBase {
  private static final Lifetime LIFE = Lifetime.ofYears(20);
  private static final Detail DETAIL =
      Detail.of(DamageModel.of(SnCurve.through(100, 1000, 2)), "MPa");

  /** Ten cycles from 0 to 100, and a thousand from 0 to 40. */
  private CaseTable table() throws IOException {
    file("a.csv", "MPa", 0, 100, 0);
    file("b.csv", "MPa", 0, 40, 0);
    return CaseTable.read(write("cases.csv", "file,repeats\na.csv,10\nb.csv,1000\n"));
  }

  @Test
  void theMatrixIsWeightedLikeTheLoadAndTheDamage() throws IOException {
    LifetimeSettings settings =
        LifetimeSettings.builder(LIFE)
            .detail(DETAIL)
            .exponents(2)
            .neq(1)
            .matrix(Binning.edges(0, 50, 150), Binning.edges(0, 30, 70))
            .build();
    List<String> asked = new ArrayList<>();
    LifetimeResult result =
        Lifetimes.run(
                table(),
                Analysis.builder(),
                name -> {
                  asked.add(name);
                  return settings;
                },
                _ -> {})
            .getFirst();
    Histogram matrix = result.matrix().orElseThrow();
    assertThat(List.of(matrix.count(0, 0), matrix.count(1, 1), matrix.total()))
        .containsExactly(1000.0, 10.0, 1010.0);
    assertClose(result.loads().getFirst().value(), Math.sqrt(10 * 100 * 100 + 1000 * 40 * 40));
    assertClose(
        result.loads().getFirst().fromMatrix().orElseThrow(),
        Math.sqrt(10 * 100 * 100 + 1000 * 25 * 25));
    assertClose(result.damage().orElseThrow(), 0.01 + 0.16);
    assertClose(result.hours().orElseThrow(), 2020 / 3600.0);
    assertThat(asked).hasSize(1);
  }

  @Test
  void aChoiceThatTheDetailWouldOverruleIsRefused() {
    assertRefused(
        () ->
            LifetimeSettings.builder(LIFE)
                .meanStress(MeanStressCorrection.goodman(500))
                .detail(DETAIL)
                .build(),
        "mean-stress");
    assertRefused(
        () ->
            LifetimeSettings.builder(LIFE)
                .conversion(StressConversion.STRESS_ONLY.withYoungsModulus(210e3))
                .detail(DETAIL)
                .build(),
        "conversion");
  }

  @Test
  void wrongArgumentsAreRefused() throws IOException {
    CaseTable table = table();
    assertRefused(() -> table.cases("onshore"), "no group");
    assertRefused(
        () ->
            LifetimeSettings.builder(LIFE).matrix(Binning.edges(1, 0), Binning.automatic()).build(),
        "rise");
    assertRefused(
        () ->
            Lifetimes.run(
                table,
                Analysis.builder().input(folder),
                _ -> LifetimeSettings.builder(LIFE).build(),
                _ -> {}),
        "no input");
  }
}
