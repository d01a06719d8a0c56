package dev.rainflow.analysis.internal.option;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a length of time, as the command and the Spark job take it. */
public final class Lengths {
  private static final Pattern LENGTH = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?(s|min|h|d|)");
  private static final Map<String, Integer> SECONDS =
      Map.of("", 1, "s", 1, "min", 60, "h", 3600, "d", 86_400);

  private Lengths() {}

  /** A bare number is seconds. */
  public static Duration parse(String flag, String text) {
    if (text.equals("inf")) {
      return ChronoUnit.FOREVER.getDuration();
    }
    Matcher parts = LENGTH.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          flag + ": '" + text + "' is no length of time; give 30s, 10min, 1h or 2d");
    }
    double seconds = Double.parseDouble(parts.group(1)) * SECONDS.getOrDefault(parts.group(2), 1);
    return Duration.of(Math.round(seconds * 1e6), ChronoUnit.MICROS);
  }
}
