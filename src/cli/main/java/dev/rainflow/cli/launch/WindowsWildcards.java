package dev.rainflow.cli.launch;

import dev.rainflow.analysis.internal.source.Folders;
import dev.rainflow.analysis.internal.source.Glob;
import dev.rainflow.cli.command.Commands;
import dev.rainflow.cli.command.FullParser;
import dev.rainflow.cli.command.Subcommand;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Expands * and ? in the names of files, which Windows leaves to each program. A flag's value, such
 * as a glob of channels, stays as it is.
 */
final class WindowsWildcards {
  private WindowsWildcards() {}

  static List<String> expand(List<String> words) throws IOException {
    boolean any = false;
    for (String word : words) {
      any |= hasWildcard(word);
    }
    if (!any) {
      return words;
    }
    Subcommand command =
        words.size() > 1 && words.getFirst().equals("archive")
            ? Commands.createInArchive(words.get(1))
            : Commands.create(words.getFirst());
    if (command == null) {
      return words;
    }
    Map<String, OptionSpec> flags = FullParser.of(command).getCommandSpec().optionsMap();
    List<String> expanded = new ArrayList<>();
    boolean flagsEnded = false;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (flagsEnded || !word.startsWith("-")) {
        expanded.addAll(hasWildcard(word) ? matches(word) : List.of(word));
        continue;
      }
      expanded.add(word);
      flagsEnded = word.equals("--");
      OptionSpec flag = flags.get(word);
      if (flag != null && flag.arity().min() > 0 && i + 1 < words.size()) {
        expanded.add(words.get(++i));
      }
    }
    return expanded;
  }

  private static boolean hasWildcard(String word) {
    int name = startOfName(word);
    return word.indexOf('*', name) >= 0 || word.indexOf('?', name) >= 0;
  }

  private static int startOfName(String word) {
    return Math.max(word.lastIndexOf('/'), word.lastIndexOf(File.separatorChar)) + 1;
  }

  /** Sorted, since the order of files is that of a concatenated record. */
  private static List<String> matches(String word) throws IOException {
    String folder = word.substring(0, startOfName(word));
    String glob = word.substring(folder.length());
    String wanted = glob.toLowerCase(Locale.ROOT);
    List<String> found = List.of();
    if (Files.isDirectory(Path.of(folder))) {
      try (Stream<Path> files = Files.list(Path.of(folder))) {
        found =
            files
                .map(file -> String.valueOf(file.getFileName()))
                .filter(name -> glob.startsWith(".") || !Folders.isPassedOver(name))
                .filter(name -> Glob.matches(wanted, name.toLowerCase(Locale.ROOT)))
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .map(name -> folder + name)
                .toList();
      } catch (IOException e) {
        throw new IOException(word + ": the folder cannot be read", e);
      }
    }
    if (found.isEmpty()) {
      throw new IOException(word + ": no file matches");
    }
    return found;
  }
}
