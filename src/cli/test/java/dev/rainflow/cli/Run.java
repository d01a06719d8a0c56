package dev.rainflow.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.rainflow.cli.command.Subcommand;
import dev.rainflow.cli.output.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;

/** A command line, run in this process. Arguments are anything whose text they are. */
record Run(int status, String out, String err) {
  static Run of(Object... args) {
    return piping(new byte[0], args);
  }

  /** Runs a command by its class, with the arguments that follow its name. */
  static Run command(Subcommand command, Object... args) {
    return run(new byte[0], args, (terminal, words) -> Main.run(command, terminal, words));
  }

  static Run piping(String input, Object... args) {
    return piping(input.getBytes(UTF_8), args);
  }

  static Run piping(byte[] input, Object... args) {
    return run(input, args, Main::run);
  }

  private static Run run(byte[] input, Object[] args, ToIntBiFunction<Terminal, String[]> main) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false);
    int status =
        main.applyAsInt(terminal, Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  Run succeeds() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Checks the status, and that the message has these parts and is no stack trace. */
  Run fails(int expected, String... parts) {
    assertThat(status).as(out + err).isEqualTo(expected);
    assertThat(err).contains(parts).doesNotContain("Exception", "\tat ");
    return this;
  }

  /** Returns the rows of CSV output. */
  List<Map<String, String>> rows() {
    return CsvReader.builder().ofNamedCsvRecord(out).stream()
        .map(NamedCsvRecord::getFieldsAsMap)
        .toList();
  }

  List<String> column(String name) {
    return rows().stream().map(row -> row.get(name)).toList();
  }

  double[] numbers(String name) {
    return column(name).stream().mapToDouble(Double::parseDouble).toArray();
  }

  /** Returns the number in the only row. */
  double number(String name) {
    assertThat(rows()).as(out + err).hasSize(1);
    return numbers(name)[0];
  }
}
