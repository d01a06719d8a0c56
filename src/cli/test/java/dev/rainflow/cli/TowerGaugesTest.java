package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.testing.PlainCounter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TowerGaugesTest extends Scratchpad {
  private static final double FORE_AFT = 55164896.41447467;
  private static final double SIDE_SIDE = -20267843.14209121;
  private static final String HEADER = "time [s],a [µε],b [um/m],c [microstrain],yaw [deg]";
  private static final String GAUGES = "--gauge a@0 --gauge b@120 --gauge c@240 ";
  private static final String TUBE = "--tower-outer-radius 3 --tower-inner-radius 2.95 ";
  private static final String STEEL = GAUGES + TUBE + "--tower-youngs-modulus 210GPa ";
  private static final String TOWER = STEEL + "--gauge-side outside --yaw yaw ";

  /** From rest to the worked sample and back: one cycle, whose range is the moment. */
  private Path worked(String header, Object yaw) {
    return write("w.csv", header, "0,0,0,0," + yaw, "1,250,-20,-80," + yaw, "2,0,0,0," + yaw);
  }

  private static Object[] words(String command, Object file, String flags) {
    Stream<String> rest = Stream.of((flags + " --format=csv").split(" +"));
    return Stream.concat(Stream.of(command, file), rest).toArray();
  }

  private static Run run(String command, Path file, String flags) {
    return Run.of(words(command, file, flags));
  }

  private static void assertWorked(Run run, String column, double factor) {
    assertThat(run.succeeds().column("channel")).containsExactly("fore-aft", "side-side");
    assertClose(run.numbers(column)[0], factor * FORE_AFT);
    assertClose(run.numbers(column)[1], factor * -SIDE_SIDE);
  }

  private static void assertWorked(Path file, String flags) {
    assertWorked(run("del", file, flags + " -m 4 --neq 1"), "del", 1);
  }

  @Test
  void givesTheWorkedMomentsWithTheirSigns() {
    Run run = run("cycles", worked(HEADER, 30), TOWER).succeeds();
    assertClose(run.numbers("to")[0], FORE_AFT);
    assertClose(run.numbers("to")[2], SIDE_SIDE);
  }

  @Test
  void theYawMayBeRadiansAnAngleOrShifted() {
    assertWorked(worked(HEADER.replace("deg", "rad"), Math.PI / 6), TOWER);
    assertWorked(worked(HEADER.replace("deg", "°"), 350), TOWER + "--yaw-offset 40");
    assertWorked(worked(HEADER, "NaN"), STEEL + "--gauge-side outside --yaw 30");
    assertWorked(worked("time,a,b,c,yaw", 30), TOWER + "--gauge-unit ue --yaw-unit deg");
  }

  @Test
  void gaugesInsideSeeLessOfTheSameMoment() {
    String flags = STEEL + "--gauge-side inside --yaw 30 -m 4 --neq 1";
    assertWorked(run("del", worked(HEADER, 30), flags), "del", 3 / 2.95);
  }

  @Test
  void eachSampleIsTurnedByItsOwnYawAcrossBlocksAndPipes() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    double[] foreAft = random.doubles(70_000, -50, 50).toArray();
    StringBuilder text = new StringBuilder("time,a [MPa],b [MPa],c [MPa],yaw [deg]");
    for (int row = 0; row < foreAft.length; row++) {
      double yaw = random.nextDouble(360);
      double side = random.nextDouble(100);
      text.append('\n').append(row);
      for (int heading = 0; heading < 360; heading += 120) {
        double angle = Math.toRadians(heading - yaw);
        text.append(',').append(row % 7 + foreAft[row] * Math.cos(angle) + side * Math.sin(angle));
      }
      text.append(',').append(yaw);
    }
    Path file = write("long.csv", text.toString());
    String flags = GAUGES + "--tower-section-modulus 1e-6 --yaw yaw -c fore-aft -m 4 --neq 1";
    assertLoadOf(run("del", file, flags), foreAft);
    assertLoadOf(
        Run.piping(Files.readAllBytes(file), words("del", "-", flags + " --gate 1e-9%")), foreAft);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3,900,NaN,0,30  | in b [um/m], ",
        "3,900,0,,30     | in c [microstrain], the cell is empty",
        "3,900,0,0,      | in yaw [deg], the cell is empty",
        "3,-9999,0,0,30  | in a [µε], -9999 lies outside --gauge-valid",
        "3,900,0,0,-999  | in yaw [deg], -999 lies outside --yaw-valid"
      })
  void aSampleMissingInOneInputIsMissingInBothMoments(String row, String why) {
    Path file = write("m.csv", HEADER, "0,0,0,0,30", "1,250,-20,-80,30", "2,0,0,0,30", row);
    String flags = TOWER + "--gauge-valid -2000,2000 --yaw-valid 0,360 ";
    run("del", file, flags).fails(1, "fore-aft", "side-side", "line 5", why);
    assertWorked(file, flags + "--missing skip");
  }

  @Test
  void everyCommandHasTheChannels() {
    Path file = worked(HEADER, 30);
    assertThat(run("info", file, TOWER).succeeds().column("channel")).endsWith("side-side");
    Run both = run("del", file, TOWER + "-c a -c side-side -m 4 --neq 1").succeeds();
    assertClose(both.numbers("del")[0], 250);
    assertClose(both.numbers("del")[1], -SIDE_SIDE);
    assertClose(
        run("rose", file, TOWER + "-m 4 --neq 1 --direction-step 90").numbers("del")[1],
        -SIDE_SIDE);
    Path cases = write("cases.csv", "file,repeats", "w.csv,1");
    assertWorked(run("lifetime", cases, TOWER + "-m 4 --neq 1"), "del", 1);
    Run twice = run("del", file, TOWER + "-m 4 --neq 1 --concatenate " + file).succeeds();
    double[] signal = {0, FORE_AFT, 0, 0, FORE_AFT, 0};
    assertClose(twice.numbers("del")[0], PlainCounter.damageEquivalentLoad(signal, 4, 1));
  }

  @Test
  void anArchiveStoresTheMomentsAndNoticesAnotherYaw() {
    Path store = folder.resolve("tower.db");
    String add = "add " + store + " " + worked(HEADER, 30) + " --start 2024-01-01 " + TOWER;
    Run.of((Object[]) ("archive " + add).split(" +")).succeeds();
    assertWorked(csv("archive", "del", store, "-m=4", "--neq=1"), "del", 1);
    Run.of((Object[]) ("archive " + add + "--yaw-offset 10").split(" +")).fails(1, "differs");
  }

  @Test
  void aFileThatLeavesSomethingOpenIsRefused() {
    run("del", worked("time,a,b,c,yaw", 30), TOWER).fails(1, "a has no unit", "--gauge-unit");
    run("del", worked(HEADER.replace("deg", "V"), 30), TOWER).fails(1, "no angle", "--yaw-unit");
    Path file = worked(HEADER, 30);
    run("del", file, TOWER + "--gauge d@60").fails(1, "--gauge: no channel is named 'd'");
    run("del", file, TOWER + "--gauge A@60").fails(1, "one channel twice");
    run("del", file, TOWER + "--gauge ?@60").fails(1, "name one");
    run("del", file, GAUGES + TUBE + "--gauge-side inside --yaw 0")
        .fails(1, "--tower-youngs-modulus");
  }

  @Test
  void flagsThatLeaveSomethingOpenAreRefused() {
    Path file = worked(HEADER, 30);
    run("del", file, STEEL + "--yaw 0").fails(2, "--gauge-side");
    run("del", file, STEEL + "--gauge-side inside").fails(2, "--yaw");
    run("del", file, TOWER + "--gauge d").fails(2, "NAME@DEGREES");
    run("del", file, TOWER + "--yaw-valid 5").fails(2, "MIN,MAX");
    run("del", file, TOWER.replace("210GPa", "210")).fails(2, "--tower-youngs-modulus 210 is");
    run("del", file, TOWER.replace("@240", "@360")).fails(2, "three headings");
    run("del", file, "--yaw yaw").fails(2, "need --gauge");
    Path settings = write("s.csv", "channel,yaw", "fore-aft,3");
    run("del", file, TOWER + "--settings " + settings).fails(1, "cannot differ");
  }
}
