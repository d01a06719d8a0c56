package dev.rainflow.io.internal.text.guess;

import dev.rainflow.io.internal.text.cell.CellType;
import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.Row;
import dev.rainflow.io.internal.text.cell.TextField;
import java.util.ArrayList;
import java.util.List;

/** Finds which of a file's first rows are the body of its table. */
final class BodyFinder {
  private static final int MAX_HEADER_ONLY_ROWS = 4;
  private static final int MAX_NAME_WORDS = 6;

  /** More lines of text than this part a table from the numbers above it. */
  private static final int MAX_INTERRUPTION = 3;

  private final List<Row> rows;
  private final Dialect dialect;
  private final boolean headerIsGiven;
  private final List<Row> body = new ArrayList<>();
  private List<TextField> fields = List.of();
  private int start;
  private int runEnd;

  BodyFinder(List<Row> rows, Dialect dialect, boolean headerIsGiven) {
    this.rows = rows;
    this.dialect = dialect;
    this.headerIsGiven = headerIsGiven;
    start = findRun();
    if (start < rows.size()) {
      fields = FieldGuess.fieldsOf(rows.subList(start, runEnd), dialect);
      extendUpwards();
      collectBody();
    }
  }

  List<Row> above() {
    return rows.subList(0, start);
  }

  /** Returns the rows of data, without the other lines between them. */
  List<Row> body() {
    return body;
  }

  /** Returns a first idea of the columns. */
  List<TextField> fields() {
    return fields;
  }

  /** Prose, markup and code hold a few lines of numbers too. */
  boolean isTable() {
    int others = 0;
    for (Row row : rows) {
      others += row.filled > 0 && !row.isComment ? 1 : 0;
    }
    others -= body.size();
    String opening = rows.isEmpty() ? "" : rows.getFirst().line.text().strip();
    boolean markup = opening.startsWith("<") || opening.equals("{") || opening.startsWith("{\"");
    boolean enough = body.size() >= 10 || others <= 4 + 8 * body.size();
    return !body.isEmpty() && (headerIsGiven || (enough && !markup));
  }

  boolean isOnlyHeader() {
    int filled = 0;
    for (Row row : rows) {
      filled += row.filled > 0 ? 1 : 0;
      for (String cell : row.cells) {
        if (cell.endsWith(".") || Dialect.BLANKS.split(cell).size() > MAX_NAME_WORDS) {
          return false;
        }
      }
    }
    return body.isEmpty() && filled <= MAX_HEADER_ONLY_ROWS;
  }

  /** A long list of settings, each a label and a value, looks like such a table. */
  boolean startsWithLabels() {
    return !fields.isEmpty() && fields.getFirst().type() == TextField.Type.TEXT;
  }

  /** Returns where the first run of like rows starts that is not dwarfed by another. */
  private int findRun() {
    List<int[]> runs = new ArrayList<>();
    int heaviest = 0;
    Row previous = null;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.filled == 0 || row.isComment) {
        continue;
      }
      boolean counts = row.values > 0 ? !isProse(row) : row.texts == 0 && !Header.isRule(row);
      if (counts) {
        if (previous == null || !areAlike(previous, row)) {
          runs.add(new int[] {i, i, 0});
        }
        int[] run = runs.getLast();
        run[1] = i + 1;
        run[2] += weight(row);
        heaviest = Math.max(heaviest, run[2]);
      }
      previous = counts ? row : null;
    }
    for (int[] run : runs) {
      // Below a header that was named, even a short table is the one that is meant.
      boolean meant = headerIsGiven && run[1] - run[0] > 1 && rows.get(run[0]).values > 0;
      if (meant || 2L * run[2] > heaviest) {
        runEnd = run[1];
        return run[0];
      }
    }
    return rows.size();
  }

  /** Rows of several values weigh most, labelled ones less, and those of missing values least. */
  private static int weight(Row row) {
    return row.values == 0 ? 1 : Math.min(row.values, 4) * (row.type(0) == CellType.TEXT ? 8 : 32);
  }

  private boolean isProse(Row row) {
    return dialect.isBlanks() && (row.texts > 2 * row.values || row.cells.contains("="));
  }

  private static boolean areAlike(Row a, Row b) {
    int first = a.firstValue();
    return first == b.firstValue()
        && (first < 0 || a.type(first) == b.type(first))
        && (a.filled == b.filled || a.values == b.values || a.cells.size() == b.cells.size());
  }

  /** Takes in the rows above the run that a bad cell, a remark or a repeated header cut off. */
  private void extendUpwards() {
    int interruption = 0;
    for (int i = start - 1; i >= 0 && interruption <= MAX_INTERRUPTION; i--) {
      Row row = rows.get(i);
      if (row.filled == 0 || row.isComment || Header.isRule(row)) {
        continue;
      }
      if (isData(i, interruption == 0)) {
        start = i;
        interruption = 0;
      } else if (isWide(row) && row.couldBeNames() && !comesEarlier(i) && !isAmidData(i)) {
        return;
      } else {
        interruption++;
      }
    }
  }

  private boolean isData(int index, boolean adjoins) {
    Row row = rows.get(index);
    boolean belowNames = index > 0 ? isNames(rows.get(index - 1)) : headerIsGiven;
    if (row.startsAsData(fields)) {
      boolean clean = !row.hasTextIn(fields);
      boolean hasValues = row.matches(fields) > 0;
      // Settings that are not available look like missing values, but stand apart from the rows.
      boolean near = index < MAX_INTERRUPTION || row.number() + 1 == rows.get(start).number();
      if (!hasValues && !(adjoins && near)) {
        return false;
      }
      if (belowNames) {
        return hasValues || (clean && !HeaderUnits.isUnitRow(row.cells));
      }
      // A title can start with a date or a number, and a name can end in one.
      boolean named =
          fields.size() == 1
              && row.type(0) == CellType.GARBLED
              && index == 0
              && Character.isLetter(row.cell(0).charAt(0));
      return isWide(row) && !named && (clean || (adjoins && 2 * row.matches(fields) >= row.filled));
    }
    return adjoins && belowNames && isWide(row) && 2 * row.matches(fields) >= row.filled;
  }

  private boolean isAmidData(int index) {
    Row row = rows.get(index);
    return index > 0
        && 2 * row.matches(fields) >= row.filled
        && rows.get(index - 1).startsAsData(fields)
        && isWide(rows.get(index - 1));
  }

  private boolean isNames(Row row) {
    return row.texts > 0
        && row.values == 0
        && isWide(row)
        && row.filled >= TextField.countToLastRead(fields);
  }

  private boolean isWide(Row row) {
    int needed = TextField.countToLastRead(fields);
    return dialect.isSheet()
        ? 2 * row.filled > needed
        : row.cells.size() >= needed && (row.filled > 1 || needed <= 1 || row.values > 0);
  }

  private boolean comesEarlier(int index) {
    for (int i = 0; i < index; i++) {
      if (rows.get(i).hasCellsOf(rows.get(index))) {
        return true;
      }
    }
    return false;
  }

  private void collectBody() {
    for (int i = start; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.isComment || row.filled == 0 || (row.isSummary() && i > start)) {
        continue;
      }
      if (i == start || row.startsAsData(fields) || (i < runEnd && row.values > 0)) {
        body.add(row);
      } else if (i >= runEnd && row.values < row.texts && row.couldBeNames() && !comesEarlier(i)) {
        return;
      }
    }
  }
}
