package dev.rainflow.io.internal.numpy;

import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.spi.NumberType;
import dev.rainflow.io.internal.spi.Unreadable;
import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A type without fields, such as {@code <f8}.
 *
 * @param kind NumPy's letter
 * @param unit the brackets' content in a date or duration, such as "10ms"
 */
record Scalar(ByteOrder order, char kind, int bytes, String unit) {
  private static final Pattern CODE =
      Pattern.compile("([<>|=]?)([A-Za-z])(\\d{0,8})(?:\\[(\\w+)])?");
  private static final Pattern TICK = Pattern.compile("([1-9]\\d{0,3})?([A-Za-z]+)");

  static Scalar of(String code) throws Unreadable {
    Matcher parts = CODE.matcher(code);
    if (!parts.matches() || (parts.group(3).isEmpty() && !parts.group(2).equals("O"))) {
      throw new Unreadable("has the unknown type '" + code + "'");
    }
    char kind = parts.group(2).charAt(0);
    if (kind == 'O') {
      throw new Unreadable(
          "holds pickled Python objects, which are never read; save it with astype(float)");
    }
    return new Scalar(
        parts.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        kind,
        Integer.parseInt(parts.group(3)) * (kind == 'U' ? Integer.BYTES : 1),
        parts.group(4) == null ? "" : parts.group(4));
  }

  boolean isText() {
    return kind == 'U' || kind == 'S';
  }

  /** Returns null for what is not supported. Dates count from 1970. */
  @Nullable Coding coding() {
    if (kind == 'M' || kind == 'm') {
      return bytes == Long.BYTES && tickNanos() > 0 ? new Ticks(order, tickNanos(), 0) : null;
    }
    NumberType type =
        "fiub".indexOf(kind) < 0 ? null : NumberType.of(kind == 'f', kind == 'i', bytes);
    return type == null ? null : new Coding.Plain(type, order);
  }

  /** Says why there is no coding. */
  String reason() {
    return switch (kind) {
      case 'U', 'S' -> "holds text";
      case 'c' -> "holds complex numbers; save the real part";
      case 'M', 'm' -> "holds times in the unit '" + unit + "'; save them in one from weeks to ns";
      default -> "holds the type " + kind + bytes + ", which is not supported; save it as float64";
    };
  }

  /** Returns 0 for months and years, whose length varies, and for less than a nanosecond. */
  private long tickNanos() {
    Matcher parts = TICK.matcher(unit);
    if (!parts.matches()) {
      return 0;
    }
    long nanos =
        switch (parts.group(2)) {
          case "W" -> 604_800_000_000_000L;
          case "D" -> 86_400_000_000_000L;
          case "h" -> 3_600_000_000_000L;
          case "m" -> 60_000_000_000L;
          case "s" -> 1_000_000_000L;
          case "ms" -> 1_000_000L;
          case "us" -> 1_000L;
          case "ns" -> 1L;
          default -> 0L;
        };
    return parts.group(1) == null ? nanos : nanos * Long.parseLong(parts.group(1));
  }
}
