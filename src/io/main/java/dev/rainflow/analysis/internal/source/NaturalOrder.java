package dev.rainflow.analysis.internal.source;

/** The order of file names. */
public final class NaturalOrder {
  private NaturalOrder() {}

  /** Runs of digits compare as numbers, so that run2 comes before run10. */
  public static int compare(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int endA = endOfDigits(a, i);
      int endB = endOfDigits(b, j);
      boolean numbers = endA > i && endB > j;
      int order =
          numbers
              ? compareNumbers(a, i, endA, b, j, endB)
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

  /** Goes from digit to digit, as if the shorter number had zeros in front. */
  private static int compareNumbers(String a, int fromA, int endA, String b, int fromB, int endB) {
    int order = 0;
    for (int left = Math.max(endA - fromA, endB - fromB); left > 0 && order == 0; left--) {
      order =
          Character.compare(
              endA - left < fromA ? '0' : a.charAt(endA - left),
              endB - left < fromB ? '0' : b.charAt(endB - left));
    }
    return order;
  }

  private static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
