package dev.rainflow.io.internal.text.guess;

import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.text.cell.CellType;
import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.NumberScanner;
import dev.rainflow.io.internal.text.cell.Numerals;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Recognises units, in a row of their own or at the end of a name. */
final class HeaderUnits {
  private static final int MAX_CHARS = 24;
  private static final String PREFIXES = "GMkhdcmuµμn";

  /** In lower case, since people write MPa, Mpa and mpa. */
  private static final Set<String> SYMBOLS =
      Set.of(
          "s",
          "sec",
          "seconds",
          "sek",
          "min",
          "h",
          "hr",
          "d",
          "m",
          "in",
          "inch",
          "ft",
          "g",
          "n",
          "nm",
          "pa",
          "bar",
          "psi",
          "ksi",
          "lb",
          "lbf",
          "lbs",
          "kip",
          "kips",
          "kgf",
          "v",
          "volt",
          "volts",
          "a",
          "w",
          "hz",
          "rpm",
          "rad",
          "deg",
          "degc",
          "degf",
          "grad",
          "k",
          "c",
          "°",
          "°c",
          "°f",
          "%",
          "‰",
          "e",
          "ε",
          "eps",
          "strain",
          "microstrain",
          "ohm",
          "newton",
          "newtons",
          "counts",
          "cycles",
          "hh:mm:ss");

  private HeaderUnits() {}

  static boolean isUnit(String cell) {
    if (cell.isEmpty()
        || cell.length() > MAX_CHARS
        || (Numerals.marksMissing(cell) && !cell.equals("-"))) {
      return false;
    }
    if (cell.equals("-") || !Names.unbracket(cell).equals(cell)) {
      return true;
    }
    StringBuilder symbols = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      boolean power = NumberScanner.isDigit(c) && (cell.contains("/") || cell.contains("^"));
      symbols.append(power || "/*·.^-²³".indexOf(c) >= 0 ? ' ' : c);
    }
    List<String> factors = Dialect.BLANKS.split(symbols.toString());
    for (String factor : factors) {
      boolean prefixed = factor.length() > 1 && PREFIXES.indexOf(factor.charAt(0)) >= 0;
      if (!isSymbol(factor) && !(prefixed && isSymbol(factor.substring(1)))) {
        return false;
      }
    }
    return !factors.isEmpty();
  }

  /** Returns whether at least half of the cells that are not empty are units. */
  static boolean isUnitRow(List<String> cells) {
    int filled = 0;
    int units = 0;
    for (String cell : cells) {
      if (CellType.of(cell) == CellType.NUMBER && !cell.equals("1")) {
        return false;
      }
      filled += cell.isEmpty() ? 0 : 1;
      units += isUnit(cell) && CellType.of(cell) != CellType.GARBLED ? 1 : 0;
    }
    return units > 0 && 2 * units >= filled;
  }

  /** Returns the unit in "Force [kN]", "Force (kN)", "Force / kN" or "Force in kN". */
  static String inName(String name) {
    String text = name.replace('（', '(').replace('）', ')');
    int open = text.endsWith("]") ? text.lastIndexOf('[') : text.endsWith(")") ? opening(text) : -1;
    if (open > 0) {
      String unit = text.substring(open + 1, text.length() - 1).strip();
      boolean isIndex = CellType.of(unit) == CellType.NUMBER;
      return isIndex ? "" : unit;
    }
    for (String joint : List.of(" / ", " in ", ", ")) {
      int at = text.lastIndexOf(joint);
      if (at > 0 && isUnit(text.substring(at + joint.length()))) {
        return text.substring(at + joint.length());
      }
    }
    return "";
  }

  private static int opening(String text) {
    int depth = 0;
    for (int at = text.length() - 1; at >= 0; at--) {
      depth += text.charAt(at) == ')' ? 1 : text.charAt(at) == '(' ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }

  private static boolean isSymbol(String factor) {
    return SYMBOLS.contains(factor.toLowerCase(Locale.ROOT));
  }
}
