package dev.rainflow.cli.command;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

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
    return Math.abs(a.length() - b.length()) <= edits && distance(a, b) <= edits;
  }

  /** Counts the letters to add, drop, change, or swap with their neighbour. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    cost[0] = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      cost[i][0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
