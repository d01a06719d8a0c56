package dev.rainflow.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rainflow.cli.Main;
import dev.rainflow.cli.output.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** How a command was called, for those who want to repeat it. */
final class Invocation {
  private static final Set<String> OUTPUTS = Set.of("--output", "--matrix", PageOptions.FLAG);

  private final CommandLine parser;

  Invocation(Subcommand command) {
    parser = command.parser();
  }

  /** Returns the command line as a POSIX shell takes it. */
  String line() {
    return parser.getParseResult().originalArgs().stream()
        .map(Invocation::quoted)
        .collect(Collectors.joining(" ", parser.getCommandName() + " ", ""));
  }

  /** Returns the flags that were given, but for those that name an output. */
  Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    for (OptionSpec option : given()) {
      settings.put(
          option.longestName(),
          option.arity().max() == 0 ? "" : String.join(", ", option.originalStringValues()));
    }
    return settings;
  }

  /** Returns the tables that flags name, such as settings or a curve. */
  List<Path> tables() {
    List<Path> tables = new ArrayList<>();
    for (OptionSpec option : given()) {
      for (String value : option.originalStringValues()) {
        if (isFile(value)) {
          tables.add(Path.of(value));
        } else if (value.contains(":") && isFile(value.substring(0, value.lastIndexOf(':')))) {
          tables.add(Path.of(value.substring(0, value.lastIndexOf(':'))));
        }
      }
    }
    return tables;
  }

  /** Returns the files that flags name to be written, as absolute paths. */
  List<Path> outputs() {
    return parser.getParseResult().matchedOptionsSet().stream()
        .filter(option -> OUTPUTS.contains(option.longestName()))
        .flatMap(option -> option.originalStringValues().stream())
        .map(name -> Path.of(name).toAbsolutePath().normalize())
        .toList();
  }

  /** Returns what --version prints. */
  static String version() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrintStream err = new PrintStream(text, true, UTF_8);
    Main.run(new Terminal(InputStream.nullInputStream(), text, err, false), "--version");
    return text.toString(UTF_8).strip();
  }

  private List<OptionSpec> given() {
    return parser.getParseResult().matchedOptionsSet().stream()
        .filter(option -> !OUTPUTS.contains(option.longestName()))
        .toList();
  }

  private static boolean isFile(String name) {
    try {
      return Files.isRegularFile(Path.of(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static String quoted(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
