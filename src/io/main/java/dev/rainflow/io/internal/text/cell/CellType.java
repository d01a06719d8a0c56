package dev.rainflow.io.internal.text.cell;

import dev.rainflow.io.ReadOptions.DateOrder;

/** What a cell looks like, before the file's decimal mark and date order are known. */
public enum CellType {
  EMPTY,
  /** NaN, #N/A and the like. */
  MISSING,
  NUMBER,
  STAMP,
  /** No number, but more like one than like a name, such as "1.2.3" or "about 1.5". */
  GARBLED,
  TEXT;

  private static final DateOrder[] ORDERS = DateOrder.values();

  public static CellType of(String cell) {
    if (cell.isEmpty()) {
      return EMPTY;
    }
    if (isNumber(cell)) {
      return NUMBER;
    }
    if (Numerals.marksMissing(cell)) {
      return MISSING;
    }
    boolean digits = false;
    boolean letters = false;
    for (int i = 0; i < cell.length(); i++) {
      digits |= Character.isDigit(cell.charAt(i));
      letters |= Character.isLetter(cell.charAt(i));
    }
    if (!digits) {
      return TEXT;
    }
    for (DateOrder order : ORDERS) {
      if (new StampScanner(order).reads(cell)) {
        return STAMP;
      }
    }
    return !letters || isFractionAndWord(cell) ? GARBLED : TEXT;
  }

  public boolean isValue() {
    return this == NUMBER || this == STAMP;
  }

  private static boolean isNumber(String cell) {
    return !Double.isNaN(Numerals.parse(cell, '.')) || !Double.isNaN(Numerals.parse(cell, ','));
  }

  private static boolean isFractionAndWord(String cell) {
    int blank = cell.indexOf(' ');
    return blank > 0
        && blank == cell.lastIndexOf(' ')
        && (isFraction(cell.substring(0, blank)) || isFraction(cell.substring(blank + 1)));
  }

  private static boolean isFraction(String word) {
    return (word.contains(".") || word.contains(",")) && isNumber(word);
  }
}
