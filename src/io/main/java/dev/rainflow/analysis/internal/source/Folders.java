package dev.rainflow.analysis.internal.source;

import dev.rainflow.io.internal.Formats;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the files in a folder and those below it. */
public final class Folders {
  private Folders() {}

  /**
   * Returns the files in the order of their names. Hidden entries are left out, and so is the data
   * file of a pair.
   *
   * @param failures hears of each folder that cannot be listed
   */
  public static List<Path> filesIn(Path folder, Consumer<String> failures) {
    List<Path> files = new ArrayList<>();
    collect(folder, new HashSet<>(), files, failures);
    return files;
  }

  /** Returns whether this is the data file of a pair whose header is among the files too. */
  public static boolean isSecondOfPair(Path file, Set<Path> files) {
    Optional<Path> header = Formats.headerOf(file);
    return header.isPresent() && !header.get().equals(file) && files.contains(header.get());
  }

  /** Runs of digits compare as numbers, so that run2 comes before run10. */
  public static int compareNames(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int endA = endOfDigits(a, i);
      int endB = endOfDigits(b, j);
      boolean numbers = endA > i && endB > j;
      int order =
          numbers
              ? new BigInteger(a.substring(i, endA)).compareTo(new BigInteger(b.substring(j, endB)))
              : Character.compare(a.charAt(i), b.charAt(j));
      if (order != 0) {
        return order;
      }
      i = numbers ? endA : i + 1;
      j = numbers ? endB : j + 1;
    }
    int order = Integer.compare(a.length() - i, b.length() - j);
    return order != 0 ? order : a.compareTo(b);
  }

  private static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private static void collect(
      Path folder, Set<Path> visited, List<Path> files, Consumer<String> failures) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      if (visited.add(folder.toRealPath())) {
        listing.forEach(entries::add);
      }
    } catch (IOException | DirectoryIteratorException e) {
      failures.accept(
          folder + ": the folder cannot be listed (" + e.getClass().getSimpleName() + ")");
    }
    entries.removeIf(entry -> String.valueOf(entry.getFileName()).startsWith("."));
    entries.sort((a, b) -> compareNames(a.toString(), b.toString()));
    Set<Path> neighbours = new HashSet<>(entries);
    for (Path entry : entries) {
      if (Files.isDirectory(entry)) {
        collect(entry, visited, files, failures);
      } else if ((Files.isRegularFile(entry) || !Files.exists(entry))
          && !isSecondOfPair(entry, neighbours)) {
        files.add(entry);
      }
    }
  }
}
