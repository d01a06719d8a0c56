package dev.rainflow.io.internal.text.guess;

import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.text.cell.CellType;
import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.Row;
import dev.rainflow.io.internal.text.cell.TextField;
import dev.rainflow.io.internal.text.input.Line;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** The names and units of a table's columns, and the lines that they came from. */
record Header(List<String> names, List<String> units, List<Line> lines) {
  static final Header NONE = new Header(List.of(), List.of(), List.of());

  String name(int column) {
    String name = column < names.size() ? names.get(column) : "";
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= '\u0300') {
        // macOS stores an accent apart from its letter, but nobody types it so.
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  String unit(int column) {
    String unit = column < units.size() ? Names.unbracket(units.get(column)) : "";
    String inName = unit.isEmpty() || unit.equals("-") ? HeaderUnits.inName(name(column)) : "";
    return inName.isEmpty() ? unit : inName;
  }

  /** Returns the number of columns up to the last with a name. */
  int width() {
    int width = names.size();
    while (width > 0 && names.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Returns whether a row only underlines or frames others. */
  static boolean isRule(Row row) {
    String text = row.line.text();
    for (int i = 0; i < text.length(); i++) {
      if ("-=_+|:~`, ;\t\"".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return text.contains("----")
        || text.contains("==")
        || text.contains("__")
        || text.contains("|-");
  }

  /** Cuts a header row into one cell for each of the fields, as far as that can be done. */
  static List<String> cells(Row row, Dialect dialect, List<TextField> fields) {
    String text = row.line.text().stripLeading();
    if (!row.isComment && !dialect.isBlanks()) {
      return row.cells;
    }
    int start = 0;
    while (row.isComment && start < text.length() && "#%!/;".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    // A lone # is also a name, that of a row number.
    boolean isName = row.cell(0).length() == 1 && row.filled == fields.size() && row.filled > 1;
    text = isName && !dialect.isBlanks() ? text : text.substring(start);
    if (!dialect.isBlanks()) {
      return dialect.split(text);
    }
    List<String> words = dialect.split(text);
    List<String> spaced = new ArrayList<>(Dialect.of('\t').split(text.replace("  ", "\t")));
    spaced.removeAll(List.of(""));
    for (List<String> cells : List.of(withUnitsJoined(words), spaced, words)) {
      if (cells.size() == fields.size()) {
        return cells;
      }
      boolean oneNameForStamp =
          cells.size() + 1 == fields.size()
              && fields.size() > 2
              && fields.get(0).isStamp()
              && fields.get(1).isStamp();
      if (oneNameForStamp) {
        List<String> padded = new ArrayList<>(cells);
        padded.addFirst("");
        return padded;
      }
    }
    return List.of();
  }

  /** Returns whether a row has a name for most columns that are read, and is no setting. */
  static boolean covers(Row row, Dialect dialect, List<TextField> fields) {
    List<String> cells = cells(row, dialect, fields);
    int read = 0;
    int named = 0;
    int words = 0;
    int needed = 0;
    for (int column = 0; column < fields.size(); column++) {
      if (fields.get(column).isRead()) {
        CellType type = CellType.of(column < cells.size() ? cells.get(column) : "");
        read++;
        named += type == CellType.EMPTY ? 0 : 1;
        words += type == CellType.TEXT || type == CellType.GARBLED ? 1 : 0;
        needed = column + 1;
      }
    }
    String first = cells.isEmpty() ? "" : cells.getFirst();
    boolean isSetting =
        first.endsWith(":")
            || first.endsWith("=")
            || first.startsWith("```")
            || cells.contains("=");
    boolean isRemark =
        row.isComment
            && (row.line.text().contains(": ")
                || (fields.size() == 1 && Dialect.BLANKS.split(first).size() > 2));
    boolean indexIsNameless = first.isEmpty() && named == read - 1;
    return !isSetting
        && !isRemark
        && (fields.isEmpty() || (words > 0 && (2 * named > read || indexIsNameless)))
        && (dialect.isSheet() || cells.size() >= needed);
  }

  private static List<String> withUnitsJoined(List<String> words) {
    List<String> cells = new ArrayList<>();
    boolean open = false;
    for (String word : words) {
      boolean opens = word.startsWith("(") || word.startsWith("[");
      boolean afterName = !cells.isEmpty() && Character.isLetter((cells.getLast() + " ").charAt(0));
      cells.add(open || (opens && afterName) ? cells.removeLast() + " " + word : word);
      open = (open || opens) && !word.endsWith(")") && !word.endsWith("]");
    }
    return cells;
  }
}
