package dev.rainflow.cli.command;

import dev.rainflow.cli.option.HelpSections;
import dev.rainflow.cli.output.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's page of charts goes, if it is to have one. */
public final class PageOptions {
  public static final String FLAG = "--report";

  @Option(
      names = FLAG,
      paramLabel = "FILE.html",
      order = HelpSections.OUTPUT + 3,
      description = "Also write the results with their charts to this web page.")
  @Nullable Path file;

  /** The inputs are files and folders; the files that flags name are found without them. */
  public PageOutput open(String title, Subcommand command, Terminal terminal, List<Path> inputs)
      throws IOException {
    return PageOutput.open(file, title, command, terminal, inputs);
  }
}
