package dev.rainflow.io.internal.text.rows;

import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.text.cell.LineNotes;
import dev.rainflow.io.internal.text.cell.Row;
import dev.rainflow.io.internal.text.cell.TextField;
import dev.rainflow.io.internal.text.cell.TextLayout;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextOptions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides, in order, what the lines are that are no plain rows: rows with bad cells, comments,
 * repeated headers, footers or another table. Whatever it leaves out, it reports.
 */
final class SlowPathRows {
  /** Lines that do not start as data wait for what follows them, but only so many. */
  private static final int MAX_WAITING = 200;

  private static final String REPEATS_HEADER =
      "repeats the header and was left out, so the rows around it are joined";

  private static final String IS_COMMENT = "is a comment, and was left out";

  private final TextLayout layout;
  private final List<TextField> fields;
  private final Remarks remarks;
  private final CellReader cells;
  private final LineNotes tally = new LineNotes();
  private final RowShape shape;
  private final List<Row> header = new ArrayList<>();
  private final List<Row> waiting = new ArrayList<>();
  private final Deque<CellReader.Values> ready = new ArrayDeque<>();
  private long waitingChars;
  private @Nullable Line firstEmpty;
  private long emptyLines;
  private boolean ended;

  /**
   * A repeated header or a comment that stands apart from the rows above, until the row below it is
   * known.
   */
  private @Nullable Row headerApart;

  SlowPathRows(TextLayout layout, CellReader cells, Remarks remarks) {
    this.layout = layout;
    this.fields = layout.fields();
    this.cells = cells;
    this.remarks = remarks;
    this.shape = new RowShape(layout, tally);
    for (Line line : layout.header()) {
      header.add(new Row(line, layout.dialect()));
    }
  }

  /** Returns whether plain rows may pass unseen. */
  boolean isIdle() {
    return waiting.isEmpty() && firstEmpty == null && headerApart == null;
  }

  /** Returns whether another table has begun, so that this one has no more rows. */
  boolean hasEnded() {
    return ended;
  }

  CellReader.@Nullable Values poll() {
    return ready.poll();
  }

  void add(Row row) {
    if (ended) {
      return;
    }
    // A lone column's missing value is written as "", to tell it from an empty line.
    if (row.filled == 0 && !(fields.size() == 1 && row.line.text().contains("\""))) {
      firstEmpty = firstEmpty == null ? row.line : firstEmpty;
      emptyLines++;
    } else if (isHeader(row) && (row.hasCellsOf(header.getFirst()) || !hasWaitingNames())) {
      boolean apart = (firstEmpty != null || !waiting.isEmpty()) && !Double.isNaN(layout.reached());
      leaveOutWaiting();
      if (headerApart == null && apart) {
        headerApart = row;
      } else if (headerApart == null) {
        tally.add(row, REPEATS_HEADER);
      }
    } else if (row.isComment && firstEmpty != null && !Double.isNaN(layout.reached())) {
      leaveOutHeader();
      headerApart = row;
    } else if (row.isComment) {
      tally.add(row, IS_COMMENT);
    } else if (row.isSummary() && fields.getFirst().type() != TextField.Type.SETTINGS) {
      tally.add(row, "sums up other rows, and was left out");
    } else if (fields.size() == 1
        || (row.startsAsData(fields) && !mayBeTotal(row))
        || hasOnlyLabels(row)) {
      resume(row);
      if (!ended) {
        emit(row);
      }
    } else {
      waiting.add(row);
      waitingChars += row.line.text().length();
      if (waiting.size() == MAX_WAITING || waitingChars > Limits.LINE_BYTES) {
        resume(row);
      }
    }
  }

  /** Ends the table. What still waits is a footer, unless it is rows of one error mark. */
  void finish() {
    for (Row row : waiting) {
      if (row.values == 0 && row.filled == fields.size() && row.texts > 1 && !row.couldBeNames()) {
        emit(row);
      } else {
        tally.add(row, "follows the last row of data, and was left out");
      }
    }
    waiting.clear();
    leaveOutHeader();
  }

  void report() {
    tally.report(layout.dialect(), remarks);
  }

  private boolean isHeader(Row row) {
    for (Row known : header) {
      if (row.texts > 0 && row.hasCellsOf(known)) {
        return true;
      }
    }
    return false;
  }

  /** Another table may have the same units under other names. */
  private boolean hasWaitingNames() {
    for (Row row : waiting) {
      if (row.values == 0 && row.couldBeNames() && shape.isFull(row)) {
        return true;
      }
    }
    return false;
  }

  /** A total without a label stands apart from the rows, and leaves their first column empty. */
  private boolean mayBeTotal(Row row) {
    return firstEmpty != null && fields.getFirst().isRead() && row.cell(0).isEmpty();
  }

  /** Such a row has all its values missing. */
  private boolean hasOnlyLabels(Row row) {
    return shape.isFull(row)
        && row.values == 0
        && !row.hasTextIn(fields)
        && row.cells.size() > 1
        && !layout.dialect().isSheet();
  }

  /** Settles the waiting lines, now that the row after them is known. */
  private void resume(Row next) {
    Row names = otherNames(next);
    if (headerApart != null && layout.notation().parse(next.cell(0)) < layout.reached()) {
      // Another curve under the same names starts its axis again, where a new page would go on.
      names = headerApart;
      waiting.addFirst(names);
      headerApart = null;
    }
    leaveOutHeader();
    if (names != null) {
      remarks.note(
          "another table starts at "
              + layout.dialect().place(waiting.getFirst().number())
              + ", and was left out; ",
          TextOptions.headerLine(names.number()),
          " reads it");
      ended = true;
    } else {
      for (Row row : waiting) {
        if (shape.isFull(row) && (row.matches(fields) > 0 || row.texts > 1)) {
          tally.add(row, "starts with no value, but was read as a row of data");
          emit(row);
        } else {
          tally.add(row, "is no row of data, and was left out");
        }
      }
      if (firstEmpty != null) {
        tally.add(firstEmpty, emptyLines, "is empty, and was left out");
      }
    }
    forgetWaiting();
  }

  /** Returns the waiting line that names the columns of another table, if one does. */
  private @Nullable Row otherNames(Row next) {
    for (Row row : waiting) {
      boolean apart = firstEmpty != null || waiting.size() > 1 || next.filled != fields.size();
      boolean names = row.couldBeNames() || (next.filled == 1 && !shape.isFull(next));
      boolean mostlyText =
          row.values == 0 || firstEmpty != null || (row.texts > row.values && !shape.isFull(row));
      if (row.filled == next.filled && names && mostlyText && apart && next.values > 0) {
        return row;
      }
    }
    return null;
  }

  private void leaveOutHeader() {
    if (headerApart != null) {
      tally.add(headerApart, isHeader(headerApart) ? REPEATS_HEADER : IS_COMMENT);
    }
    headerApart = null;
  }

  private void leaveOutWaiting() {
    for (Row row : waiting) {
      tally.add(row, "is no row of data, and was left out");
    }
    forgetWaiting();
  }

  private void forgetWaiting() {
    waiting.clear();
    waitingChars = 0;
    firstEmpty = null;
    emptyLines = 0;
  }

  private void emit(Row row) {
    Message fault = shape.fault(row);
    ready.add(fault == null ? cells.read(row) : cells.spoilt(row, fault));
  }
}
