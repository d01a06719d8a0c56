package dev.rainflow.analysis.internal.source;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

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

  private static String normal(String name) {
    String bare = ChannelPattern.withoutUnit(name).toLowerCase(Locale.ROOT);
    return bare.substring(0, Math.min(bare.length(), COMPARED_LENGTH));
  }

  private static int editDistance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
