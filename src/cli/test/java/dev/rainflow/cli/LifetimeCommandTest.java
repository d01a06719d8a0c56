package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.cli.command.LifetimeCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifetimeCommandTest extends FatigueCommandTestBase {
  private static final double LIFE = 630720000;
  private static final double ONE_OF_100 = 1.370976452905324e-06 / 2;

  @BeforeEach
  void writeRuns() {
    recording("a.csv", "x [MPa]", 1, 0, 100, 0);
    recording("b.csv", "x [MPa]", 1, 0, 300, 0);
  }

  private Run lifetime(String table, String flags, Object... more) {
    return run(new LifetimeCommand(), write("cases.csv", table.split("\n")), flags, more);
  }

  /** Writes a run whose 1 Hz load at m = 4 is given. */
  private void runOf(String name, double seconds, double load) {
    recording(name, "x [kNm]", seconds, 0, load * Math.pow(seconds, 0.25), 0);
  }

  @Test
  void weightsDamageAndNotLoads() {
    Run run = lifetime("file,weight\na.csv,0.75\nb.csv,0.25", "-m 10");
    assertThat(run.out())
        .startsWith("channel,unit,group,residue,mean_stress,coverage,years,m,neq,del,damage");
    assertThat(run.err()).isEmpty();
    assertColumn(run, "del", 261.166495815024);
    assertColumn(run, "neq", LIFE);
    Run scaled = lifetime("Cases\n\nFile;Weight [%];DLC\na.csv;7,5;1.2\n.\\b.csv;2,5;1.2", "-m 10");
    assertColumn(scaled, "del", 261.166495815024);
    assertThat(scaled.err()).contains("sum to 10", "'dlc' plays no part");
  }

  @Test
  void givesTheWorkedWindExample() {
    runOf("runs/8-1.csv", 600, 100);
    runOf("runs/8-2.csv", 1200, 120);
    runOf("runs/14.csv", 600, 200);
    runOf("runs/idle/8.csv", 600, 30);
    runOf("runs/stop.csv", 60, 400);
    String table =
        "file,wind speed (m/s),kind,repeats\nruns/8-*.csv,8,production,\nruns/14.csv,14,,\nruns/idle,8,Idling,\n**/stop.csv,,,1000";
    String site = "-m 4 --years 20 --mean-wind 10 --availability 0.95 --wind-bin 2";
    assertColumn(lifetime(table, site), "del", 163.09955037459187);
    assertColumn(lifetime(table, site), "coverage", 0.15124154958466562 + 0.09436640682892117);
    assertColumn(lifetime(table, site + " --neq 630720000"), "del", 114.27471869061353);
    double eight = LIFE / 3600 * 0.15124154958466562;
    double fourteen = LIFE / 3600 * 0.09436640682892117;
    assertColumn(
        lifetime(table, site + " --by-file"),
        "hours",
        eight * 0.95 / 3,
        eight * 0.95 * 2 / 3,
        fourteen * 0.95,
        eight * 0.05,
        1000 / 60.0);
  }

  @Test
  void sixSeedsAreNotSixTimesTheDamage() {
    for (int seed = 1; seed <= 6; seed++) {
      recording("seed" + seed + ".csv", "x [MPa]", 1, 0, 100, 0);
    }
    String curve = "--curve dnv-2016:air:D";
    assertColumn(lifetime("file,hours\nseed?.csv,2", curve), "damage", 7200 * ONE_OF_100);
    assertColumn(
        lifetime("file,repeats\nseed*,50", curve + " --dff 2"), "damage", 100 * ONE_OF_100);
    Run usual = lifetime("file,weight\nseed[1-3].csv,1", curve);
    assertColumn(usual, "damage", LIFE * ONE_OF_100);
    assertThat(usual.err()).contains("20 years");
  }

  @Test
  void ratesGroupsAgainstTheFirst() {
    String table = "file,repeats,group\na.csv,90,road\nb.csv,10,track\na.csv,90,track";
    assertColumn(lifetime(table, "-m 2,3"), "damage_ratio", 1, 1, 2, 4);
    assertColumn(lifetime(table, "--curve dnv-2016:air:D"), "damage_ratio", 1, 4);
    assertColumn(lifetime(table, "-m 3 --frequency 1,2 --by-file"), "damage_share", 1, 0.75, 0.25);
    assertColumn(
        lifetime(table, "--curve dnv-2016:air:D --by-file"), "damage_share", 1, 0.75, 0.25);
  }

  @Test
  void takesSlopeCurveAndStrengthPerChannel() {
    write("c.csv", "time,p [MPa],q [kN]", "0,0,30", "1,80,70", "2,0,30");
    write("d.csv", "time,P1 [N/mm2],q [kN]", "0,0,30", "1,80,70", "2,0,30");
    Path settings =
        write(
            "settings.csv",
            "channel,m,curve,ultimate,aliases",
            "p,3,dnv-2016:air:D,200,p|P1",
            "q,10,,100,");
    Run run =
        lifetime(
            "file,repeats\nc.csv,1\nd.csv,1", "--mean-stress goodman --neq 2 --settings", settings);
    assertColumn(run, "del", 100, 80);
    assertThat(Double.parseDouble(run.column("damage").getFirst()))
        .isBetween(1.9999999 * ONE_OF_100, 2.0000001 * ONE_OF_100);
    assertThat(run.column("curve")).containsExactly("dnv-2016:air:D", "");
  }

  @Test
  void writesTheWeightedMatrix() throws IOException {
    Path matrix = folder.resolve("matrix.csv");
    Run run =
        lifetime("file,repeats\na.csv,6\nb.csv,2", "-m 1 --neq 1 --bin-width 80 --matrix", matrix);
    assertColumn(run, "del", 6 * 100 + 2 * 300);
    assertColumn(run, "matrix_del", 6 * 120 + 2 * 280);
    assertThat(Files.readAllLines(matrix))
        .containsExactly(
            "channel,unit,group,range_low,range_high,mean_low,mean_high,count",
            "x [MPa],MPa,,80,160,0,80,6",
            "x [MPa],MPa,,240,320,80,160,2");
  }

  @Test
  void eventsNeedNoTimeAxis() {
    write("lap.csv", "x", "0", "10", "0");
    Run run = lifetime("file,repeats\nlap.csv,16", "-m 4");
    assertColumn(run, "del", 20);
    assertThat(run.err()).contains("Neq is 1");
    lifetime("file,hours\nlap.csv,16", "").fails(1, "lap.csv", "--rate");
  }

  @Test
  void givesNothingIfACaseWouldBeLeftOut() {
    recording("other.csv", "y [MPa]", 1, 0, 1, 0);
    write("pascal.csv", "time,x", "s,Pa", "0,0", "1,1");
    write("mega.csv", "time,x", "s,MPa", "0,0", "1,1");
    recording("holed.csv", "x [MPa]", 1, 0, Double.NaN, 0);
    String start = "file,hours\na.csv,1\n";
    assertThat(lifetime(start + "gone.csv,1", "").fails(1, "line 3", "gone.csv").out()).isEmpty();
    assertThat(lifetime(start + "other.csv,1", "").fails(1, "other.csv", "'x [MPa]'").out())
        .isEmpty();
    assertThat(lifetime(start + "other.csv,1", "-c x").fails(1, "other.csv").out()).isEmpty();
    assertThat(lifetime("file,hours\nmega.csv,1\npascal.csv,1", "").fails(1, "'Pa'", "'MPa'").out())
        .isEmpty();
    assertThat(lifetime(start + "holed.csv,1", "").fails(1, "--missing").out()).isEmpty();
    lifetime(start, "-o", folder.resolve("a.csv")).fails(2, "overwrite");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "file,weight a.csv,0 b.csv,0 | '' | 2 | sum of the weights",
        "file,weight a.csv,-1 | '' | 1 | line 2: weight must be at least 0",
        "file,weight,hours a.csv,1,1 | '' | 1 | weight and hours",
        "file,speed a.csv,8 | '' | 1 | this has none",
        "file,hours[h/year] a.csv,8 | '' | 1 | whole life",
        "file,hours,group a.csv,1,A b.csv,1, | '' | 1 | give each row its group",
        "file,hours {a,1 | '' | 1 | cannot be searched for",
        "file,hours | '' | 1 | no load case",
        "file,wind_speed,kind a.csv,8,fault | '' | 1 | production or idling",
        "file,wind_speed a.csv,8 b.csv,10 | '' | 2 | --mean-wind",
        "file,wind_speed a.csv,8 | --mean-wind 9 | 2 | width of the wind bin",
        "file,wind_speed a.csv,8 b.csv,10 | --mean-wind 9 --availability 95 | 2 | availability",
        "file,weight a.csv,1 | --availability 0.9 | 2 | wind_speed",
        "file,weight a.csv,1 | --neq 1e7 | 2 | --years"
      })
  void refusesBadTablesByName(String table, String flags, int status, String message) {
    lifetime(table.replace(' ', '\n'), flags).fails(status, message);
  }

  @Test
  void seesUnitsThatDifferBehindAScale() {
    write("kilo.csv", "time,M", "s,kNm", "0,0", "1,100", "2,0");
    write("plain.csv", "time,M", "s,Nm", "0,0", "1,100000", "2,0");
    String table = "file,hours\nkilo.csv,1\nplain.csv,1";
    lifetime(table, "--scale 1.35").fails(1, "'Nm'", "'kNm'");
    assertThat(lifetime(table, "--scale 1.35 --unit kNm").succeeds().err())
        .contains("'Nm'", "'kNm'", "--unit converts nothing");
  }

  @Test
  void tellsOfAGlobThatTakesTheFileOfAnotherRow() {
    runOf("wind2.csv", 1, 10);
    runOf("wind20.csv", 1, 100);
    assertThat(lifetime("file,hours\nwind2*.csv,9\nwind20*.csv,1", "").succeeds().err())
        .contains("lines 2 and 3 both take", "wind20.csv");
    assertThat(lifetime("file,hours,group\nwind2*.csv,9,a\nwind20*.csv,1,b", "").succeeds().err())
        .isEmpty();
  }

  @Test
  void namesTheUnitOfAStrengthThatIsNotInMegapascals() {
    recording("ksi.csv", "x [ksi]", 1, 0, 20, 0);
    String flags = "-m 4 --neq 1 --section-modulus 1 --mean-stress goodman --ultimate 50";
    Run run = lifetime("file,repeats\nksi.csv,1", flags);
    assertColumn(run, "del", 20 / (1 - 10.0 / 50));
    assertThat(run.err()).contains("a strength is taken in the channel's unit, ksi");
  }
}
