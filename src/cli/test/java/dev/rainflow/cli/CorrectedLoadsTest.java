package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.cli.command.DelCommand;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectedLoadsTest extends FatigueCommandTestBase {
  private static Run del(Path file, String flags) {
    return run(new DelCommand(), file, flags);
  }

  @ParameterizedTest
  @CsvSource({
    "goodman --ultimate 200, 50, 53.333333333333336",
    "goodman --ultimate 200, -10, 40",
    "goodman --ultimate 200 --compression credit, -10, 38.095238095238095",
    "goodman --ultimate 200 --compression absolute, -10, 42.10526315789474",
    "goodman --ultimate 200 --compression absolute --fixed-mean 50, -50, 40",
    "gerber --ultimate 200, 50, 42.666666666666664",
    "soderberg --yield 150, 50, 60",
    "swt, 50, 74.83314773547883",
    "swt --compression credit, -50, 0",
    "walker --walker-gamma 0.6, 50, 66.02177695795953",
    "fkm --fkm-sensitivity 0.3, 50, 59.090909090909086",
    "fkm --fkm-sensitivity 0.3 --fkm-sensitivity2 0, 50, 52",
    "dnv, -10, 34",
    "dnv --compression-factor 0.6 --compression drop, -50, 0",
    "none --ultimate 200, 50, 40"
  })
  void correctsForTheMean(String rule, double mean, double range) {
    Path file = recording("x.csv", "x", 1, mean - 20, mean + 20, mean - 20);
    assertColumn(del(file, "-m 4,3.5 --mean-stress " + rule), "del", range, range);
  }

  @Test
  void namesTheCycleWhoseMeanReachesTheStrength() {
    Path file = recording("x.csv", "x", 1, 180, 220);
    del(file, "--mean-stress goodman --ultimate 200")
        .fails(1, "x.csv", "from 180 to 220", "strength");
    del(file, "--mean-stress swt --compat wetb").fails(2, "--mean-stress");
  }

  @ParameterizedTest
  @CsvSource({"four-point", "astm", "hcm"})
  void aRuleThatChangesNothingGivesThePlainLoad(String method) {
    Path file = recording("x.csv", "x", 8, -2, 1, -3, 5, -1, 3, -4, 4, -2, 3, 1);
    for (String repeat : new String[] {"", " --repeat 7"}) {
      String flags = "--method " + method + repeat;
      Run corrected = del(file, flags + " --mean-stress walker --walker-gamma 1");
      assertColumn(corrected, "del", del(file, flags).numbers("del"));
    }
  }

  @Test
  void givesTheEquivalentStressAndMoment() {
    String tube = "-m 4 --neq 1e7 --outer-radius 3 --inner-radius 2.95";
    for (String channel : new String[] {"x", "x [MPa]"}) {
      Run run = del(recording("x.csv", channel, 8, -20, 10, -30, 50, -10, 30, -40, 40, -20), tube);
      assertColumn(run, "des", 1.704909487460104);
      assertColumn(run, "dem", 2350669.25600711);
    }
    Run force = del(recording("x.csv", "x [kN]", 1, 0, 1), tube).succeeds();
    assertThat(force.column("dem")).containsExactly("");
    assertThat(force.err()).contains("no DES or DEM");
  }

  @Test
  void aConvertedChannelTakesItsStrengthInMegapascals() {
    Path file = recording("x.csv", "x [kNm]", 1, 300, 700, 300);
    Run run = del(file, "-m 4 --section-modulus 0.01 --mean-stress soderberg --yield 150");
    assertColumn(run, "des", 60);
    assertColumn(run, "del", 600);
    assertColumn(run, "dem", 600e3);
    assertThat(run.err()).contains("strength is taken in MPa");
  }
}
