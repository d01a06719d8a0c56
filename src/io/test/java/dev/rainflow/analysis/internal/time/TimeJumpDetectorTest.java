package dev.rainflow.analysis.internal.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimeJumpDetectorTest {
  /** Returns "row: seconds" for each jump, when the times come so many at a time. */
  private static List<String> jumps(double[] times, int block) {
    List<String> jumps = new ArrayList<>();
    int[] rows = {0};
    TimeJumpDetector detector =
        new TimeJumpDetector(
            1000,
            (_, from, to, jump, _) -> {
              if (jump != 0) {
                jumps.add(rows[0] + ": " + (float) jump);
              }
              rows[0] += to - from;
            });
    for (int row = 0; row < times.length; row += block) {
      int first = row;
      detector.add(Math.min(block, times.length - row), index -> times[first + index]);
      detector.judge(false);
    }
    detector.judge(true);
    assertThat(rows[0]).isEqualTo(times.length);
    return jumps;
  }

  private static void assertJumps(double[] times, String... expected) {
    for (int block : new int[] {1, 2, 3, 7, 64, 201, 203, 100_000}) {
      assertThat(jumps(times, block)).as("blocks of %d", block).containsExactly(expected);
    }
  }

  /** Takes pairs of a number of steps and their length, from time 0. */
  private static double[] steps(double... pairs) {
    DoubleStream.Builder times = DoubleStream.builder().add(0);
    double time = 0;
    for (int pair = 0; pair < pairs.length; pair += 2) {
      for (int i = 0; i < pairs[pair]; i++) {
        time += pairs[pair + 1];
        times.add(time);
      }
    }
    return times.build().toArray();
  }

  @Test
  void anOutageAndALostSampleAreJumps() {
    assertJumps(steps(200, 1, 1, 60, 50, 1, 1, 2, 50, 1), "201: 60.0", "252: 2.0");
  }

  @Test
  void timeThatRunsBackJumps() {
    assertJumps(steps(200, 1, 1, -200, 50, 1), "201: -200.0");
  }

  @Test
  void aLastingChangeOfRateIsNoJump() {
    assertJumps(steps(200, 1, 100, 5));
    assertJumps(steps(200, 1, 300, 0.25, 100, 1));
  }

  @Test
  void outagesAreJudgedByTheNewRate() {
    assertJumps(steps(200, 1, 300, 0.25, 1, 1, 100, 0.25), "501: 1.0");
    assertJumps(steps(200, 1, 100, 5, 1, 8, 20, 5, 1, 10, 20, 5), "322: 10.0");
  }

  @Test
  void aFewLongStepsAreOutages() {
    assertJumps(steps(200, 1, 3, 5, 100, 1), "201: 5.0", "202: 5.0", "203: 5.0");
  }

  @Test
  void stampsThatAreTooCoarseDoNotJump() {
    assertJumps(IntStream.range(0, 3000).mapToDouble(row -> Math.floor(row / 50.0)).toArray());
    assertJumps(
        IntStream.range(0, 900).mapToDouble(row -> Math.round(row / 0.64) / 100.0).toArray());
  }

  @Test
  void aRowWithoutATimeIsNoJump() {
    double[] times = steps(300, 1);
    times[0] = Double.NaN;
    times[150] = Double.NaN;
    assertJumps(times);
  }

  @Test
  void unevenStepsJumpOnlyFarBeyondTheLongOnes() {
    double[] times = new double[400];
    for (int row = 1; row < times.length; row++) {
      times[row] = times[row - 1] + (row == 200 ? 50 : row == 300 ? 200 : Math.pow(3, row % 3));
    }
    assertJumps(times, "300: 200.0");
  }
}
