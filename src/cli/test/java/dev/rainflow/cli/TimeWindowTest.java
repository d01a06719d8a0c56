package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.testing.PlainCounter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TimeWindowTest extends Scratchpad {
  /** Some windows of three samples start on the last row of a block, whatever its length. */
  @Test
  void eachWindowIsCountedAloneAndTheLastHoldsItsEnd() {
    double[] x = new Random(2).doubles(36_001).toArray();
    Path file = write("x.csv", Arrays.stream(x).mapToObj(Double::toString).toArray(String[]::new));
    for (int size : new int[] {3, 9000}) {
      Run run = del(file, "--rate=10", "--window", size / 10.0).succeeds();
      double[] loads = run.numbers("del");
      assertThat(loads).hasSize(36_000 / size);
      for (int i = 0; i < loads.length; i++) {
        double[] part = Arrays.copyOfRange(x, i * size, (i + 1) * size + (i + 1) / loads.length);
        assertClose(loads[i], PlainCounter.damageEquivalentLoad(part, 4, 1));
      }
      assertThat(run.err()).contains("do not sum to the whole");
    }
  }

  @Test
  void damageAndLifeAreThoseOfEachWindow() {
    Path file = timed("x.csv", 0, 10, 0, 0, 20, 0);
    Path curve = write("curve.csv", "m1,log_a1", "3,6");
    Run run = csv("damage", file, "--window=3s", "--curve", curve).succeeds();
    assertClose(run.numbers("damage")[0], 1e-3);
    assertClose(run.numbers("damage")[1], 8e-3);
    assertClose(run.numbers("life_years")[1], 2 / 8e-3 / (365 * 86_400));
    assertThat(run.numbers("window_end")).containsExactly(3, 6);
    assertThat(Run.of("damage", file, "--window=3s", "--curve", curve).out())
        .contains("do not sum to the whole");
  }

  @Test
  void windowsStartWhereTrimmingEndsAndEmptyOnesAreLeftOut() {
    Path file = timed("x.csv", 9, "NaN", 2, 4, "NaN", "NaN", "NaN", 6, 8);
    Run run = csv("stats", file, "--window=3", "--from=1", "--missing=skip").succeeds();
    assertThat(run.numbers("window_start")).containsExactly(1, 7);
    assertThat(run.numbers("mean")).containsExactly(3, 7);
  }

  @Test
  void windowsOfDatesFollowTheClock() {
    Path file =
        write(
            "d.csv",
            "time,x",
            "2024-03-01 12:08:00,1",
            "2024-03-01 12:09:00,3",
            "2024-03-01 12:10:00,5",
            "2024-03-01 12:11:00,9");
    Run run = csv("stats", file, "--window=10min").succeeds();
    assertThat(run.column("window_date"))
        .containsExactly("2024-03-01T12:00:00Z", "2024-03-01T12:10:00Z");
    assertThat(run.numbers("mean")).containsExactly(2, 7);
  }

  @Test
  void aGapSplitsItsWindowAndAGateIsAShareOfTheWholeSpan() {
    Path file = timed("x.csv", 0, 1, "NaN", 100, 99, 0, 5, 3, 6, 0);
    Run split = csv("del", file, "--window=5", "--missing=split", "-m=1").succeeds();
    assertThat(split.numbers("duration")).containsExactly(2, 4);
    assertClose(split.numbers("del")[0], 0.5);
    assertClose(
        del(file, "--window=5", "--missing=skip", "--gate=3%").succeeds().numbers("del")[1], 6);
  }

  @Test
  void theSettingsColumnIsLeftToTheArchive() {
    Path settings = write("settings.csv", "channel,window", "x,2s");
    Path file = timed("x.csv", 0, 1, 0, 2, 0, 3);
    assertLoadOf(del(file, "--settings", settings), 0, 1, 0, 2, 0, 3);
    assertThat(del(file, "--settings", settings, "--window=3").succeeds().rows()).hasSize(2);
  }

  @Test
  void whatCannotBeCutIsRefused() {
    Path file = timed("x.csv", 0, 1, 0, 2);
    del(file, "--window=1s").fails(1, "fewer than two samples");
    del(file, "--window=0").fails(2, "--window");
    del(file, "--window=2", "--compat=wetb").fails(2, "excludes --window");
    del(write("bare.csv", "x", "1", "3", "2"), "--window=2").fails(1, "time axis", "--rate");
  }
}
