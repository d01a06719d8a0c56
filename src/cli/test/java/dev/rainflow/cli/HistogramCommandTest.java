package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.CountingMethod;
import dev.rainflow.HistogramKind;
import dev.rainflow.ResidueMode;
import dev.rainflow.cli.command.HistogramCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HistogramCommandTest {
  private static final String ASTM = "-2 1 -3 5 -1 3 -4 4 -2";

  @TempDir Path folder;
  private int files;

  private Path file(String samples) throws IOException {
    return Files.writeString(
        folder.resolve(++files + ".csv"), "load\n" + samples.strip().replace(' ', '\n') + "\n");
  }

  private static Run table(String flags, Object... inputs) {
    return Run.command(
        new HistogramCommand(),
        Stream.concat(Arrays.stream(flags.strip().split(" +")), Arrays.stream(inputs)).toArray());
  }

  private static Run csv(String flags, Object... inputs) {
    return table("--format csv " + flags, inputs);
  }

  private static List<String> withoutFile(Run run) {
    return run.succeeds().out().lines().map(line -> line.substring(line.indexOf(','))).toList();
  }

  private static String noise(long seed, int length) {
    return new SplittableRandom(seed)
        .ints(length, -6, 10)
        .mapToObj(value -> value + " ")
        .collect(Collectors.joining());
  }

  @Test
  void rangesOfTheAstmExampleAccumulate() throws IOException {
    Run run = csv("--bin-width 2 --cumulative", file(ASTM)).succeeds();
    assertThat(run.out()).startsWith("file,channel,range_low,range_high,count,cumulative,");
    assertThat(run.numbers("range_high")).containsExactly(2, 4, 6, 8, 10);
    assertThat(run.numbers("count")).containsExactly(0, 0.5, 1.5, 0.5, 1.5);
    assertThat(run.numbers("cumulative")).containsExactly(4, 4, 3.5, 2, 1.5);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void whatLiesOutsideIsShownAndNoted() throws IOException {
    Run run = csv("--edges 4,6", file(ASTM)).succeeds();
    assertThat(run.column("range_low")).containsExactly("-inf", "4", "6");
    assertThat(run.column("range_high")).containsExactly("4", "6", "inf");
    assertThat(run.numbers("count")).containsExactly(0.5, 2, 1.5);
    assertThat(run.err()).contains("2 out of 4", "outside the edges");
  }

  @Test
  void automaticGridsAreSharedByAllInputs() throws IOException {
    Run run = csv("--bins 2", file("0 2 0"), file("0 10")).succeeds();
    assertThat(run.numbers("range_high")).containsExactly(5, 10, 5, 10);
    assertThat(run.numbers("count")).containsExactly(1, 0, 0, 0.5);
    assertThat(csv("", file("0 0.31")).column("range_low"))
        .startsWith("0", "0.02", "0.04", "0.06")
        .endsWith("0.28", "0.3");
  }

  @Test
  void matricesListTheirFilledCells() throws IOException {
    Path signal = file("0 6 2 4 0");
    assertThat(withoutFile(csv("--kind range-mean --edges 0,3,6 --mean-bins 3", signal)))
        .containsExactly(
            ",channel,range_low,range_high,mean_low,mean_high,count,unit,method,residue",
            ",load,0,3,2,4,1,,four-point,half",
            ",load,3,6,2,4,1,,four-point,half");
    assertThat(withoutFile(csv("--kind from-to --bins 2", signal)))
        .containsExactly(
            ",channel,from_low,from_high,to_low,to_high,count,unit,method,residue",
            ",load,0,3,3,6,1.5,,four-point,half",
            ",load,3,6,0,3,0.5,,four-point,half");
  }

  @Test
  void countsOfReversalsTakeAReferenceLevel() throws IOException {
    Path signal = file(ASTM);
    Run levels = csv("--kind level-crossing --edges -2.5,0.5,3.5 --reference-level 1", signal);
    assertThat(levels.numbers("level_low")).containsExactly(-2.5, 0.5, 3.5);
    assertThat(levels.numbers("count")).containsExactly(2, 4, 2);
    assertThat(csv("--kind level-crossing --edges 0", signal).number("count")).isEqualTo(4);
    assertThat(csv("--kind peak --edges -5,0,5 --reference-level 2", signal).numbers("count"))
        .containsExactly(3, 3);
    assertThat(csv("--kind simple-range --bin-width 4", signal).numbers("count"))
        .containsExactly(0.5, 2.5, 1);
  }

  @Test
  void classesAreTheBinsUnlessOthersAreGiven() throws IOException {
    Path signal = file("0.02 0.33 0.12 0.19 0");
    String classes = " --classes 4 --class-width 0.1 --class-offset -0.05";
    Run ranges = csv(classes, signal).succeeds();
    assertThat(ranges.column("range_low")).containsExactly("0.05", "0.15", "0.25");
    assertThat(ranges.numbers("count")).containsExactly(1, 0, 1);
    assertThat(csv("--kind from-to" + classes, signal).column("to_low"))
        .containsExactly("0.25", "0.15", "-0.05");
    Run coarse = csv("--bins 1 --classes 2 --class-width 1 --class-offset 0", file("0.9 1.1"));
    assertThat(coarse.number("range_high")).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void everyResidueModeBinsWhatCyclesLists(CountingMethod method) throws IOException {
    Path signal = file(noise(1, 300));
    for (ResidueMode mode : Arrays.stream(ResidueMode.values()).filter(method::allows).toList()) {
      String flags = "--gate 1 --method " + method + " --residue " + mode;
      Run cycles =
          Run.of(
              "cycles", "--format=csv", "--gate=1", "--method", method, "--residue", mode, signal);
      assertThat(
              sums(
                  csv("--kind from-to --edges=" + unitEdges() + " " + flags, signal),
                  "from_low",
                  "to_low"))
          .isEqualTo(sums(cycles, "from", "to"));
      assertThat(sums(csv("--edges=" + unitEdges() + " " + flags, signal), "range_low", "channel"))
          .isEqualTo(sums(cycles, "range", "channel"));
    }
  }

  private static String unitEdges() {
    return Stream.iterate(-20, i -> i <= 20, i -> i + 1)
        .map(String::valueOf)
        .collect(Collectors.joining(","));
  }

  private static Map<String, Double> sums(Run run, String first, String second) {
    Map<String, Double> sums = new TreeMap<>();
    for (Map<String, String> row : run.succeeds().rows()) {
      sums.merge(
          row.get(first) + " " + row.get(second), Double.valueOf(row.get("count")), Double::sum);
    }
    sums.values().removeIf(count -> count == 0);
    assertThat(sums).isNotEmpty();
    return sums;
  }

  @ParameterizedTest
  @CsvSource({
    "--kind range",
    "--kind range-mean --residue range-pair --gate 2",
    "--method astm --residue full",
    "--kind range-mean --method hcm --gate 2",
    "--method hcm --residue half",
    "--kind level-crossing --gate 30%",
    "--kind peak --gate 5",
    "--kind simple-range --gate 5",
    "--kind simple-range"
  })
  void repeatsAreThoseOfTheLongRecord(String flags) throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      String samples = noise(seed, 3 + seed);
      assertThat(withoutFile(csv(flags + " --repeat 3", file(samples))))
          .as(samples)
          .isEqualTo(withoutFile(csv(flags, file(samples.repeat(3)))));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDeadChannelIsEmptyAndSaysSo(HistogramKind kind) throws IOException {
    for (String samples : List.of("4 4 4", "0", "1e300 1e300")) {
      Run run = csv("--kind " + kind, file(samples)).succeeds();
      assertThat(Arrays.stream(run.numbers("count")).sum()).isZero();
      assertThat(run.err()).contains("histogram is empty");
    }
  }

  @Test
  void aDeadChannelKeepsTheBinsThatWereAskedFor() throws IOException {
    assertThat(csv("--bins 2", file("4 4")).numbers("range_low")).containsExactly(0, 0.5);
    assertThat(csv("--bin-width 5", file("4 4")).number("range_high")).isEqualTo(5);
  }

  @Test
  void aTableDrawsBarsAndNamesTheRule() throws IOException {
    assertThat(table("--bins 2 --residue repeated", file("0 9 2 3 1 2 0")).succeeds().out())
        .containsPattern("4\\.5 +2 +four-point +repeated +#{24}\n")
        .containsPattern(" 9 +1 +four-point +repeated +#{12}\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--bins 3 --bin-width 1 | only one of",
        "--bins 0 | at least 1",
        "--bins 1e9 | at most 100000",
        "--bin-width -1 | positive",
        "--edges 5 | at least 2",
        "--edges 2,1 | must rise",
        "--kind level-crossing --edges 2,2 | must rise",
        "--kind range-mean --mean-edges 0,inf | finite",
        "--kind from-to --bins 3000 | 2048 x 2048",
        "--mean-bins 3 | --kind range-mean",
        "--reference-level 1 | level-crossing or peak",
        "--kind peak --cumulative | range or simple-range",
        "--kind peak --residue full | no rainflow cycles",
        "--kind from-to --method astm --repeat 2 | four-point",
        "--repeat 2 --missing split | --missing skip"
      })
  void meaninglessFlagsAreRefusedBeforeReading(String flags, String reason) {
    csv(flags, folder.resolve("absent.csv")).fails(2, reason);
  }

  @Test
  void tooManyBinsFailTheirChannelAlone() throws IOException {
    Path two = Files.writeString(folder.resolve("two.csv"), "a,b\n0,0\n1e9,1.5\n0,0\n");
    assertThat(csv("--bin-width 1", two).fails(1, "channel a", "wider bins").column("channel"))
        .containsExactly("b", "b");
  }

  @Test
  void settingsVaryTheBinsButNotTheColumns() throws IOException {
    Path settings = Files.writeString(folder.resolve("s.csv"), "channel,bins\nload,3\n");
    assertThat(csv("--settings", settings, file(ASTM)).numbers("range_high"))
        .containsExactly(3, 6, 9);
    Files.writeString(settings, "channel,kind\nload,peak\n");
    csv("--settings", settings, file(ASTM)).fails(1, "cannot differ");
  }
}
