package dev.rainflow.analysis.internal.source;

import java.util.Locale;

/** A channel's name as a user types it: exactly, in any case, without its unit, or as a glob. */
public final class ChannelPattern {
  private ChannelPattern() {}

  /** How well a pattern fits a name, from worst to best. */
  public enum Fit {
    /** It does not. */
    NONE,
    /** With {@code *} for any text and {@code ?} for one character. Brackets are plain text. */
    GLOB,
    /** Once the unit in brackets is taken off the name's end. */
    WITHOUT_UNIT,
    /** Apart from letter case. */
    ANY_CASE,
    /** Letter for letter. */
    EXACT
  }

  /** Returns how well a pattern fits a name. */
  public static Fit fit(String pattern, String name) {
    if (pattern.equals(name)) {
      return Fit.EXACT;
    }
    String wanted = pattern.strip().toLowerCase(Locale.ROOT);
    String found = name.toLowerCase(Locale.ROOT);
    if (wanted.equals(found)) {
      return Fit.ANY_CASE;
    }
    String bare = withoutUnit(found);
    if (wanted.equals(bare)) {
      return Fit.WITHOUT_UNIT;
    }
    return matchesGlob(wanted, found) || matchesGlob(wanted, bare) ? Fit.GLOB : Fit.NONE;
  }

  public static String withoutUnit(String name) {
    int bracket =
        name.endsWith("]")
            ? name.lastIndexOf('[')
            : name.endsWith(")") ? name.lastIndexOf('(') : -1;
    return bracket > 0 ? name.substring(0, bracket).strip() : name;
  }

  /** Goes back to the last star only, so no pattern takes long. */
  private static boolean matchesGlob(String glob, String text) {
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
