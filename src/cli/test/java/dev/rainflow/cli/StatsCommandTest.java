package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatsCommandTest extends Scratchpad {
  private Path worked() {
    return timed("x.csv", 3, 5, -2, 8, 1, -6, 4, 9, -3, 0, 7, -8, 2, 6, -1, 5);
  }

  /** The values are pCrunch's. Fourth powers of the scaled samples are no doubles. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e200, 1e-200})
  void theWorkedValues(double scale) {
    Run run = csv("stats", worked(), "--scale", scale).succeeds();
    assertClose(run.number("mean"), 1.875 * scale);
    assertClose(run.number("std"), 4.79420222769 * scale);
    assertClose(run.number("rms"), 5.14781507049 * scale);
    assertClose(run.number("skewness"), -0.446983643541);
    assertClose(run.number("kurtosis"), 2.29559057251);
    assertClose(run.number("min"), -8 * scale);
    assertThat(run.number("min_time")).isEqualTo(11);
    assertThat(run.number("max_time")).isEqualTo(7);
  }

  @Test
  void aLongGrowingSignalOnALargeOffsetAgreesWithTwoPasses() {
    Random random = new Random(1);
    double[] x = new double[50_000];
    Arrays.setAll(x, i -> random.nextInt(10 + i) + i / 7);
    double mean = Arrays.stream(x).average().orElseThrow();
    double[] mu = new double[5];
    Arrays.setAll(mu, k -> Arrays.stream(x).map(v -> Math.pow(v - mean, k)).sum() / x.length);
    Path file = timed("long.csv", Arrays.stream(x).boxed().toArray());
    for (double offset : new double[] {0, 1e15}) {
      Run run = csv("stats", file, "--offset", offset).succeeds();
      assertClose(run.number("mean"), mean + offset);
      assertClose(run.number("std"), Math.sqrt(mu[2]));
      assertClose(run.number("skewness"), mu[3] / Math.pow(mu[2], 1.5));
      assertThat(run.number("kurtosis")).isCloseTo(mu[4] / mu[2] / mu[2], withinPercentage(1e-9));
    }
  }

  @Test
  void aConstantHasNoShape() {
    Run run = csv("stats", timed("flat.csv", 0.1, 0.1, 0.1)).succeeds();
    assertThat(run.rows().getFirst())
        .containsEntry("mean", "0.1")
        .containsEntry("std", "0")
        .containsEntry("skewness", "")
        .containsEntry("kurtosis", "");
  }

  @Test
  void extremesHaveTheirDates() {
    Path file =
        write(
            "d.csv",
            "time,x",
            "2024-03-01 12:00:00,1",
            "2024-03-01 12:00:01,NaN",
            "2024-03-01 12:00:02,4");
    Run run = csv("stats", file, "--missing", "skip").succeeds();
    assertThat(run.column("max_date")).containsExactly("2024-03-01T12:00:02Z");
    assertThat(run.number("mean")).isEqualTo(2.5);
  }

  private static List<String> events(Run run) {
    return run.succeeds().rows().stream()
        .map(row ->
            String.join(
                " ",
                Path.of(row.get("file")).getFileName().toString(),
                row.get("extreme") + " " + row.get("channel") + " at " + row.get("time"),
                row.get("concurrent_channel") + "=" + row.get("concurrent_value")))
        .toList();
  }

  @Test
  void extremesAreThoseOfAllInputsWithTheOtherChannelsThen() {
    Path a = write("a.csv", "time,x,y", "0,99,99", "1,1,5", "2,9,6", "3,2,-7");
    Path b = write("b.csv", "time,x,y", "0,99,99", "1,-4,3", "2,9,4", "3,NaN,8");
    assertThat(events(csv("stats", a, b, "--extremes", "--from", 1, "--missing", "skip")))
        .containsExactly(
            "b.csv min x at 1 x=-4",
            "b.csv min x at 1 y=3",
            "a.csv max x at 2 x=9",
            "a.csv max x at 2 y=6",
            "a.csv min y at 3 x=2",
            "a.csv min y at 3 y=-7",
            "b.csv max y at 3 y=8");
  }

  @Test
  void aChannelWithOtherTimesIsInterpolated() {
    Path file =
        write("two.csv", "time [s],x,time [s],y", "0,0,0,10", "1,7,4,30", "2,1,8,0", "3,2,12,5");
    assertThat(events(csv("stats", file, "--extremes"))).contains("two.csv max x at 1 y=15");
  }

  @Test
  void channelsWithoutTimesMeetByRow() {
    Run run = Run.piping("x,y\n1,5\n9,6\n2,-7\n", "stats", "-", "--extremes", "--format=csv");
    assertThat(run.succeeds().numbers("concurrent_value"))
        .containsExactly(new double[] {1, 5, 9, 6, 2, -7, 9, 6}, within(0.0));
  }

  @Test
  void extremesInDifferentUnitsAreNotCompared() {
    Path a = write("a.csv", "time,x", "s,kN", "0,1", "1,2");
    Path b = write("b.csv", "time,x", "s,N", "0,1000", "1,1500");
    Run run = csv("stats", a, b, "--extremes").fails(1, "b.csv", "'N', but 'kN'");
    assertThat(run.numbers("value")).containsExactly(1, 2);
  }
}
