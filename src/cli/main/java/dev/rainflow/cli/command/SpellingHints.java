package dev.rainflow.cli.command;

import dev.rainflow.analysis.internal.source.NearestNames;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Finds what a misspelt command or flag may have meant. picocli only compares first letters. */
public final class SpellingHints {
  private static final int MOST_SUGGESTIONS = 4;

  private SpellingHints() {}

  /** Returns "; did you mean ...?", or nothing if no name is near. */
  public static String hint(String word, Collection<String> names) {
    String typed = bare(word);
    int allowed = typed.length() < 2 ? 0 : typed.length() < 6 ? 1 : 2;
    List<String> near = List.of();
    for (int edits = 0; edits <= allowed && near.isEmpty(); edits++) {
      int limit = edits;
      near = names.stream().filter(name -> isNear(typed, bare(name), limit)).sorted().toList();
    }
    if (near.isEmpty() && typed.length() >= 3) {
      near = names.stream().filter(name -> name.contains(typed)).sorted().toList();
    }
    return near.isEmpty() || near.size() > MOST_SUGGESTIONS
        ? ""
        : "; did you mean " + String.join(" or ", near) + "?";
  }

  private static String bare(String word) {
    return word.toLowerCase(Locale.ROOT).replace('_', '-').replaceFirst("^-+", "");
  }

  private static boolean isNear(String a, String b, int edits) {
    return Math.abs(a.length() - b.length()) <= edits && NearestNames.editDistance(a, b) <= edits;
  }
}
