package dev.rainflow.io.internal.text.guess;

import dev.rainflow.io.internal.text.cell.CellType;
import dev.rainflow.io.internal.text.cell.Numerals;
import dev.rainflow.io.internal.text.cell.Row;
import java.util.List;

/** Judges whether the first row of a table without a header holds data, or names or counts. */
final class NumericHeaderGuess {
  private static final int ROWS_TO_STAND_OUT_FROM = 16;

  private NumericHeaderGuess() {}

  /** Returns whether the first row ends in a whole number, and all others in a fraction there. */
  static boolean isWholeAboveFractions(List<Row> body) {
    if (body.size() < 3 || body.getFirst().texts > 0 || body.getFirst().type(0) == CellType.STAMP) {
      return false;
    }
    int last = body.getFirst().filled - 1;
    for (Row row : body.subList(1, body.size())) {
      if (!isFraction(row.cell(last))) {
        return false;
      }
    }
    return body.getFirst().type(last) == CellType.NUMBER && !isFraction(body.getFirst().cell(last));
  }

  /** Returns whether a row is 0,1,2 or ,0,1, as pandas names columns. */
  static boolean countsColumns(Row row) {
    int skipped = row.cell(0).isEmpty() ? 1 : 0;
    boolean counts = row.filled + skipped > 2;
    for (int column = skipped; column < row.filled; column++) {
      counts &= row.cell(column).equals(Integer.toString(column - skipped));
    }
    return counts;
  }

  /**
   * Time starts at its least value, so in the first of several columns only a greater one tells.
   */
  static boolean standsOut(List<Row> body) {
    int last = body.getFirst().filled - 1;
    return body.size() >= ROWS_TO_STAND_OUT_FROM
        && (exceeds(body, last, 1) || exceeds(body, last, -1) || exceeds(body, 0, 1));
  }

  private static boolean exceeds(List<Row> body, int column, int sign) {
    double first = sign * value(body.getFirst(), column);
    for (Row row : body.subList(1, body.size())) {
      if (!(first > sign * value(row, column))) {
        return false;
      }
    }
    return true;
  }

  private static double value(Row row, int column) {
    return Numerals.parse(row.cell(column).replace(',', '.'), '.');
  }

  private static boolean isFraction(String cell) {
    return cell.contains(".") || cell.contains(",");
  }
}
