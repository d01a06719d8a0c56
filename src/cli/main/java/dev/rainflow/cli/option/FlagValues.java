package dev.rainflow.cli.option;

import dev.rainflow.analysis.TimePoint;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of flags strictly. A wrong one throws an IllegalArgumentException that says why.
 */
public final class FlagValues {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|inf)");
  private static final List<Class<?>> TYPES =
      List.of(
          String.class,
          Path.class,
          TimePoint.class,
          Charset.class,
          double.class,
          Double.class,
          long.class,
          Long.class,
          int.class,
          Integer.class);

  private FlagValues() {}

  /** Returns how many of some flags were given. */
  public static long given(@Nullable Object... flags) {
    return Stream.of(flags).filter(Objects::nonNull).count();
  }

  public static boolean canRead(Class<?> type) {
    return type.isEnum() || TYPES.contains(type);
  }

  public static Object read(Class<?> type, String text) {
    if (type == double.class || type == Double.class) {
      return number(text);
    } else if (type == long.class || type == Long.class) {
      return whole(text);
    } else if (type == int.class || type == Integer.class) {
      return small(text);
    } else if (type == TimePoint.class) {
      return TimePoint.parse(text);
    } else if (type == Charset.class) {
      return charset(text);
    } else if (type == Path.class) {
      return Path.of(text);
    } else if (type == boolean.class) {
      return Boolean.valueOf(text);
    }
    return type.isEnum() ? choice(type, text) : text;
  }

  /** Java would also take 4f, 0x1p2 and NaN. */
  public static double number(String text) {
    String bare = text.strip();
    if (!NUMBER.matcher(bare).matches()) {
      throw new NumberFormatException(
          "'"
              + text
              + "' is not a number"
              + (text.contains(",") ? "; the decimal mark is a point" : ""));
    }
    return Double.parseDouble(bare.replace("inf", "Infinity"));
  }

  /** Takes 1e6 too. */
  private static long whole(String text) {
    if (text.matches("[-+]?\\d{1,18}")) {
      return Long.parseLong(text);
    }
    double value = number(text);
    if (value != Math.rint(value) || Math.abs(value) > 1e18) {
      throw new NumberFormatException("'" + text + "' is not a whole number of at most 1e18");
    }
    return (long) value;
  }

  private static int small(String text) {
    long value = whole(text);
    if (value != (int) value) {
      throw new NumberFormatException("'" + text + "' is too large");
    }
    return (int) value;
  }

  private static Charset charset(String text) {
    try {
      return Charset.forName(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a character set, such as utf-8 or windows-1252", e);
    }
  }

  /** An enum constant is spelt in lower case with hyphens. */
  private static Object choice(Class<?> type, String text) {
    List<String> labels = new ArrayList<>();
    for (Object value : type.getEnumConstants()) {
      labels.add(value.toString().toLowerCase(Locale.ROOT).replace('_', '-'));
      if (labels.getLast().equalsIgnoreCase(text)) {
        return value;
      }
    }
    throw new IllegalArgumentException("'" + text + "' is not one of " + String.join(", ", labels));
  }
}
