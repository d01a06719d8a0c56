package dev.rainflow.io.internal.text.guess;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.ReadOptions.DateOrder;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.ReadFailure;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.text.cell.CellType;
import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.Row;
import dev.rainflow.io.internal.text.cell.StampScanner;
import dev.rainflow.io.internal.text.cell.TextField;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextInput;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Settles the columns of dates and clock times: their order, their origin, and which pair up. */
public final class StampColumns {
  private final List<Row> body;
  private final Dialect dialect;
  private final String file;
  private final Remarks remarks;

  StampColumns(List<Row> body, Dialect dialect, String file, Remarks remarks) {
    this.body = body;
    this.dialect = dialect;
    this.file = file;
    this.remarks = remarks;
  }

  /** Returns the field for a first column of ISO dates, or null if its rows hold none. */
  public static @Nullable TextField yearFirst(TextInput input, int firstLine, Dialect dialect)
      throws IOException {
    StampScanner scanner = new StampScanner(DateOrder.YMD);
    List<Row> rows = LayoutGuess.firstRows(input, firstLine, dialect);
    for (Row row : rows) {
      if (row.cell(0).startsWith("-", 4) && scanner.reads(row.cell(0)) && scanner.hasDate) {
        return TextField.dates(scanner.seconds, scanner.zone());
      }
    }
    return rows.isEmpty() ? TextField.dates(0, null) : null;
  }

  /** Describes a field of stamps. */
  public static Column column(String name, TextField field, List<TextField> fields) {
    TextField dates = field.dateColumn() >= 0 ? fields.get(field.dateColumn()) : field;
    Column stamps = Column.stamps(name, null);
    return dates.type() == TextField.Type.DATE
        ? stamps.dated(Instant.ofEpochSecond(dates.origin()), dates.zone())
        : stamps;
  }

  /** Completes the fields that hold stamps, and returns the order of their dates. */
  DateOrder settle(List<TextField> fields, ReadOptions options) throws RecordingException {
    DateOrder order = options.dateOrder().orElse(null);
    if (order == null) {
      order = new DateOrderGuess(body, fields).settle(dialect, file, options, remarks);
    }
    StampScanner scanner = new StampScanner(order);
    for (int column = 0; column < fields.size(); column++) {
      if (fields.get(column).isStamp()) {
        fields.set(column, field(column, scanner));
      }
    }
    for (int column = 0; column < fields.size(); column++) {
      if (fields.get(column).type() == TextField.Type.CLOCK) {
        pair(column, fields, scanner);
      }
    }
    return order;
  }

  private TextField field(int column, StampScanner scanner) throws RecordingException {
    Row refused = body.getFirst();
    for (Row row : body) {
      if (!scanner.reads(row.cell(column))) {
        refused = row.type(column) == CellType.STAMP ? row : refused;
      } else if (scanner.hasDate) {
        if (scanner.zone() == null) {
          remarks.assume(
              "the dates in column " + (column + 1) + " name no zone, and are taken as UTC");
        }
        return TextField.dates(scanner.seconds, scanner.zone());
      } else {
        return new TextField(
            TextField.Type.CLOCK,
            0,
            -1,
            scanner.lacksHours ? StampScanner.HOUR : StampScanner.DAY,
            scanner.zone());
      }
    }
    throw new ReadFailure(
        file,
        dialect.place(refused.number())
            + ": "
            + Line.quote(refused.cell(column))
            + " is no date in the order of the others, or of ",
        option("--date-order"));
  }

  /** Joins clock times with the bare dates beside them. */
  private void pair(int clock, List<TextField> fields, StampScanner scanner) {
    scanner.reads(body.getFirst().cell(clock));
    long firstTime = scanner.seconds;
    boolean twoParts = scanner.clockParts == 2 && !scanner.lacksHours;
    for (int date : new int[] {clock - 1, clock + 1}) {
      boolean taken = date >= 1 && date < clock && fields.get(date - 1).dateColumn() == date;
      if (date >= 0 && date < fields.size() && !taken && isBareDates(date, fields, scanner)) {
        fields.set(
            date, TextField.dates(fields.get(date).origin() + firstTime, fields.get(clock).zone()));
        fields.set(clock, new TextField(TextField.Type.CLOCK, 0, date, 0, null));
        remarks.assume(
            "column " + (date + 1) + " holds the dates of the times in column " + (clock + 1));
        return;
      }
    }
    String which = "column " + (clock + 1);
    remarks.assume(
        which + " has times without dates; a long step back is taken as the clock starting again");
    if (twoParts) {
      remarks.note(
          which + " is read as hours:minutes; if it is minutes:seconds, give ", option("--rate"));
    }
  }

  private boolean isBareDates(int column, List<TextField> fields, StampScanner scanner) {
    boolean bare = fields.get(column).type() == TextField.Type.DATE;
    for (int i = 0; bare && i < body.size(); i++) {
      bare = !scanner.reads(body.get(i).cell(column)) || scanner.seconds % StampScanner.DAY == 0;
    }
    return bare;
  }
}
