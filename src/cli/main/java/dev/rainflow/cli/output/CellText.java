package dev.rainflow.cli.output;

import dev.rainflow.io.internal.write.CsvSpelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Spells numbers and text, whatever the locale. */
public final class CellText {
  private CellText() {}

  /** Reduces a cell to null, a Long, a Double, a Share or a String. */
  static @Nullable Object plain(@Nullable Object cell) {
    if (cell instanceof OptionalDouble optional) {
      return optional.isPresent() ? plain(optional.getAsDouble()) : null;
    }
    if (cell instanceof Double number) {
      return number.isNaN() ? null : number;
    }
    if (cell instanceof Share share) {
      return Double.isNaN(share.value()) ? null : share;
    }
    if (cell instanceof Integer number) {
      return number.longValue();
    }
    return cell == null || cell instanceof Long ? cell : cell.toString();
  }

  public static boolean isNumber(@Nullable Object cell) {
    return cell instanceof Number || cell instanceof Share;
  }

  /** Spells a plain cell with at most so many digits, and a share in per cent. */
  public static String forPeople(@Nullable Object cell, int digits) {
    if (cell instanceof Share share) {
      return rounded(100 * share.value(), 3) + " %";
    }
    return cell instanceof Double number ? rounded(number, digits) : Objects.toString(cell, "");
  }

  /** Returns the fewest digits that read back as the same double. */
  public static String exact(double value) {
    return CsvSpelling.exact(value);
  }

  /** Returns at most so many significant digits. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return exact(value);
    }
    BigDecimal shortened = BigDecimal.valueOf(value).round(new MathContext(digits));
    double size = Math.abs(value);
    return size >= 1e-4 && size < 1e12
        ? shortened.stripTrailingZeros().toPlainString()
        : exact(shortened.doubleValue());
  }

  /** Spells out the characters that a terminal would obey, or that would reorder a line. */
  public static String visible(String text) {
    return escape(text, "");
  }

  static String escape(String text, String harmless) {
    StringBuilder shown = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean obeyed =
          Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
      if (obeyed && harmless.indexOf(c) < 0) {
        shown = shown != null ? shown : new StringBuilder(text.substring(0, i));
        shown.append(String.format(Locale.ROOT, c < 0x100 ? "\\x%02x" : "\\u%04x", (int) c));
      } else if (shown != null) {
        shown.append(c);
      }
    }
    return shown == null ? text : shown.toString();
  }
}
