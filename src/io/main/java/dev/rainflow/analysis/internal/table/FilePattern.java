package dev.rainflow.analysis.internal.table;

import dev.rainflow.analysis.internal.source.Folders;
import dev.rainflow.io.internal.Formats;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.stream.Stream;

/** Finds the files that a cell of a table names: one, those of a folder, or those of a glob. */
public final class FilePattern {
  private FilePattern() {}

  /**
   * Returns them in the order of their names. A header and its data file come as the header alone.
   * Throws IllegalArgumentException for a malformed pattern.
   */
  public static List<Path> find(Path table, String cell) throws IOException {
    // A table saved on Windows has backslashes.
    List<Path> found = matches(table, cell.replace('\\', '/'));
    return found.stream()
        .map(file -> Formats.headerOf(file).orElse(file))
        .filter(
            file -> !file.toAbsolutePath().normalize().equals(table.toAbsolutePath().normalize()))
        .distinct()
        .toList();
  }

  private static List<Path> matches(Path table, String pattern) throws IOException {
    int wildcard = firstOf("*?", pattern);
    if (wildcard == pattern.length() && Files.exists(table.resolveSibling(pattern))) {
      Path plain = table.resolveSibling(pattern);
      return Files.isDirectory(plain) ? glob(plain, "**") : List.of(plain);
    }
    int rest = pattern.lastIndexOf('/', firstOf("*?[{", pattern)) + 1;
    Path folder = table.resolveSibling(pattern.substring(0, rest));
    return Files.isDirectory(folder) ? glob(folder, pattern.substring(rest)) : List.of();
  }

  private static int firstOf(String characters, String text) {
    int index = 0;
    while (index < text.length() && characters.indexOf(text.charAt(index)) < 0) {
      index++;
    }
    return index;
  }

  private static List<Path> glob(Path folder, String pattern) throws IOException {
    // As in a shell, **/ also stands for no folder at all.
    String glob = pattern.startsWith("**/") ? "{**/,}" + pattern.substring(3) : pattern;
    PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
    int depth = pattern.contains("**") ? Integer.MAX_VALUE : pattern.split("/", -1).length;
    try (Stream<Path> all = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(file -> !Files.isDirectory(file))
          .filter(file -> matcher.matches(folder.relativize(file)))
          .filter(file -> !isHidden(folder.relativize(file)))
          .sorted((a, b) -> Folders.compareNames(a.toString(), b.toString()))
          .toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static boolean isHidden(Path relative) {
    for (Path name : relative) {
      if (name.toString().startsWith(".")) {
        return true;
      }
    }
    return false;
  }
}
