package dev.rainflow.io.internal.text.cell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.Set;

/** Reads a cell as a number, in any of the spellings that people use. */
public final class Numerals {
  private static final int MAX_CHARS = 1100;

  private static final Set<String> MISSING =
      Set.of(
          "nan",
          "nan(ind)",
          "nan(snan)",
          "na",
          "n/a",
          "n.a.",
          "null",
          "none",
          "nil",
          "nat",
          "inf",
          "infinity",
          "∞",
          "1.#inf",
          "1.#ind",
          "1.#qnan",
          "err",
          "error",
          "over",
          "overflow",
          "overload",
          "ol",
          "missing",
          "invalid",
          "#n/a",
          "#na",
          "#nv",
          "#name?",
          "?",
          ".");

  private Numerals() {}

  /** Returns the number, or NaN if the cell is none with this decimal mark. */
  public static double parse(String cell, char mark) {
    if (cell.isEmpty()) {
      return Double.NaN;
    }
    double plain = plain(cell, mark);
    if (!Double.isNaN(plain) || Character.isLetter(cell.charAt(0)) || cell.length() > MAX_CHARS) {
      return plain;
    }
    return plain(withExponentLetter(ungrouped(ascii(cell), mark), mark), mark);
  }

  /** Returns whether a cell is one of the marks for a missing or overflowing value. */
  public static boolean marksMissing(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    if (word.startsWith("#") && word.endsWith("!") && !word.contains(" ")) {
      return true;
    }
    if (word.replace('*', '-').replace('#', '-').replace("-", "").isEmpty()) {
      return true;
    }
    return MISSING.contains(
        word.startsWith("-") || word.startsWith("+") ? word.substring(1) : word);
  }

  private static double plain(String cell, char mark) {
    byte[] bytes = (cell + "\n").getBytes(ISO_8859_1);
    double[] value = new double[1];
    return new NumberScanner().scan(bytes, 0, mark, value, 0) == bytes.length - 1
        ? value[0]
        : Double.NaN;
  }

  /** Replaces typographic signs and blanks, and full-width forms. */
  private static String ascii(String cell) {
    char[] chars = cell.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      chars[i] =
          switch (c) {
            case '\u2212', '\u2013' -> '-';
            case '\u2009' -> ' ';
            case '\u2019' -> '\'';
            default -> c > '\uff00' && c < '\uff5f' ? (char) (c - '\uff00' + ' ') : c;
          };
    }
    return new String(chars);
  }

  /** Drops thousands separators, if they stand exactly where those belong. */
  private static String ungrouped(String cell, char mark) {
    int first = cell.startsWith("-") || cell.startsWith("+") ? 1 : 0;
    int at = endOfDigits(cell, first);
    if (at == first || at > first + 3 || at == cell.length() || cell.charAt(first) == '0') {
      return cell;
    }
    char separator = cell.charAt(at);
    if (separator == mark || ".,' ".indexOf(separator) < 0) {
      return cell;
    }
    StringBuilder digits = new StringBuilder().append(cell, 0, at);
    for (; at < cell.length() && cell.charAt(at) == separator; at += 4) {
      if (endOfDigits(cell, at + 1) != at + 4) {
        return cell;
      }
      digits.append(cell, at + 1, at + 4);
    }
    boolean hasExponent = endOfDigits(cell, at + 1) < cell.length();
    return hasExponent ? cell : digits.append(cell, at, cell.length()).toString();
  }

  /** Fortran leaves out the E before an exponent of three digits, as in 1.234-105. */
  private static String withExponentLetter(String cell, char mark) {
    int sign = cell.length() - 4;
    int point = cell.indexOf(mark);
    boolean bare =
        point >= 0
            && point <= 2
            && sign > point + 1
            && (cell.charAt(sign) == '-' || cell.charAt(sign) == '+')
            && cell.charAt(sign + 1) != '0';
    return bare ? cell.substring(0, sign) + "e" + cell.substring(sign) : cell;
  }

  private static int endOfDigits(String cell, int from) {
    int at = from;
    while (at < cell.length() && NumberScanner.isDigit(cell.charAt(at))) {
      at++;
    }
    return at;
  }
}
