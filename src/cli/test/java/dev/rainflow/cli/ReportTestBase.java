package dev.rainflow.cli;

import dev.rainflow.cli.command.ReportCommand;
import dev.rainflow.testing.Shared;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Writes pages into the test's folder. */
abstract class ReportTestBase extends Scratchpad {
  static final Path EXAMPLES = Shared.projectRoot().resolve("docs/examples");
  static final Path TOWER = EXAMPLES.resolve("tower.csv");

  Path page() {
    return folder.resolve("page.html");
  }

  /** Runs report, with its table as CSV. */
  Run report(Object... args) {
    return Run.command(
        new ReportCommand(),
        Stream.concat(Stream.of(args), Stream.of("--format=csv", "-o", page())).toArray());
  }

  /** Runs another command with --report, and with its table as CSV. */
  Run reporting(Object... args) {
    return csv(Stream.concat(Stream.of(args), Stream.of("--report", page())).toArray());
  }
}
