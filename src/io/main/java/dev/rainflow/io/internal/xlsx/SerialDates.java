package dev.rainflow.io.internal.xlsx;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Spells the numbers that a sheet shows as dates or times in ISO 8601. */
final class SerialDates {
  private static final long DAY_MICROS = 86_400_000_000L;

  /** A serial of 15 digits is this far off the millisecond that was meant. */
  private static final int ROUNDING_MICROS = 20;

  /** 31 December 9999. */
  private static final int LAST_DAY = 2_958_465;

  /** Under a format of hours only, a greater serial is a date and no duration. */
  private static final int LONGEST_DURATION = 10_000;

  private final LocalDate dayZero;
  private final Map<String, String> lettersOfFormat = new HashMap<>();

  SerialDates(boolean from1904) {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  /** Returns null if the cell shows a plain number. */
  @Nullable String spell(Cell cell, double serial) {
    String letters = letters(cell);
    if (letters.isEmpty() || !(serial >= 0 && serial <= LAST_DAY)) {
      return null;
    }
    long days = (long) serial;
    long micros = Math.round((serial - (double) days) * DAY_MICROS);
    long millisecond = (micros + 500) / 1000 * 1000;
    micros =
        days * DAY_MICROS
            + (Math.abs(micros - millisecond) <= ROUNDING_MICROS ? millisecond : micros);
    boolean showsDate = letters.contains("d") || letters.contains("y");
    if (!showsDate && days < LONGEST_DURATION) {
      return clock(micros);
    }
    return dayZero.plusDays(micros / DAY_MICROS) + " " + clock(micros % DAY_MICROS);
  }

  private static String clock(long micros) {
    long seconds = micros / 1_000_000;
    return seconds / 3600
        + ":"
        + padded(seconds / 60 % 60, 100)
        + ":"
        + padded(seconds % 60, 100)
        + (micros % 1_000_000 == 0 ? "" : "." + padded(micros % 1_000_000, 1_000_000));
  }

  private static String padded(long value, int power) {
    return Long.toString(power + value).substring(1);
  }

  /** Returns those letters of a cell's format that stand for parts of a date or a time. */
  private String letters(Cell cell) {
    String format = cell.getDataFormatString();
    if (format != null) {
      return lettersOfFormat.computeIfAbsent(format, SerialDates::letters);
    }
    Integer id = cell.getDataFormatId();
    // The library does not know the built-in formats of East Asian locales.
    boolean builtIn = id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
    return builtIn ? "d" : "";
  }

  private static String letters(String format) {
    String bare =
        format
            .toLowerCase(Locale.ROOT)
            .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|standard", "");
    // Places for digits, but for those of a second's fraction, make it a number with a unit.
    boolean numeric = bare.replaceAll("s\\]?[.,]0+", "s").matches("(?s).*[0#?].*");
    // An m alone may be a month or a unit, but in brackets it is a duration in minutes.
    return numeric ? "" : bare.replaceAll("\\[m+]", "s").replaceAll("[^ydhs]", "");
  }
}
