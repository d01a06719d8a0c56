package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Binning;
import dev.rainflow.analysis.LevelDistributions;
import dev.rainflow.testing.Shared;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelDistributionTest extends Scratchpad {
  private static final Path SHAFT = Shared.projectRoot().resolve("docs/examples/shaft.csv");

  private static Run revolutions(Object... args) {
    return csv(
        Stream.concat(
                Stream.of("histogram", "--kind=revolutions", "--speed=speed"), Stream.of(args))
            .toArray());
  }

  private static void assertAmounts(Run run, String column, double... expected) {
    assertThat(run.succeeds().numbers(column)).containsExactly(expected, within(1e-9));
  }

  /** The values are those of pCrunch, NumPy's weighted histogram and SciPy's pmean. */
  @Test
  void theWorkedValues() {
    String edges = "--edges=-10,-5,0,5,10";
    Run time = csv("histogram", SHAFT, "-c=force", "--kind=duration", edges, "--cumulative");
    assertAmounts(time, "seconds", 0.02, 0.03, 0.05, 0.06);
    assertAmounts(time, "cumulative", 0.16, 0.14, 0.11, 0.06);
    for (Run turns : new Run[] {revolutions(SHAFT, edges), revolutions(SHAFT, edges, "-c=force")}) {
      assertAmounts(turns, "revolutions", 0.12, 0.18, 0.25, 0.39);
      assertClose(turns.numbers("ball_bearing_load")[0], 5.63830751711);
      assertClose(turns.numbers("roller_bearing_load")[0], 5.77018061545);
    }
  }

  @Test
  void theLoadsFactorsAndLimitsSpareTheSpeed() {
    Run run = revolutions(SHAFT, "--scale=2", "--valid=-20,20", "--edges=-20,0,20", "--repeat=10");
    assertAmounts(run, "revolutions", 3, 6.4);
    // Samples 14 and 15 turn at 720 and 780 rpm.
    assertAmounts(revolutions(SHAFT, "--from=0.14", "--edges=0,9"), "revolutions", 0.12, 0.13);
  }

  @Test
  void theSpeedHasItsOwnSettingsAndServesDerivedAndUpsampledLoads() {
    Path settings =
        write("s.csv", "channel,scale,unit,from", "*,3,,", "speed,2,rpm,", "force,,,0.14");
    assertAmounts(revolutions(SHAFT, "--settings", settings, "--bins=1"), "revolutions", 0.5);
    assertAmounts(revolutions(SHAFT, "--derive=f=-force", "--edges=-9,9"), "revolutions", 0.94);
    Path even = write("e.csv", "time,f,speed [Hz]", "0,1,2", "1,1,2", "2,1,2", "3,1,2");
    Path later = write("l.csv", "channel,from", "f,1");
    Run time =
        csv("histogram", even, "--kind=duration", "-c=f", "--upsample=2", "--from=1", "--bins=1");
    Run turns = revolutions(even, "--upsample=2", "--settings", later, "--bins=1");
    assertAmounts(turns, "revolutions", 2 * time.succeeds().number("seconds"));
  }

  @ParameterizedTest
  @CsvSource({"rpm,120", "1/min,-120", "Hz,2", "rad/s,12.566370614359172", "deg/s,720"})
  void theSpeedGoesByItsUnit(String unit, double speed) {
    Path file =
        write("u.csv", "time,speed [" + unit + "],f", "0," + speed + ",1", "1," + speed + ",3");
    assertAmounts(revolutions(file, "--edges=0,2,4"), "revolutions", 2, 2);
  }

  @Test
  void aSpeedThatIsUnknownIsRefused() {
    Path file = write("u.csv", "time,speed,f", "0,60,1", "1,60,3");
    revolutions(file).fails(1, "the speed has no unit", "--speed-unit");
    assertAmounts(revolutions(file, "--speed-unit=rpm", "--bins=1"), "revolutions", 2);
    revolutions(timed("none.csv", 1, 2)).fails(1, "need the speed 'speed'");
    csv("histogram", file, "--kind=revolutions").fails(2, "--speed");
    csv("histogram", file, "--kind=duration", "--gate=1").fails(2, "counts no cycles");
    csv("histogram", write("bare.csv", "f", "1", "3"), "--kind=duration").fails(1, "--rate");
  }

  @Test
  void whatOneLoadLacksTakesNothingFromAnother() {
    Path file =
        write(
            "gaps.csv",
            "time,f,speed [Hz],g",
            "0,1,1,1",
            "1,NaN,2,1",
            "2,1,4,1",
            "3,1,NaN,1",
            "4,1,8,1");
    Run run = revolutions(file, "--edges=0,2", "--missing=skip");
    assertAmounts(run, "revolutions", 13, 15);
    assertThat(run.err()).contains("the speed has no value at 1 of its samples");
    assertThat(revolutions(file, "--edges=0,2", "-c=g").fails(1, "which has failed").rows())
        .isEmpty();
  }

  @Test
  void aSampleIsHeldUntilTheNextButNotAcrossAJump() {
    Path file =
        write(
            "t.csv", "time,f", "0,1", "1,1", "2,3", "3.25,1", "4,1", "5,1", "6,3", "100,1",
            "101,1");
    assertAmounts(
        csv("histogram", file, "--kind=duration", "--edges=0,2,4"), "seconds", 6.75, 2.25);
  }

  @Test
  void blocksJoinWithoutLosingASample() {
    Stream<String> rows =
        IntStream.range(0, 40_000).mapToObj(i -> i + "," + i % 2 + "," + (1 + i % 2));
    Path file =
        write(
            "long.csv", Stream.concat(Stream.of("time,f,speed [Hz]"), rows).toArray(String[]::new));
    assertAmounts(revolutions(file, "--bins=2"), "revolutions", 20_000, 40_000);
  }

  @Test
  void resultsAreWeightedAndAdded() throws IOException {
    LevelDistributions.Result low = seconds(timed("a.csv", 1, 1), 0, 2, 4);
    LevelDistributions.Result sum = low.times(3).plus(seconds(timed("b.csv", 3, 3), 0, 2, 4));
    assertThat(sum.levels()).extracting(LevelDistributions.Level::amount).containsExactly(6.0, 2.0);
    assertClose(sum.ballBearingLoad(), Math.cbrt((6 + 2 * 27) / 8.0));
    assertThat(low.total()).isEqualTo(2);
    LevelDistributions.Result other = seconds(timed("c.csv", 1, 1), 0, 4);
    assertThatIllegalArgumentException().isThrownBy(() -> low.plus(other));
  }

  private static LevelDistributions.Result seconds(Path file, double... edges) throws IOException {
    LevelDistributions task = LevelDistributions.builder().bins(Binning.edges(edges)).build();
    return Analysis.builder()
        .input(file)
        .build()
        .run(task)
        .outcomes()
        .getFirst()
        .result()
        .orElseThrow();
  }
}
