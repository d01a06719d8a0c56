package dev.rainflow.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text as instruments and solvers lay it out. The loads are those of the same samples, clean. */
class TextLayoutsTest {
  private static Run del(String file, String flags) throws IOException {
    try (InputStream text = TextLayoutsTest.class.getResourceAsStream("/text-faults/" + file)) {
      return del(text.readAllBytes(), flags);
    }
  }

  private static Run del(byte[] text, String flags) {
    return Run.piping(text, (Object[]) ("del - -m 4 --format csv " + flags).split(" +"));
  }

  @ParameterizedTest
  @CsvSource({
    "two-time-columns.csv, -c slow*, kN, 99.76283224",
    "two-time-columns.csv, -c fast*, kN, 138.5060728",
    "step-in-header.csv, '', Volt, 138.5060728",
    "settings-beside-data.csv, '', '', 138.5060728",
    "semicolon-comments.csv, -c 2 --neq 1, '', 16449.26864",
    "invalid-units.out, -c RootMyc1, kN-m, 138.5060728",
    "appended-curve.rpt, --neq 1, '', 138.6849754",
    "ten-to-a-line.txt, --one-signal, '', 78.13959498"
  })
  void givesTheLoadOfTheCleanFile(String file, String flags, String unit, double load)
      throws IOException {
    Run run = del(file, flags).succeeds();
    assertThat(run.number("del")).isCloseTo(load, withinPercentage(1e-7));
    assertThat(run.column("unit")).containsExactly(unit);
  }

  @ParameterizedTest
  @CsvSource({
    "appended-curve.rpt, --header-line 109 reads it",
    "ten-to-a-line.txt, give --one-signal",
    "step-in-header.csv, 0.01 s; --rate overrides",
    "invalid-units.out, were not computed"
  })
  void aNoteNamesTheWayOut(String file, String note) throws IOException {
    assertThat(del(file, "").succeeds().err()).contains(note);
  }

  @Test
  void aBadCellNamesTheFlagThatReadsIt() {
    del(("a;b\n" + "1;2,5\n".repeat(300) + "1;2.5\n").getBytes(UTF_8), "")
        .fails(1, "line 302", "see --decimal");
  }

  @Test
  void aTableOfCyclesAndALoggersMarkNameTheirFlags() {
    assertThat(del("range,count\n200,10\n150,100\n".getBytes(UTF_8), "").err())
        .contains("--spectrum");
    assertThat(del("x\n1\n-7999\n3\n".getBytes(UTF_8), "").err()).contains("line 3", "--valid");
  }
}
