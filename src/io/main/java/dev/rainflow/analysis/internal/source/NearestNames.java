package dev.rainflow.analysis.internal.source;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Suggests what a mistyped name may have meant. */
public final class NearestNames {
  private static final int SUGGESTED = 3;
  private static final int COMPARED_LENGTH = 100;

  private NearestNames() {}

  public static List<String> to(String typed, Collection<String> names) {
    String wanted = normal(typed);
    Map<String, Integer> distances = new HashMap<>();
    for (String name : names) {
      String known = normal(name);
      distances.put(name, known.contains(wanted) ? 0 : editDistance(wanted, known));
    }
    return names.stream()
        .distinct()
        .sorted(Comparator.comparingInt(name -> distances.getOrDefault(name, 0)))
        .limit(SUGGESTED)
        .toList();
  }

  /** Returns the end of a sentence that names them, or nothing if there are none. */
  public static String suggest(String typed, Collection<String> names) {
    List<String> nearest = to(typed, names);
    return nearest.isEmpty() ? "" : "; the nearest: '" + String.join("', '", nearest) + "'";
  }

  private static String normal(String name) {
    String bare = ChannelPattern.withoutUnit(name).toLowerCase(Locale.ROOT);
    return bare.substring(0, Math.min(bare.length(), COMPARED_LENGTH));
  }

  /** Counts the letters to add, drop, change, or swap with their neighbour. */
  public static int editDistance(String a, String b) {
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
