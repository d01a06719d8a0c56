package dev.rainflow.io.internal.text.rows;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.text.cell.CellType;
import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.LineNotes;
import dev.rainflow.io.internal.text.cell.Row;
import dev.rainflow.io.internal.text.cell.TextField;
import dev.rainflow.io.internal.text.cell.TextLayout;
import org.jspecify.annotations.Nullable;

/** Judges rows that have more or fewer cells than their table. */
final class RowShape {
  private final TextLayout layout;
  private final LineNotes tally;

  RowShape(TextLayout layout, LineNotes tally) {
    this.layout = layout;
    this.tally = tally;
  }

  boolean isFull(Row row) {
    return row.cells.size() >= layout.minCells() && row.filled <= layout.maxCells();
  }

  /** Returns why a row's cells cannot be matched to columns, or null if they can. */
  @Nullable Message fault(Row row) {
    Dialect dialect = layout.dialect();
    boolean isShort = row.cells.size() < layout.minCells();
    boolean shifted = false;
    for (int column = 0; column < row.filled; column++) {
      boolean beyond = column >= layout.fields().size();
      if (!beyond
          && layout.fields().get(column).equals(TextField.TEXT)
          && row.type(column) == CellType.NUMBER) {
        tally.add(
            row, "has a number in column " + (column + 1) + ", which holds text and is not read");
      }
      boolean unread = beyond || layout.fields().get(column).type() == TextField.Type.VOID;
      if (unread && row.type(column) != CellType.EMPTY) {
        shifted |= row.filled > layout.maxCells() && beyond && row.type(column) != CellType.TEXT;
        shifted |= beyond && row.cells.size() > layout.maxCells() && row.type(column).isValue();
        if (!shifted || dialect.isSheet()) {
          tally.add(row, "has a cell outside the table's columns, which was left out");
          break;
        }
      }
    }
    shifted |= row.filled > layout.maxCells() && pushesValuesRight(row);
    if (!dialect.isSheet() && (shifted || (isShort && dialect.isBlanks()))) {
      return Message.of(
          "the line has "
              + row.filled
              + " cells where the table has "
              + layout.fields().size()
              + ", so they cannot be matched to columns (see ",
          option("--delimiter"),
          " and ",
          option("--decimal"),
          ")");
    }
    if (row.cells.size() > layout.maxCells()
        && row.filled < row.cells.size()
        && !dialect.isSheet()) {
      tally.add(
          row,
          "ends in more delimiters than the first rows do; its cells are matched from the left");
    }
    if (isShort && !dialect.isSheet()) {
      tally.add(row, "has too few cells, so its last columns are taken as empty");
    }
    return null;
  }

  /** Returns whether a value landed in a column of text, as a surplus delimiter makes it. */
  private boolean pushesValuesRight(Row row) {
    for (int column = 1; column < layout.fields().size(); column++) {
      if (!layout.fields().get(column).isRead() && row.type(column).isValue()) {
        return true;
      }
    }
    return false;
  }
}
