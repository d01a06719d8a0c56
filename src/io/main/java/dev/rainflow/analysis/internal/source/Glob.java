package dev.rainflow.analysis.internal.source;

/**
 * Patterns with {@code *} for any text and {@code ?} for one character. Brackets are plain text.
 */
public final class Glob {
  private Glob() {}

  /** Minds letter case. It goes back to the last star only, so no pattern takes long. */
  public static boolean matches(String glob, String text) {
    int g = 0;
    int star = -1;
    int resume = 0;
    for (int t = 0; t < text.length(); ) {
      if (g < glob.length() && glob.charAt(g) == '*') {
        star = g++;
        resume = t;
      } else if (g < glob.length() && (glob.charAt(g) == '?' || glob.charAt(g) == text.charAt(t))) {
        g++;
        t++;
      } else if (star >= 0) {
        g = star + 1;
        t = ++resume;
      } else {
        return false;
      }
    }
    while (g < glob.length() && glob.charAt(g) == '*') {
      g++;
    }
    return g == glob.length();
  }
}
