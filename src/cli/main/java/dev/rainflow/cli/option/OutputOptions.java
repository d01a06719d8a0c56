package dev.rainflow.cli.option;

import dev.rainflow.cli.output.Destination;
import dev.rainflow.cli.output.ResultWriter;
import dev.rainflow.cli.output.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the results go, and in which format. */
public final class OutputOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = HelpSections.OUTPUT,
      description =
          "table for people; csv or json for programs. Default: csv or json if -o ends so, "
              + "or else table.")
  ResultWriter.@Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = HelpSections.OUTPUT + 1,
      description =
          "Write to this file, which appears whole or not at all. Default: standard output.")
  public @Nullable Path file;

  public ResultWriter.Format format() {
    String name = String.valueOf(file).toLowerCase(Locale.ROOT);
    if (format != null) {
      return format;
    }
    return name.endsWith(".csv")
        ? ResultWriter.Format.CSV
        : name.endsWith(".json") ? ResultWriter.Format.JSON : ResultWriter.Format.TABLE;
  }

  /**
   * Refuses to replace a recording, the other file of its pair, a file in its folder, or a table.
   */
  public Destination open(Terminal terminal, List<Path> recordings, @Nullable Path... tables)
      throws IOException {
    if (file == null || file.toString().equals("-")) {
      return Destination.of(terminal.out());
    }
    List<@Nullable Path> inputs = new ArrayList<>(recordings);
    inputs.addAll(Arrays.asList(tables));
    for (Path input : inputs) {
      if (input != null
          && Files.isRegularFile(file)
          && (Files.isRegularFile(input) || Files.isDirectory(input))
          && isPartOf(file.toRealPath(), input.toRealPath())) {
        throw new UsageException(
            "-o would overwrite the input "
                + input
                + (Files.isSameFile(input, file) ? "" : ", or a part of it")
                + "; write elsewhere, or remove "
                + file
                + " first");
      }
    }
    return Destination.of(file);
  }

  private static boolean isPartOf(Path file, Path input) throws IOException {
    String pairs = "(?i)\\.(sel|dat|[%$]\\d+)$";
    String stem = input.toString().replaceFirst(pairs, ".");
    return Files.isSameFile(file, input)
        || file.startsWith(input)
        || stem.equals(file.toString().replaceFirst(pairs, "."));
  }
}
