package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Filters and upsampling as the command offers them. Their numbers are FilterStepsTest's. */
class FilterTest extends Scratchpad {
  private static double wave(int row) {
    return 100 + 5 * Math.sin(0.7 * row) + 3 * Math.sin(0.05 * row);
  }

  private Path signal(String name, int rows, IntFunction<Object> time, IntToDoubleFunction value) {
    Stream<String> lines =
        IntStream.range(0, rows).mapToObj(row -> time.apply(row) + "," + value.applyAsDouble(row));
    return write(name, Stream.concat(Stream.of("time,x [MPa]"), lines).toArray(String[]::new));
  }

  private Path at100Hz(String name, int rows, IntToDoubleFunction value) {
    return signal(name, rows, row -> row / 100.0, value);
  }

  @Test
  void aFilterRunsThroughTheJointsOfFiles() {
    Path whole = at100Hz("whole.csv", 900, FilterTest::wave);
    Path first = at100Hz("1.csv", 400, FilterTest::wave);
    Path later = signal("2.csv", 500, row -> 4 + row / 100.0, row -> wave(400 + row));
    Path restarted = at100Hz("3.csv", 500, row -> wave(400 + row));
    Path overlapping = signal("4.csv", 500, row -> (399 + row) / 100.0, row -> wave(400 + row));
    for (String flag : new String[] {"--filter-order=3", "--zero-phase", "--upsample=3"}) {
      double expected = del(whole, "--high-pass=2", flag).number("del");
      for (Path second : new Path[] {later, restarted, overlapping}) {
        assertClose(
            del(first, second, "--concatenate", "--high-pass=2", flag).number("del"), expected);
      }
    }
  }

  @Test
  void roundedAndJitteringTimesGiveTheTrueRate() {
    Random random = new Random(1);
    for (IntFunction<Object> time :
        Arrays.<IntFunction<Object>>asList(
            row -> String.format(Locale.ROOT, "%.3f", row / 128.0),
            row -> String.format(Locale.ROOT, "%.2f", row / 128.0 / 2),
            row -> (row + 0.2 * random.nextDouble()) / 128)) {
      Path file = signal("a.csv", 6000, time, FilterTest::wave);
      double rate = del(file).number("duration") > 30 ? 128 : 256;
      double expected = del(file, "--low-pass=10", "--rate=" + rate).number("del");
      assertThat(del(file, "--low-pass=10").number("del"))
          .isCloseTo(expected, within(1e-3 * expected));
    }
  }

  @Test
  void unevenTimesAreRefusedAtTheirPlace() {
    Path slower =
        signal("a.csv", 6000, row -> row + 0.25 * Math.max(0, row - 5000), FilterTest::wave);
    Random random = new Random(1);
    double[] time = {0};
    Path adaptive =
        signal("b.csv", 500, _ -> time[0] += 0.7 + 0.6 * random.nextDouble(), FilterTest::wave);
    for (String flag : new String[] {"--low-pass=0.1", "--upsample=2"}) {
      del(slower, flag).fails(1, "line 5004", "needs evenly spaced samples", "--rate");
      del(adaptive, flag).fails(1, "needs evenly spaced samples");
      del(adaptive, flag, "--rate=1").succeeds();
    }
    Path fast = signal("c.csv", 50, row -> 0.5 * row, FilterTest::wave);
    del(signal("d.csv", 50, row -> row, FilterTest::wave), fast, "--concatenate", "--low-pass=0.1")
        .fails(1, "c.csv", "needs evenly spaced samples");
  }

  @Test
  void mistakesAreNamed() {
    Path file = at100Hz("a.csv", 15, FilterTest::wave);
    del(file, "--low-pass=50").fails(1, "--low-pass must lie below half the sample rate, 50 Hz");
    del(file, "--high-pass=70").fails(1, "--high-pass must lie below half");
    del(file, "--low-pass=5", "--time=none").fails(1, "--low-pass needs a time axis");
    del(file, "--low-pass=5", "--zero-phase").fails(1, "more than 15 samples in a row");
    del(file, "--low-pass=0").fails(2, "--low-pass must be positive");
    del(file, "--low-pass=5", "--high-pass=5").fails(2, "--high-pass must lie below --low-pass");
    del(file, "--low-pass=5", "--filter-order=21").fails(2, "from 1 to 20");
    del(file, "--zero-phase").fails(2, "--zero-phase needs --low-pass or --high-pass");
    del(file, "--upsample=0").fails(2, "--upsample must be from 1");
    del(at100Hz("b.csv", 99, row -> row % 2 == 0 ? 1.7e308 : -1.7e308), "--high-pass=1")
        .fails(1, "overflows in the filter");
  }

  @Test
  void theFlagsAreColumnsOfSettings() {
    Path file = at100Hz("a.csv", 300, FilterTest::wave);
    Path settings =
        write(
            "s.csv",
            "channel,low-pass,high-pass,filter-order,zero-phase,upsample",
            "x,20,2,3,true,2");
    assertThat(del(file, "--settings", settings).succeeds().out())
        .isEqualTo(
            del(
                    file,
                    "--low-pass=20",
                    "--high-pass=2",
                    "--filter-order=3",
                    "--zero-phase",
                    "--upsample=2")
                .out());
  }

  @Test
  void theArchiveRefusesWhatWouldStartAgainInEachFile() {
    Path file = at100Hz("a.csv", 300, FilterTest::wave);
    for (String flag : new String[] {"--low-pass", "--high-pass", "--upsample"}) {
      Run.of("archive", "add", folder.resolve("a.db"), file, "--start=2024-01-01T00:00:00", flag, 2)
          .fails(2, flag + " remembers earlier samples");
    }
  }

  @Test
  void theArchiveRefusesAnotherFormula() {
    Path file = at100Hz("a.csv", 300, FilterTest::wave);
    Path store = folder.resolve("a.db");
    String start = "--start=2024-01-01T00:00:00";
    Run.of("archive", "add", store, file, start, "--derive=y [MPa] = 2*x").succeeds();
    Run.of("archive", "add", store, file, start, "--derive=y [MPa] = 3*x", "--replace")
        .fails(1, "but in the archive it is made by");
    Run.of(
            "archive",
            "add",
            store,
            file,
            "--start=2024-01-02T00:00:00",
            "--derive=y [MPa] = (2 * x)")
        .succeeds();
    assertThat(csv("archive", "list", store).column("recipe"))
        .singleElement()
        .asString()
        .contains("{x");
  }

  @Test
  void upsamplingFindsAPeakAndItsTime() {
    // Peaks of 1 at 2.5 s and every 10 s after, where the samples show 0.951.
    Path file = signal("a.csv", 101, row -> row, row -> Math.sin(Math.PI * row / 5));
    Run run = csv("reversals", file, "--upsample=4", "--from=10");
    assertThat(run.numbers("value")[3]).isCloseTo(1, within(2e-3));
    assertThat(run.numbers("time")[3]).isEqualTo(22.5);
    assertThat(run.numbers("position")[3]).isEqualTo(90);
    Run info = csv("info", file, "-c=x", "--upsample=4", "--rate=1");
    assertThat(info.rows().getFirst())
        .containsEntry("samples", "401")
        .containsEntry("time_step", "0.25")
        .containsEntry("duration", "100");
  }

  @Test
  void infoTellsWhenPeaksAreLost() {
    // Noise that is flat up to a fifth of the rate keeps 0.899 of its damage, and at a tenth 0.973.
    double[] phases = new Random(2).doubles(200, 0, 2 * Math.PI).toArray();
    IntFunction<String> warnings =
        samplesPerPeriod -> {
          IntToDoubleFunction noise =
              row ->
                  IntStream.range(0, 200)
                      .mapToDouble(k ->
                          Math.sin(Math.PI * (k + 1) / 100 * row / samplesPerPeriod + phases[k]))
                      .sum();
          return csv("info", at100Hz("a.csv", 2000, noise), "-c=x").column("warnings").getFirst();
        };
    assertThat(warnings.apply(5)).matches("coarsely sampled.* about (8|9|10|11) % .*--upsample.*");
    assertThat(warnings.apply(10)).isEmpty();
  }
}
