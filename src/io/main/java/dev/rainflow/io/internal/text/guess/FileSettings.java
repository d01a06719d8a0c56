package dev.rainflow.io.internal.text.guess;

import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.text.cell.CellType;
import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.Numerals;
import dev.rainflow.io.internal.text.cell.Row;
import dev.rainflow.io.internal.text.cell.TextField;
import dev.rainflow.io.internal.text.input.Line;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the settings that instruments write above and beside a table, and the step among them. */
final class FileSettings {
  /** Settings end at least so many rows before the data do. */
  private static final int ROWS_BELOW = 4;

  private final Dialect dialect;
  private final Set<Double> steps = new HashSet<>();
  private double start;
  private String where = "";
  private boolean numbersRows;

  FileSettings(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Looks for a rate or a step in some cells of a row. */
  void add(Row row, List<String> cells) {
    String text = String.join(" ", cells).strip();
    state(row, text, StatedStep.in(text));
  }

  /** Returns a clock to be guessed, with the step if the settings agree on one. */
  Clock clock() {
    return steps.size() == 1
        ? new Clock.Guess(new Clock.Even(start, steps.iterator().next()), where)
        : new Clock.Guess();
  }

  /** Returns whether the first column counts the samples, whose step is in the header. */
  boolean numbersRows() {
    return numbersRows;
  }

  /**
   * Cuts off settings that stand right of the names and the units, as "Start,Increment" above their
   * values do in an oscilloscope's file.
   */
  void takeFromHeader(List<Row> above, List<Row> body, int width) {
    int last = above.size() - 1;
    if (last < 1 || width == 0) {
      return;
    }
    Row names = above.get(last - 1);
    Row units = above.get(last);
    boolean fits = names.values == 0 && names.filled == units.filled;
    if (!fits || units.firstValue() < width || names.isComment || units.isComment) {
      return;
    }
    for (int column = width; column < names.filled; column++) {
      take(units, names.cell(column), units.cell(column));
    }
    numbersRows =
        !steps.isEmpty()
            && body.size() > 1
            && number(body.get(1).cell(0)) - number(body.get(0).cell(0)) == 1;
    above.set(last - 1, firstCells(names, width));
    above.set(last, firstCells(units, width));
  }

  /**
   * Marks each column of labels that only the first rows fill, with the columns of their values and
   * units.
   */
  void takeFromBody(List<Row> body, List<TextField> fields) {
    for (int column = 0; column + 1 < fields.size(); column++) {
      int end = holdsLabels(body, column) ? column + 1 : column;
      while (end > column
          && end < Math.min(column + 3, fields.size())
          && follows(body, column, end)) {
        end++;
      }
      if (end - column > 1) {
        for (Row row : body) {
          add(
              row,
              List.of(
                  row.cell(column),
                  row.cell(column + 1),
                  end - column > 2 ? row.cell(column + 2) : ""));
        }
        for (int index = column; index < end; index++) {
          fields.set(index, TextField.of(TextField.Type.SETTINGS));
        }
        column = end - 1;
      }
    }
  }

  /** Marks the columns that hold one setting, in the first row, below its name. */
  void takeFromFirstRow(List<Row> body, Header header, List<TextField> fields) {
    for (int column = fields.size() - 1; column > 0 && body.size() > ROWS_BELOW; column--) {
      for (Row row : body.subList(1, body.size())) {
        if (row.type(column) != CellType.EMPTY) {
          return;
        }
      }
      if (take(body.getFirst(), header.name(column), body.getFirst().cell(column))) {
        fields.set(column, TextField.of(TextField.Type.SETTINGS));
      }
    }
  }

  /** Returns whether a named value is the start or the step of time. */
  private boolean take(Row row, String name, String cell) {
    double value = number(cell);
    if (name.equalsIgnoreCase("Start") && Double.isFinite(value)) {
      start = value;
      return true;
    }
    String text = name + " " + cell;
    double step = name.equalsIgnoreCase("Increment") ? value : StatedStep.in(text);
    state(row, text, step);
    return step > 0;
  }

  /** Labels differ, and fill most rows from the top to where they end. */
  private static boolean holdsLabels(List<Row> body, int column) {
    Set<String> labels = new HashSet<>();
    int end = 0;
    for (int i = 0; i < body.size(); i++) {
      Row row = body.get(i);
      if (row.type(column) != CellType.EMPTY) {
        if (row.type(column) != CellType.TEXT || !labels.add(row.cell(column))) {
          return false;
        }
        end = i + 1;
      }
    }
    return end > 0 && 2 * labels.size() >= end && end + ROWS_BELOW <= body.size();
  }

  /** Returns whether a column has cells, and only in rows with a label. */
  private static boolean follows(List<Row> body, int labels, int column) {
    boolean any = false;
    for (Row row : body) {
      if (row.type(column) != CellType.EMPTY && row.type(labels) == CellType.EMPTY) {
        return false;
      }
      any |= row.type(column) != CellType.EMPTY;
    }
    return any;
  }

  private static double number(String cell) {
    return Numerals.parse(cell.replace(',', '.'), '.');
  }

  private void state(Row row, String text, double step) {
    if (step > 0 && Double.isFinite(step) && steps.add(step)) {
      where = dialect.place(row.number()) + " (" + Line.quote(text) + ")";
    }
  }

  private Row firstCells(Row row, int count) {
    StringBuilder text = new StringBuilder();
    for (String cell : row.cells.subList(0, count)) {
      text.append(text.isEmpty() ? "" : dialect.delimiter());
      text.append('"').append(cell.replace("\"", "\"\"")).append('"');
    }
    return new Row(new Line(row.number(), text.toString()), dialect);
  }
}
