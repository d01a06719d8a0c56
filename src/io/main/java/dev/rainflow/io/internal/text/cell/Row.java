package dev.rainflow.io.internal.text.cell;

import dev.rainflow.io.internal.text.input.Line;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A line cut into cells, and what they look like. */
public final class Row {
  private static final Set<String> SUMMARIES =
      Set.of(
          "total",
          "totals",
          "subtotal",
          "grand total",
          "sum",
          "summe",
          "gesamt",
          "average",
          "avg",
          "mean",
          "mittelwert",
          "min",
          "minimum",
          "max",
          "maximum");

  public final Line line;
  public final List<String> cells;
  public final boolean isComment;

  /** The number of cells up to the last that is not empty. */
  public final int filled;

  public final int values;
  public final int texts;

  private final CellType[] types;

  public Row(Line line, Dialect dialect) {
    this.line = line;
    cells = dialect.split(line.text());
    types = new CellType[cells.size()];
    int last = -1;
    int valueCount = 0;
    int textCount = 0;
    for (int i = 0; i < types.length; i++) {
      types[i] = CellType.of(cells.get(i));
      last = types[i] == CellType.EMPTY ? last : i;
      valueCount += types[i].isValue() ? 1 : 0;
      textCount += types[i] == CellType.TEXT ? 1 : 0;
    }
    filled = last + 1;
    values = valueCount;
    texts = textCount;
    String start = cell(0);
    boolean marked =
        !start.isEmpty()
            && (startsComment(start.charAt(0))
                || start.startsWith("//")
                || start.startsWith("```"));
    boolean errorValue = type(0) == CellType.MISSING && (texts == 0 || start.length() > 3);
    isComment = marked && !(errorValue && !start.equals("#"));
  }

  public static boolean startsComment(int c) {
    return c == '#' || c == '%' || c == '!' || c == ';';
  }

  public long number() {
    return line.number();
  }

  public String cell(int column) {
    return column < types.length ? cells.get(column) : "";
  }

  public CellType type(int column) {
    return column < types.length ? types[column] : CellType.EMPTY;
  }

  /** Returns the column of the first number or stamp, or -1. */
  public int firstValue() {
    for (int column = 0; column < filled; column++) {
      if (types[column].isValue()) {
        return column;
      }
    }
    return -1;
  }

  public boolean hasCellsOf(Row other) {
    return cells.subList(0, filled).equals(other.cells.subList(0, other.filled));
  }

  /** Returns whether the row is labelled as a total, a mean or the like. */
  public boolean isSummary() {
    return type(0) == CellType.TEXT
        && SUMMARIES.contains(cell(0).toLowerCase(Locale.ROOT).replaceFirst(":$", ""));
  }

  /** Returns whether the row could name columns: it has several cells, not all alike. */
  public boolean couldBeNames() {
    Set<String> distinct = new HashSet<>(cells);
    distinct.remove("");
    return texts > 0 && distinct.size() > 1;
  }

  /** Returns the number of columns of numbers or stamps in which this row has what belongs. */
  public int matches(List<TextField> fields) {
    int count = 0;
    for (int column = 0; column < Math.min(filled, fields.size()); column++) {
      count += fields.get(column).holds(types[column]) ? 1 : 0;
    }
    return count;
  }

  /** Returns whether the row starts as a row of data does, even if later cells are bad. */
  public boolean startsAsData(List<TextField> fields) {
    for (int column = 0; column < Math.min(filled, fields.size()); column++) {
      TextField field = fields.get(column);
      CellType type = types[column];
      if (field.isRead() && type != CellType.EMPTY) {
        boolean spoilt = type == CellType.MISSING || type == CellType.GARBLED;
        return field.holds(type)
            || (spoilt && (texts == 0 || matches(fields) > 0 || !hasTextIn(fields)));
      }
    }
    return false;
  }

  /** Returns whether there are words where numbers or stamps belong. */
  public boolean hasTextIn(List<TextField> fields) {
    for (int column = 0; column < Math.min(filled, fields.size()); column++) {
      if (fields.get(column).isRead() && types[column] == CellType.TEXT) {
        return true;
      }
    }
    return false;
  }
}
