package dev.rainflow.analysis.internal.table;

import dev.rainflow.analysis.internal.source.Folders;
import dev.rainflow.analysis.internal.source.NaturalOrder;
import dev.rainflow.analysis.internal.source.PatternIndex;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.Formats;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Finds the files that the rows of a table name: one, those of a folder, or those of a glob. Each
 * folder is listed once, however many rows search it.
 */
public final class FilePatterns {
  private static final Pattern WILDCARDS = Pattern.compile("[*?/]|\\[[^\\]]*]|\\{.*}");

  private record Place(Path folder, int depth) {}

  private record Search(UserTable.Row row, String glob, PathMatcher matcher, List<Path> found) {}

  private final Path table;
  private final String column;
  private final Map<UserTable.Row, List<Path>> found = new HashMap<>();
  private final Map<Place, List<Search>> searches = new LinkedHashMap<>();

  /** Searches for the column's cells, from the folder of the table's file. */
  public FilePatterns(Path table, List<UserTable.Row> rows, String column)
      throws RecordingException {
    this.table = table;
    this.column = column;
    for (UserTable.Row row : rows) {
      if (row.text(column).isEmpty()) {
        throw row.error("the row names no file");
      }
      try {
        // A table saved on Windows has backslashes.
        found.put(row, plan(row, row.text(column).replace('\\', '/')));
      } catch (IllegalArgumentException e) {
        throw cannotSearch(row, String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
      }
    }
    for (Map.Entry<Place, List<Search>> each : searches.entrySet()) {
      search(each.getKey(), each.getValue());
    }
  }

  /** Returns a row's files in the order of their names. A pair comes as its header alone. */
  public List<Path> filesOf(UserTable.Row row) throws RecordingException {
    Path self = table.toAbsolutePath().normalize();
    List<Path> files =
        found.getOrDefault(row, List.of()).stream()
            .sorted(Comparator.comparing(Path::toString, NaturalOrder::compare))
            .map(file -> Formats.headerOf(file).orElse(file))
            .filter(file -> !file.toAbsolutePath().normalize().equals(self))
            .distinct()
            .toList();
    if (files.isEmpty()) {
      throw row.error(
          "no file is found for '" + row.text(column) + "'; paths start at the table's folder");
    }
    return files;
  }

  /** Returns the row's file, or the list that the search will fill. */
  private List<Path> plan(UserTable.Row row, String pattern) {
    if (firstOf("*?", pattern) == pattern.length() && Files.exists(table.resolveSibling(pattern))) {
      Path plain = table.resolveSibling(pattern);
      return Files.isDirectory(plain) ? plan(row, plain, "**") : List.of(plain);
    }
    int rest = pattern.lastIndexOf('/', firstOf("*?[{", pattern)) + 1;
    Path folder = table.resolveSibling(pattern.substring(0, rest));
    return Files.isDirectory(folder) ? plan(row, folder, pattern.substring(rest)) : List.of();
  }

  private List<Path> plan(UserTable.Row row, Path folder, String glob) {
    // As in a shell, **/ also stands for no folder at all.
    String syntax = "glob:" + (glob.startsWith("**/") ? "{**/,}" + glob.substring(3) : glob);
    Search search =
        new Search(row, glob, FileSystems.getDefault().getPathMatcher(syntax), new ArrayList<>());
    int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
    searches.computeIfAbsent(new Place(folder, depth), _ -> new ArrayList<>()).add(search);
    return search.found;
  }

  private void search(Place place, List<Search> all) throws RecordingException {
    List<RecordingException> failures = new ArrayList<>();
    List<Path> files = Folders.pathsIn(place.folder, place.depth, failures::add);
    if (!failures.isEmpty()) {
      throw cannotSearch(all.getFirst().row, String.valueOf(failures.getFirst().getMessage()));
    }
    PatternIndex index = new PatternIndex(all.stream().map(Search::glob).toList(), WILDCARDS);
    for (Path file : files) {
      Path relative = place.folder.relativize(file);
      for (int i : index.candidates(relative.toString())) {
        if (all.get(i).matcher.matches(relative)) {
          all.get(i).found.add(file);
        }
      }
    }
  }

  private RecordingException cannotSearch(UserTable.Row row, String why) {
    return row.error("'" + row.text(column) + "' cannot be searched for: " + why);
  }

  private static int firstOf(String characters, String text) {
    int index = 0;
    while (index < text.length() && characters.indexOf(text.charAt(index)) < 0) {
      index++;
    }
    return index;
  }
}
