package dev.rainflow.analysis.internal.source;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** A channel's name as a user types it: exactly, in any case, without its unit, or as a glob. */
public final class ChannelPattern {
  private ChannelPattern() {}

  /** How well a pattern fits a name, from worst to best. */
  public enum Fit {
    /** It does not. */
    NONE,
    /** As a {@link Glob}. */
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
    return Glob.matches(wanted, found) || Glob.matches(wanted, bare) ? Fit.GLOB : Fit.NONE;
  }

  public static String withoutUnit(String name) {
    int bracket =
        name.endsWith("]")
            ? name.lastIndexOf('[')
            : name.endsWith(")") ? name.lastIndexOf('(') : -1;
    return bracket > 0 ? name.substring(0, bracket).strip() : name;
  }

  /** Returns the items whose names fit a pattern best. */
  public static <T> List<T> bestFits(String pattern, List<T> items, Function<T, String> names) {
    Fit best =
        items.stream()
            .map(item -> fit(pattern, names.apply(item)))
            .max(Fit::compareTo)
            .orElse(Fit.NONE);
    return items.stream()
        .filter(item -> best != Fit.NONE && fit(pattern, names.apply(item)) == best)
        .toList();
  }
}
