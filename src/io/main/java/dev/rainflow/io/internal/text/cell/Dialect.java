package dev.rainflow.io.internal.text.cell;

import dev.rainflow.io.internal.spi.Limits;
import java.util.ArrayList;
import java.util.List;

/**
 * How lines are cut into cells.
 *
 * @param delimiter a blank stands for any run of blanks and tabs
 * @param isSheet whether the lines are a sheet's rows, whose cells cannot slip into other columns
 */
public record Dialect(char delimiter, boolean isSheet) {
  public static final Dialect BLANKS = of(' ');
  public static final Dialect SHEET = new Dialect('\t', true);

  /** One cell per line. No line holds its delimiter, which is no byte of UTF-8. */
  public static final Dialect LONE = of('\uffff');

  private static final int MAX_FIELD_CHARS = 40;

  public static Dialect of(char delimiter) {
    return new Dialect(delimiter, false);
  }

  public boolean isBlanks() {
    return delimiter == ' ';
  }

  /** Names a line in a message. */
  public String place(long line) {
    return (isSheet ? "row " : "line ") + line;
  }

  public String places(long first, long last) {
    return first == last ? place(first) : (isSheet ? "rows " : "lines ") + first + " to " + last;
  }

  /** Returns the cells without quotes and outer blanks. A stray quote is an ordinary character. */
  public List<String> split(String text) {
    List<String> cells = new ArrayList<>();
    cut(text, cells);
    return cells;
  }

  /** Returns whether a quoted cell is still open at the end of the text. */
  boolean endsInQuotes(String text) {
    return text.indexOf('"') >= 0 && cut(text, new ArrayList<>());
  }

  private boolean cut(String text, List<String> cells) {
    boolean open = false;
    for (int at = skipPadding(text, 0); cells.size() <= Limits.CHANNELS; ) {
      if (isBlanks() && at == text.length()) {
        break;
      }
      int close = text.startsWith("\"", at) ? closingQuote(text, at) : at;
      open |= close < 0;
      int end = cellEnd(text, Math.max(at, close));
      if (close > at && skipPadding(text, close + 1) >= end) {
        cells.add(strip(text.substring(at + 1, close).replace("\"\"", "\"")));
      } else {
        end = cellEnd(text, at);
        add(text.substring(at, end), cells);
      }
      if (end == text.length()) {
        break;
      }
      at = skipPadding(text, isBlanks() ? end : end + 1);
    }
    return open;
  }

  private void add(String cell, List<String> cells) {
    boolean halfOfDay = isBlanks() && (cell.equalsIgnoreCase("AM") || cell.equalsIgnoreCase("PM"));
    if (halfOfDay && !cells.isEmpty() && cells.getLast().contains(":")) {
      cells.add(cells.removeLast() + " " + cell);
    } else {
      cells.add(strip(cell));
    }
  }

  private int cellEnd(String text, int from) {
    int at = from;
    while (at < text.length()
        && text.charAt(at) != delimiter
        && !(isBlanks() && (text.charAt(at) == '\t' || startsAdjoiningNumber(text, from, at)))) {
      at++;
    }
    return at;
  }

  /** A minus sign may fill the only blank between fields of fixed width, as in 1.5E+00-2.5E+00. */
  private static boolean startsAdjoiningNumber(String text, int from, int at) {
    if (text.charAt(at) != '-' || at == from || at - from > MAX_FIELD_CHARS) {
      return false;
    }
    int point = at + 1;
    while (point < text.length() && NumberScanner.isDigit(text.charAt(point))) {
      point++;
    }
    String before = text.substring(from, at);
    return text.startsWith(".", point)
        && before.contains(".")
        && !Double.isNaN(Numerals.parse(before, '.'));
  }

  private int skipPadding(String text, int from) {
    int at = from;
    while (at < text.length()
        && (text.charAt(at) == ' ' || (text.charAt(at) == '\t' && delimiter != '\t'))) {
      at++;
    }
    return at;
  }

  private static int closingQuote(String text, int opening) {
    int at = text.indexOf('"', opening + 1);
    while (at >= 0 && text.startsWith("\"", at + 1)) {
      at = text.indexOf('"', at + 2);
    }
    return at;
  }

  private static String strip(String cell) {
    return cell.replace('\u00a0', ' ')
        .replace('\u202f', ' ')
        .replace("\u200b", "")
        .replace("\ufeff", "")
        .strip();
  }
}
