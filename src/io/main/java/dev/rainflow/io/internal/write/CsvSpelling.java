package dev.rainflow.io.internal.write;

/** Spells numbers and text for CSV, whatever the locale. */
public final class CsvSpelling {
  private CsvSpelling() {}

  /** Returns the fewest digits that read back as the same double. */
  public static String exact(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.toString(value).replace(".0E", "e").replace('E', 'e');
  }

  /**
   * Puts an apostrophe before text that a spreadsheet would run as a formula. A lone hyphen, the
   * usual sign for "no unit", is text already.
   */
  public static String asText(String text) {
    String start = text.stripLeading();
    return start.length() > 1 && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
  }
}
