package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.cli.command.CrackCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrackCommandTest {
  private static final String STEEL =
      "--paris 5.21e-13,3 --threshold-delta-k 63 --initial-depth 1 ";
  private static final String TO_TEN = STEEL + "--final-depth 10 ";
  private static final double LIFE = 471388.4364304495;
  private static final Percentage CLOSED_FORM = withinPercentage(1e-2);

  @TempDir Path folder;

  /** One cycle in 2 s. */
  private Path cycle(String unit, double range) throws IOException {
    return record(unit, "0,0\n1," + range + "\n2,0\n");
  }

  private Path record(String unit, String rows) throws IOException {
    return Files.writeString(folder.resolve("r.csv"), "time [s],s [" + unit + "]\n" + rows);
  }

  private static Run crack(Path file, String flags, Object... more) {
    Object[] words = (flags.contains("--format") ? flags : flags + " --format csv").split(" +");
    return Run.command(
        new CrackCommand(),
        Stream.of(new Object[] {file}, words, more).flatMap(Stream::of).toArray());
  }

  private static double last(Run run, String column) {
    return Double.parseDouble(run.succeeds().column(column).getLast());
  }

  @Test
  void listsTheDepthOverCyclesAndTime() throws IOException {
    Run run = crack(cycle("MPa", 100), TO_TEN + "--steps 2");
    assertThat(last(run, "cycles")).isCloseTo(LIFE, CLOSED_FORM);
    assertThat(last(run, "years")).isCloseTo(2 * LIFE / (365 * 86_400), CLOSED_FORM);
    // 1/√a falls evenly with the cycles.
    assertThat(run.numbers("depth")[1])
        .isCloseTo(Math.pow(0.5 + 0.5 / Math.sqrt(10), -2), CLOSED_FORM);
    assertThat(run.column("stop")).containsExactly("", "", "final-depth");
    assertThat(run.column("residue")).containsOnly("repeated");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void givesTheOtherWorkedValues() throws IOException {
    Run critical = crack(cycle("MPa", 100), STEEL + "--critical-delta-k 2000");
    assertThat(last(critical, "cycles")).isCloseTo(628297.9954548064, CLOSED_FORM);
    assertThat(critical.column("stop")).endsWith("critical");
    Run two =
        crack(
            cycle("MPa", 60),
            "--paris 2.1e-17,5.1,1.29e-12,2.88 --initial-depth 1 --final-depth 10");
    assertThat(last(two, "cycles")).isCloseTo(1895789.316981717, CLOSED_FORM);
  }

  @Test
  void convertsToStress() throws IOException {
    assertThat(last(crack(cycle("kPa", 1e5), TO_TEN), "cycles")).isCloseTo(LIFE, CLOSED_FORM);
    assertThat(last(crack(cycle("um/m", 500), TO_TEN + "--youngs-modulus 200GPa"), "cycles"))
        .isCloseTo(LIFE, CLOSED_FORM);
    assertThat(
            last(
                crack(
                    cycle("kNm", 1e4),
                    TO_TEN + "--section-modulus 0.4 --scf 2 --geometry-factor 2"),
                "cycles"))
        .isCloseTo(LIFE, CLOSED_FORM);
    crack(cycle("kN", 100), TO_TEN).fails(1, "kN", "--scale");
  }

  @Test
  void closesTheResidueOrSaysThatItDoesNot() throws IOException {
    Path file = record("MPa", "0,50\n1,100\n2,0\n3,150\n4,50\n");
    assertThat(last(crack(file, TO_TEN), "repeat")).isCloseTo(LIFE / (0.125 + 3.375), CLOSED_FORM);
    Run astm = crack(file, TO_TEN + "--method astm");
    assertThat(last(astm, "repeat")).isCloseTo(LIFE / ((0.125 + 1 + 3.375 + 1) / 2), CLOSED_FORM);
    assertThat(astm.err()).contains("can overstate the life");
  }

  @Test
  void trimsSkipsAndGates() throws IOException {
    Path file = record("MPa", "0,900\n1,0\n2,NaN\n3,100\n4,30\n5,70\n6,0\n");
    crack(file, TO_TEN).fails(1, "line 4");
    crack(file, TO_TEN + "--missing split").fails(2, "--missing split");
    assertThat(last(crack(file, TO_TEN + "--from 1 --missing skip --gate 40"), "cycles"))
        .isCloseTo(LIFE, CLOSED_FORM);
  }

  @Test
  void stopsAtTheEarlierHorizon() throws IOException {
    Path file = cycle("MPa", 100);
    Run run = crack(file, STEEL + "--years 0.01 --cycles 1e6");
    assertThat(last(run, "cycles")).isCloseTo(0.01 * 365 * 86_400 / 2, withinPercentage(1e-10));
    assertThat(run.column("stop")).endsWith("horizon");
    assertThat(last(crack(file, STEEL + "--years 0.01 --cycles 1000"), "cycles")).isEqualTo(1000);
    crack(file, STEEL + "--years 1 --time none -c s").fails(1, "--years needs a time axis");
  }

  @Test
  void saysThatACrackIsArrestedOrItsLifeShort() throws IOException {
    assertThat(crack(cycle("MPa", 35), STEEL + "--years 20").succeeds().column("stop"))
        .containsExactly("arrested");
    assertThat(crack(cycle("MPa", 0), STEEL + "--years 20").succeeds().err()).contains("no cycle");
    assertThat(crack(cycle("MPa", 3000), TO_TEN).succeeds().err()).contains("up to one pass");
  }

  @Test
  void readsAGeometryTableAndDoesNotExtrapolate() throws IOException {
    Path table = folder.resolve("y.csv");
    Files.writeString(table, "Depth [mm];Y\n0,5;2,0\n10;2,0\n");
    Path file = cycle("MPa", 50);
    Run run = crack(file, STEEL, "--geometry-table", table);
    assertThat(last(run, "cycles")).isCloseTo(LIFE, CLOSED_FORM);
    assertThat(run.column("stop")).endsWith("geometry-limit");
    assertThat(run.err()).contains("ends at 10 mm");

    Files.writeString(table, "depth,y\n2,1\n10,1\n");
    crack(file, STEEL, "--geometry-table", table).fails(2, "initial depth 1.0 mm lies outside");
    Files.writeString(table, "depth,y\n0,1\n10,\n");
    crack(file, STEEL, "--geometry-table", table).fails(1, "y.csv", "line 3", "no y");
    Files.writeString(table, "depth [m],y\n0,1\n10,1\n");
    crack(file, STEEL, "--geometry-table", table).fails(1, "y.csv", "in mm");
    Files.writeString(table, "depth,y\n10,1\n0,1\n");
    crack(file, STEEL, "--geometry-table", table).fails(1, "y.csv", "must rise");
    crack(file, STEEL, "--geometry-table", folder.resolve("none.csv")).fails(1, "none.csv");
  }

  @Test
  void growsASurfaceCrackInATube() throws IOException {
    String tube = STEEL + "--outer-radius 3 --inner-radius 2.95 --aspect-ratio 1";
    Run run = crack(cycle("MPa", 100), tube);
    assertThat(last(run, "depth")).isEqualTo(40);
    assertThat(run.numbers("delta_k")[0]).isCloseTo(104 * Math.sqrt(Math.PI / 2.464), CLOSED_FORM);
    assertThat(crack(cycle("MPa", 100), tube + " --format table").out())
        .contains("geometry-limit", "wall of 50 mm", "0.01 % in C");
    assertThat(crack(cycle("MPa", 100), tube + " --format json").out())
        .containsPattern("\"depth\": ?40");
  }

  @Test
  void refusesBadFlagsByName() throws IOException {
    Path file = cycle("MPa", 100);
    crack(file, "--initial-depth 1").fails(2, "--paris");
    crack(file, "--paris 1e-12,3").fails(2, "--initial-depth");
    crack(file, "--initial-depth 1 --paris 1e-12,-3").fails(2, "slope m");
    crack(file, "--initial-depth 1 --paris 1e-12,3,2e-12,3").fails(2, "do not meet");
    crack(file, STEEL + "--final-depth 1").fails(2, "final depth");
    crack(file, STEEL + "--critical-delta-k 60").fails(2, "threshold", "critical");
    crack(file, STEEL + "--years 0").fails(2, "--years");
    crack(file, STEEL + "--steps 0").fails(2, "--steps");
    crack(file, STEEL + "--aspect-ratio 1").fails(2, "--outer-radius");
    crack(file, STEEL + "--aspect-ratio 1 --geometry-factor 1").fails(2, "only one");
    crack(file, STEEL + "--aspect-ratio 1 --outer-radius 3 --inner-radius 3.1")
        .fails(2, "inner radius");
    crack(file, STEEL + "--aspect-ratio 1 --outer-radius 3000 --inner-radius 2950")
        .fails(2, "metres");
  }
}
