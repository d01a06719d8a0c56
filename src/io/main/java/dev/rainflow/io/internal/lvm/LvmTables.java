package dev.rainflow.io.internal.lvm;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.ReadOptions.DateOrder;
import dev.rainflow.io.ReadOptions.Decimal;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.TimeUnits;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Table;
import dev.rainflow.io.internal.text.cell.Notation;
import dev.rainflow.io.internal.text.cell.TextField;
import dev.rainflow.io.internal.text.cell.TextLayout;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextInput;
import dev.rainflow.io.internal.text.rows.TextTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Groups the columns of a measurement file by their time axis. */
final class LvmTables {
  private final LvmHeader header;
  private final ReadOptions options;
  private final Remarks remarks;
  private final boolean hasXColumns;

  LvmTables(LvmHeader header, ReadOptions options, Remarks remarks) {
    this.header = header;
    this.options = options;
    this.remarks = remarks;
    hasXColumns = !header.value("X_Columns", 1).equalsIgnoreCase("No");
  }

  List<Table> of(TextInput input) throws RecordingException {
    int count = header.names.size();
    if (count < 2) {
      throw input.error("line " + header.namesLine.number() + " names no channel");
    }
    TextTable.Body body =
        new TextTable.Body(
            input,
            layout(),
            () -> new LvmSegments(input, header, hasXColumns, remarks),
            options.threads(),
            remarks);
    List<Table> tables = new ArrayList<>();
    for (int first = hasXColumns ? 0 : 1, end; first < count; first = end) {
      Clock clock = clock(first);
      List<Column> columns = new ArrayList<>(List.of(column(first)));
      for (end = first + 1; end < count && sharesAxis(end, clock); end++) {
        columns.add(column(end));
      }
      tables.add(new TextTable(body, columns, first, clock));
    }
    if (tables.size() > 1) {
      input.expectSeveralPasses();
    }
    return tables;
  }

  private TextLayout layout() {
    int count = header.names.size();
    List<TextField> fields = new ArrayList<>(Collections.nCopies(count, TextField.NUMBER));
    fields.set(0, hasXColumns ? TextField.NUMBER : TextField.VOID);
    fields.add(TextField.TEXT);
    // Old files name no decimal mark, so their first fraction settles it.
    Decimal named =
        switch (header.value("Decimal_Separator", 1)) {
          case "," -> Decimal.COMMA;
          case "." -> Decimal.POINT;
          default -> null;
        };
    Notation notation = new Notation(options.decimal().orElse(named), false, DateOrder.YMD);
    int firstLine = Math.toIntExact(header.namesLine.number() + 1);
    return new TextLayout(
        header.dialect,
        notation,
        fields,
        count,
        count + 1,
        List.of(),
        firstLine,
        TextLayout.Style.ENDED,
        Double.NaN);
  }

  private boolean sharesAxis(int column, Clock clock) {
    return hasXColumns ? !isX(column) : clock(column).equals(clock);
  }

  private boolean isX(int column) {
    return hasXColumns && (column == 0 || header.names.get(column).equals(LvmHeader.X_VALUE));
  }

  private Column column(int index) {
    String name = header.names.get(index);
    return isX(index)
        ? Column.of(name, xUnit(index + 1), Kind.TIME)
        : Column.numbers(name, header.value("Y_Unit_Label", index));
  }

  private Clock clock(int first) {
    int channel = hasXColumns ? first + 1 : first;
    String dimension = header.value("X_Dimension", channel);
    if (!dimension.isEmpty() && !dimension.equalsIgnoreCase("Time")) {
      remarks.note("X is " + Line.quote(dimension) + " and not time, so there is no time axis");
      return new Clock.None();
    }
    if (hasXColumns) {
      return new Clock.FromColumn(0);
    }
    double unit = TimeUnits.seconds(xUnit(channel)).orElse(Double.NaN);
    double start = header.number("X0", channel) * unit;
    double step = header.number("Delta_X", channel) * unit;
    if (!(step > 0 && Double.isFinite(step))) {
      remarks.note(
          "the header gives no Delta_X in a unit of time, so there is no time axis; give ",
          option("--rate"));
      return new Clock.None();
    }
    return new Clock.Even(Double.isFinite(start) ? start : 0, step);
  }

  private String xUnit(int channel) {
    String unit = header.value("X_Unit_Label", channel);
    return unit.isEmpty() ? "s" : unit;
  }
}
