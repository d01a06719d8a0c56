package dev.rainflow.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's page of charts goes, if it is to have one. */
final class PageOptions {
  static final String FLAG = "--report";

  @Option(
      names = FLAG,
      paramLabel = "FILE.html",
      order = Headings.OUTPUT + 3,
      description = "Also write the results with their charts to this web page.")
  @Nullable Path file;

  /** The inputs are files and folders; the files that flags name are found without them. */
  PageOutput open(String title, Subcommand command, Terminal terminal, List<Path> inputs)
      throws IOException {
    return PageOutput.open(file, title, command, terminal, inputs);
  }
}
