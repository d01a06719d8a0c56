package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CycleTableTest extends Scratchpad {
  private static final String CURVE = "--curve=dnv-2016:air:D";

  /** By hand: log a is 12.164 for m = 3 above the knee at 52.6 MPa, and 15.606 for m = 5 below. */
  private static final double DAMAGE =
      (10 * 8e6 + 100 * 3.375e6 + 1e4 * 1e6) / Math.pow(10, 12.164)
          + 1e6 * Math.pow(50, 5) / Math.pow(10, 15.606);

  private Path table(String lines) {
    return write("table.csv", lines.split("\\|", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "range,count|200,10|150,100|100,10000|50,1000000",
        "Weld 3|Number of cycles;Stress amplitude [GPa]|10;0,1|100;0,075|1e4;0,05|1e6;0,025|0;9",
      })
  void aTableGivesItsDamage(String lines) {
    Run run = csv("damage", table(lines), "--spectrum", CURVE).succeeds();
    assertClose(run.number("damage"), DAMAGE);
    assertThat(DAMAGE).isCloseTo(0.0846, within(5e-5));
    assertThat(run.column("life_years")).containsExactly("");
    Run life = csv("damage", table(lines), "--spectrum", CURVE, "--repeat=2", "--years=5");
    assertClose(life.number("life_years"), 5 / (2 * DAMAGE));
  }

  @Test
  void withoutTheFlagANoteNamesIt() {
    Path file = table("range,count|200,10|150,100|100,10000|50,1000000");
    assertThat(csv("damage", file, "-c=range", CURVE).err()).contains("--spectrum");
  }

  @Test
  void loadsTakeScalesMeansAndSettings() {
    Path file = table("range,mean,count|10,50,16");
    assertClose(del(file, "--spectrum", "--scale=-3").number("del"), 60);
    Run goodman = del(file, "--spectrum", "--mean-stress=goodman", "--ultimate=100");
    assertClose(goodman.succeeds().number("del"), 40);
    Path settings = write("settings.csv", "channel,m", "range,2");
    assertClose(del(file, "--spectrum", "--settings", settings).number("del"), 40);
    assertThat(csv("del", file, "--spectrum").err()).contains("Neq is 1");
  }

  /** The signal is half a cycle from 1 to 8, in bins of width 5. */
  @ParameterizedTest
  @CsvSource({
    "range,upper,10",
    "range,middle,7.5",
    "range,lower,5",
    "range-mean,upper,10",
    "from-to,upper,10",
    "from-to,middle,5",
    "from-to,lower,0"
  })
  void ourHistogramsAreReadAtAStatedEdge(String kind, String edge, double range) {
    String bins = csv("histogram", timed("x.csv", 1, 8), "--bin-width=5", "--kind", kind).out();
    Run run =
        Run.piping(bins, "del", "-", "--spectrum", "--bin-edge", edge, "-m=1", "--format=csv");
    assertThat(run.succeeds().number("del")).isCloseTo(range / 2, within(1e-12));
    assertThat(run.err()).contains("taken at its " + edge);
  }

  @Test
  void ourCyclesGiveTheLoadOfEachChannel() {
    Path file = write("two.csv", "a,b", "0,1", "5,-3", "2,4", "7,0", "-1,2");
    Path cycles = write("cycles.csv", csv("cycles", file).out());
    assertThat(del(cycles, "--spectrum").column("channel")).containsExactly("a", "b");
    assertLoadOf(del(cycles, "--spectrum", "-c=b"), 1, -3, 4, 0, 2);
    del(cycles, "--spectrum", "-c=c").fails(1, "no channel is named 'c'");
  }

  @Test
  void aUnitInAChannelsNameIsTakenWithANote() {
    Run run = del(table("channel,range,count|s [ksi],1,2"), "--spectrum").succeeds();
    assertThat(run.column("unit")).containsExactly("ksi");
    assertThat(run.err()).contains("taken from its name");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "range,count|1,2|3,-4 ! -m=4 ! 1 ! line 3: column count: -4 is negative",
        "range,count|1, ! -m=4 ! 1 ! column count is empty",
        "range,cumulative|1,2 ! -m=4 ! 1 ! one of them must be 'count'",
        "range,count,cycles|1,2,3 ! -m=4 ! 1 ! could both be the count",
        "range,cycles [1e6]|1,2 ! -m=4 ! 1 ! a plain number of cycles",
        "level_low,level_high,count|1,1,2 ! -m=4 ! 1 ! needs a column 'range'",
        "range_low,range_high,count|5,inf,2 ! -m=4 ! 1 ! open-ended bin",
        "range [MPa],mean [ksi],count|1,1,2 ! -m=4 ! 1 ! differ",
        "range,count ! -m=4 ! 1 ! no rows",
        "range,count|1,2 ! --gate=1 ! 1 ! counted already",
        "range,count|1,2 ! --from=1 ! 1 ! counted already",
        "range,count|1,2 ! --frequency=1 ! 1 ! give --neq",
        "range,count|1,2 ! --rate=1 ! 2 ! --rate is for recordings",
        "range,count|1,2 ! --window=1 ! 2 ! --window is for recordings",
      })
  void mistakesAreNamed(String lines, String flag, int status, String words) {
    csv("del", table(lines), "--spectrum", flag).fails(status, words);
  }

  @Test
  void aMeanStressRuleNeedsMeans() {
    del(table("range,count|1,2"), "--spectrum", "--mean-stress=goodman", "--ultimate=100")
        .fails(1, "add a column 'mean'");
  }
}
