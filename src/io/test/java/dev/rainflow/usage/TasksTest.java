package dev.rainflow.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.rainflow.Comparison;
import dev.rainflow.CountingMethod;
import dev.rainflow.MissingPolicy;
import dev.rainflow.ResidueMode;
import dev.rainflow.SampleType;
import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Comparisons;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.CrackLife;
import dev.rainflow.analysis.DirectionalLoads;
import dev.rainflow.analysis.Inspection;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.Span;
import dev.rainflow.fatigue.Crack;
import dev.rainflow.fatigue.GeometryFactor;
import dev.rainflow.fatigue.ParisLaw;
import dev.rainflow.io.ReadOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TasksTest extends UsageTestBase {
  private static final String PAIR = "time [s],x [kN],y [kN],z [kN]\n0,0,0,0\n1,3,4,1\n2,0,0,0\n";

  /** The example of ASTM E1049 has Σ n · range⁴ = 8449; repeated, its ranges are 3, 4, 7 and 9. */
  @ParameterizedTest
  @EnumSource(CountingMethod.class)
  void aComparisonDoesNotDependOnTheMethodThatIsSet(CountingMethod method) throws IOException {
    double[] exponents = {4};
    Comparisons.Builder builder =
        Comparisons.builder()
            .counting(Counting.builder().method(method).build())
            .exponents(exponents);
    exponents[0] = 5;
    Comparison comparison =
        result(file("a.csv", "kN", -2, 1, -3, 5, -1, 3, -4, 4, -2), builder.build()).getFirst();
    assertThat(comparison.neq()).isEqualTo(8);
    assertClose(
        comparison.row(CountingMethod.ASTM, ResidueMode.HALF_CYCLES).damageEquivalentLoad(),
        Math.pow(8449 / 8.0, 0.25));
    assertClose(
        comparison.row(CountingMethod.FOUR_POINT, ResidueMode.REPEATED).damageRatio(),
        9299 / 8449.0);
    assertClose(
        comparison.row(CountingMethod.FOUR_POINT, ResidueMode.DISCARD).damageRatio(), 256 / 8449.0);
    assertThat(comparison.exact()).isEmpty();
  }

  @Test
  void comparisonsComeByExponentThenNeqAndRateRepeats() throws IOException {
    List<Comparison> all =
        result(
            file("a.csv", "kN", 0, 2),
            Comparisons.builder().exponents(1, 2).neq(1, 19).repeat(10).build());
    assertThat(all)
        .map(each -> each.m() + " " + each.neq())
        .containsExactly("1.0 1.0", "1.0 19.0", "2.0 1.0", "2.0 19.0");
    // Ten ramps have 19 steps, where ten separate counts find 10.
    assertClose(all.get(1).exact().orElseThrow().damageEquivalentLoad(), 1);
    assertClose(
        all.get(1).row(CountingMethod.ASTM, ResidueMode.HALF_CYCLES).damageRatio(), 10 / 19.0);
  }

  @Test
  void aRoseProjectsTheLoads() throws IOException {
    var outcomes =
        Analysis.builder()
            .input(write("a.csv", PAIR))
            .channel("x")
            .channel("y")
            .build()
            .run(DirectionalLoads.builder().directionStep(45).exponents(4).neq(1).build())
            .outcomes();
    assertThat(outcomes.getFirst().result()).isEmpty();
    List<DirectionalLoads.Load> loads = outcomes.getLast().result().orElseThrow().loads();
    assertThat(loads).map(DirectionalLoads.Load::direction).containsExactly(0.0, 45.0, 90.0, 135.0);
    assertThat(loads).map(DirectionalLoads.Load::worst).containsExactly(false, true, false, false);
    double[] expected = {3, 7 / Math.sqrt(2), 4, 1 / Math.sqrt(2)};
    for (int i = 0; i < expected.length; i++) {
      assertClose(loads.get(i).value(), expected[i]);
    }
  }

  /** Other tasks would get a thread for each channel of so long a file. */
  @Test
  void aLongRoseNeedsNoOrderToBeSet() throws IOException {
    ByteBuffer rows =
        ByteBuffer.allocate(4 << 22)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putShort(400, (short) 3)
            .putShort(402, (short) 4);
    Analysis analysis =
        Analysis.builder()
            .input(Files.write(folder.resolve("a.bin"), rows.array()))
            .readOptions(ReadOptions.builder().raw(SampleType.INT16).interleave(2).build())
            .threads(2)
            .build();
    var rose =
        analysis
            .run(DirectionalLoads.builder().directionStep(90).exponents(4).neq(1).build())
            .outcomes()
            .getLast()
            .result()
            .orElseThrow();
    assertThat(rose.loads()).map(DirectionalLoads.Load::value).containsExactly(3.0, 4.0);
  }

  @Test
  void aRoseFailsUnlessItGetsTwoChannelsAtOnce() throws IOException {
    DirectionalLoads task = DirectionalLoads.builder().build();
    Analysis.Builder analysis = Analysis.builder().input(write("a.csv", PAIR));
    assertThatIOException()
        .isThrownBy(() -> analysis.build().run(task))
        .withMessageContaining("third");
    assertThatIOException()
        .isThrownBy(() -> analysis.channel("x").build().run(task))
        .withMessageContaining("only one");
    assertThat(analysis.channel("y").build().run(task).outcomes().getLast().result()).isPresent();
    assertThatIOException()
        .isThrownBy(() -> analysis.order(Analysis.Order.CHANNEL_BY_CHANNEL).build().run(task))
        .withMessageContaining("CHANNEL_BY_CHANNEL");
  }

  /** A ramp that repeats is a cycle in each pass, but half of one if counted alone. */
  @Test
  void aCrackClosesTheResidueUnlessAnotherModeIsNamed() throws IOException {
    Path ramp = file("a.csv", "MPa", 0, 100);
    CrackLife.Builder task =
        CrackLife.builder(new Crack(ParisLaw.of(1e-15, 3), GeometryFactor.constant(1), 1))
            .maxCycles(1000);
    assertClose(
        result(ramp, task.counting(Counting.defaults()).build()).history().end().repeats(), 1000);
    task.counting(Counting.builder().residueMode(ResidueMode.HALF_CYCLES).build());
    assertClose(result(ramp, task.build()).history().end().repeats(), 2000);
  }

  @Test
  void anInspectionPassesOverMissingSamples() throws IOException {
    Inspection.Result result =
        result(
            file("a.csv", "kN", 1, -2, Double.NaN, 5, 3),
            Inspection.of(Preparation.builder().scale(2).missing(MissingPolicy.FAIL).build()));
    assertThat(result.span()).contains(new Span(-4, 10));
    assertThat(result.coverage().countedSamples()).isEqualTo(4);
    assertThat(result.coverage().missingSamples()).isEqualTo(1);
    assertThat(result.warnings()).containsExactly("1 sample missing");
    assertRefused(() -> result.coverage().durationOf(0), "repeats");
  }
}
