package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest extends Scratchpad {
  private Run withSettings(Path table) {
    Path gauges = write("gauges.csv", "g1,g2,Blade,other", "0,0,0,0", "1,1,1,1");
    return csv(
        "del", gauges, "--settings", table, "--neq=1", "-m=3", "--residue=full", "--scale=7");
  }

  @Test
  void aNameOverridesAGlobWhichOverridesTheCommandLine() {
    Run run =
        withSettings(
                write(
                    "settings.csv",
                    "channel,m,scale,unit,aliases,comment",
                    "g2,,30,,,recalibrated",
                    "g*,5,20,MPa,,",
                    "root,\"4,10\",,,blade | B1,",
                    "g9,1,,,,"))
            .succeeds();
    assertThat(run.column("channel")).containsExactly("g1", "g2", "root", "root", "other");
    assertThat(run.column("m")).containsExactly("5", "5", "4", "10", "3");
    assertThat(run.column("del")).containsExactly("20", "30", "7", "7", "7");
    assertThat(run.column("unit")).startsWith("MPa", "MPa", "");
    assertThat(run.err()).contains("line 5: 'g9' fits none");
  }

  @Test
  void anErrorIsLaidAtTheRowOrTheFlagThatCausesIt() {
    Path file = write("a.csv", "a [MPa],b [MPa]", "0,0", "1,1");
    Path table = write("s.csv", "channel,curve,scale", "a,dnv-2016:air:D,2");
    for (Run run :
        List.of(
            Run.of("del", file, "--settings", table, "-m=0"),
            Run.of("del", file, "--settings", table, "-m=0", "-c=b"),
            Run.of("del", file, "--settings", table, "-m=0", "--gate=x"),
            Run.of("damage", file, "--settings", table, "--scf=-1"),
            Run.of("damage", file, "--settings", table, "--scf=-1", "--dff=-1"),
            Run.of("crack", file, "--settings", table))) {
      assertThat(run.fails(2, "rainflow: ").err()).doesNotContain("s.csv", "--settings");
    }
    Run.of("damage", file, "--settings", table)
        .fails(2, "channel b [MPa], unlike others in --settings: name an S-N curve");
    write("s.csv", "channel,gate,scale,curve", "*,-1,,", "a,,2,none");
    Run.of("del", file, "--settings", table).fails(2, "s.csv: line 2: channel a");
    write("s.csv", "channel,curve", "*,none");
    Run.of("damage", file, "--settings", table).fails(2, "s.csv: line 2: channel a");
  }

  @Test
  void eachKindOfFlagCanBeSetAndUnsetByARow() {
    Path file = write("a.csv", "time,a,b", "0,0,0", "1,5,5", "2,4,4");
    Path table = write("s.csv", "channel,detrend,residue,from,max_residue", "a,no,full,+1,9");
    Run run = del(file, "--settings", table, "--detrend").succeeds();
    assertThat(run.column("residue")).containsExactly("full", "half");
    // Less its line, b is -1, 2, -1: two half cycles of 3.
    assertThat(run.numbers("del")).containsExactly(new double[] {1, 3}, within(1e-12));
  }

  @Test
  void aRowReachesOnlyItsOwnChannel() {
    Path file = write("a.csv", "Mx,MX,F,F", "0,0,0,0", "1,1,1,1");
    del(file, "--settings", write("s.csv", "channel,scale", "Mx,5"))
        .fails(1, "line 2: 'Mx' also fits 'MX'");
    Path table = write("s.csv", "channel,scale", "Mx,5", "MX,", "F #4,3", "F,2", "Fy,9");
    assertThat(del(file, "--settings", table, "--residue=full").column("del"))
        .containsExactly("5", "1", "2", "3");
    Run run = Run.of("del", file, "--settings", table, "-c", "M*");
    assertThat(run.out()).contains("Mx: Samples are multiplied by 5.");
    assertThat(run.err()).contains("'Fy' fits none").doesNotContain("'F' fits none");
  }

  @Test
  void aLifetimeKeepsARowFromTheChannelsThatAreNotChosen() {
    write("a.csv", "Mx,MX", "0,0", "1,1");
    Path cases = write("cases.csv", "file,repeats", "a.csv,1");
    Path table = write("s.csv", "channel,scale", "Mx,5");
    Object[] args = {
      "lifetime", cases, "-c", "MX", "--settings", table, "-m=4", "--neq=1", "--residue=full"
    };
    csv(args).fails(1, "line 2: 'Mx' also fits 'MX'");

    write("s.csv", "channel,scale", "Mx,5", "MX,3", "Fy,9");
    Run run = csv(args).succeeds();
    assertThat(run.column("del")).containsExactly("3");
    assertThat(run.err()).contains("'Fy' fits none").doesNotContain("'Mx' fits none", "column");
  }

  @Test
  void aTableIsReadAsSpreadsheetsSaveIt() throws IOException {
    String text =
        "\ufeffGauges 2024;;\r\n;;\r\n Channel ;Scale;Max-Step;m;\r\n# spare\r\ng1;0,21;1.000,5;3,5 4;\r\n";
    Run run =
        withSettings(Files.writeString(folder.resolve("s.csv"), text, StandardCharsets.UTF_16LE));
    assertThat(run.succeeds().column("del")).startsWith("0.21", "0.21", "7");
    assertThat(run.column("m")).startsWith("3.5", "4", "3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "channel,scael/g1,2 | 1 | 'scael' is no flag",
        "channel,shift/g1,2 | 1 | 'shift' is no flag",
        "channel,rate/g1,2 | 1 | --rate cannot differ",
        "channel,scale/g1,x | 1 | line 2: column scale: 'x' is not a number",
        "channel;scale/g1;1,234 | 1 | decimal mark or a thousands separator",
        "channel;m/g1;3,5 | 1 | one number or two",
        "channel,m/g1,4,10 | 1 | line 2: '10' stands in a column without a name",
        "channel,m/g1,4/g1,5 | 1 | has a row already",
        "channel,m/g1,\"4/g2,5 | 1 | quotes do not pair up",
        "name,m/g1,4 | 1 | must be 'channel'",
        "channel,m/g1,-4 | 2 | line 2: channel g1: -m must be positive"
      })
  void aWrongTableIsRefusedAtItsPlace(String lines, int status, String reason) {
    assertThat(
            withSettings(write("s.csv", lines.split("/", -1))).fails(status, "s.csv", reason).out())
        .isEmpty();
  }
}
