package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rainflow.cli.command.GenerateCommand;
import dev.rainflow.cli.signals.SyntheticSignal;
import dev.rainflow.cli.signals.SyntheticSignal.Spread;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
  @TempDir Path folder;

  private static Run generate(String flags, Object... more) {
    return Run.command(
        new GenerateCommand(),
        Stream.concat(Arrays.stream(flags.split(" ")), Arrays.stream(more)).toArray());
  }

  @Test
  void aSineRunsFromTimeZeroToItsDuration() {
    assertThat(generate("--kind sine --rate 4 --duration 1 --amplitude 2 --offset -0.5").out())
        .isEqualTo("time,load\n0,-0.5\n0.25,1.5\n0.5,-0.5\n0.75,-2.5\n1,-0.5\n");
  }

  @Test
  void theCsvHoldsEveryDigitOfTheJavaSignal() {
    double[] expected = new double[2500];
    SyntheticSignal.sumOfSines(50, 4, new Spread(3, 1), new Spread(2, 0), new Spread(-9, 2), 7)
        .read(0, expected);
    Run run =
        generate(
            "--rate 50 --sines 4 --amplitude 3,1 --frequency 2 --offset -9,2 --seed 7 --samples 2500 --channels 2");
    assertThat(run.numbers("load1")).containsExactly(expected);
    assertThat(run.numbers("load2")[0]).isNotEqualTo(expected[0]);
    assertThat(run.column("time")).endsWith("49.96", "49.98");
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "3, 0.01", "15, 100"})
  void decimalsRound(int decimals, double amplitude) {
    String flags = "--kind noise --amplitude " + amplitude;
    Run rounded = generate(flags, "--decimals", decimals);
    assertThat(rounded.numbers("load"))
        .containsExactly(generate(flags).numbers("load"), within(0.501 * Math.pow(10, -decimals)));
    assertThat(rounded.column("load"))
        .allMatch(
            cell -> cell.matches("-?\\d+" + (decimals > 0 ? "\\.\\d{" + decimals + "}" : "")));
  }

  /** Ten periods have 19 steps of 200 and two of 100. */
  @ParameterizedTest
  @CsvSource({"f64, 8", "f32, 4", "i32, 4", "i16, 2"})
  void rawFilesReadBack(String type, int bytes) throws IOException {
    Path file = folder.resolve("signal." + type);
    generate("--kind sine --amplitude 100 --rate 200 --duration 10 --channels 2 -o", file)
        .succeeds();
    assertThat(Files.size(file)).isEqualTo(2001L * 2 * bytes);
    assertThat(
            Run.of("del", file, "--interleave=2", "-m=1", "--neq=1", "--format=csv").numbers("del"))
        .containsExactly(new double[] {2000, 2000}, within(1e-9));
  }

  @Test
  void aSampleThatDoesNotFitLeavesNoFile() {
    generate("--kind sine --rate 4 --amplitude 32768 -o", folder.resolve("signal.i16"))
        .fails(1, "sample 1 is 32768", "i16");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFrequencyThatTheRateCannotShowIsNoted() {
    assertThat(generate("--frequency 50").succeeds().err()).contains("half of --rate");
    assertThat(generate("--frequency 49").succeeds().err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--samples 0 | from 1 to",
        "--duration inf | from 1 to",
        "--samples 5 --duration 1 | not both",
        "--kind noise --rate 0 | --rate",
        "--channels 1e6 | from 1 to 1000",
        "--sines 1e9 | from 1 to 1000",
        "--sines 1000 --channels 1000 | at most 20000",
        "--amplitude 1,-1 | deviation",
        "--kind sine --amplitude 1,2 | one number",
        "--kind noise --frequency 2 | no --frequency",
        "--kind sine --sines 2 | --kind sines",
        "--format f32 --decimals 2 | CSV only",
        "--decimals 16 | from 0 to 15"
      })
  void wrongFlagsAreRefused(String flags, String reason) {
    assertThat(generate(flags).fails(2, reason).out()).isEmpty();
  }
}
