package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rainflow.cli.command.Subcommand;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Small files, and commands whose flags are one string. */
abstract class FatigueCommandTestBase {
  @TempDir Path folder;

  Path write(String name, String... lines) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.write(file, List.of(lines));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes one channel, with its samples spread evenly over a duration. */
  Path recording(String name, String channel, double seconds, double... samples) {
    List<String> lines = new ArrayList<>(List.of("time [s]," + channel));
    for (int i = 0; i < samples.length; i++) {
      lines.add(seconds * i / (samples.length - 1) + "," + samples[i]);
    }
    return write(name, lines.toArray(String[]::new));
  }

  static Run run(Subcommand command, Path file, String flags, Object... more) {
    List<Object> args = new ArrayList<>(List.of(file, "--format=csv"));
    args.addAll(flags.isEmpty() ? List.of() : List.of(flags.split(" ")));
    args.addAll(List.of(more));
    return Run.command(command, args.toArray());
  }

  static void assertColumn(Run run, String column, double... expected) {
    double[] actual = run.succeeds().numbers(column);
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < actual.length; i++) {
      assertThat(actual[i]).isCloseTo(expected[i], within(1e-12 * expected[i]));
    }
  }
}
