package dev.rainflow.io.internal;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Adjacent columns of a table that share a time axis, which is settled. */
final class TableLayout {
  private final ColumnRoles columns;
  private final int from;
  private final int to;
  private final Table table;
  private final FirstDate firstDate;
  private Clock clock;
  private double secondsPerUnit = 1;

  private TableLayout(
      String file, ColumnRoles columns, int from, int to, ReadOptions options, Remarks remarks)
      throws IOException {
    this.columns = columns;
    this.from = from;
    this.to = to;
    int time = from < to ? columns.timeOf[from] : -1;
    if (options.rate().isPresent()) {
      clock = new Clock.Even(0, 1 / options.rate().getAsDouble());
    } else if (time >= 0) {
      clock = new Clock.FromColumn(time);
      convertToSeconds(time, remarks);
    } else {
      clock = options.noTime() ? new Clock.None() : headerClock(remarks);
    }
    boolean severalTimes = clock instanceof Clock.FromColumn && columns.timeOf[to - 1] != time;
    table = severalTimes ? new EqualTimesTable(file, columns, time) : columns.table;
    firstDate = FirstDate.of(columns.table, clock, secondsPerUnit);
  }

  /** Cuts a table where its time axis changes. Time columns that start alike are one axis. */
  static List<TableLayout> byAxis(
      String file, ColumnRoles columns, ReadOptions options, Remarks remarks) throws IOException {
    List<TableLayout> layouts = new ArrayList<>();
    int[] times = columns.timeOf;
    int from = 0;
    for (int to = 1; to < times.length && options.rate().isEmpty(); to++) {
      if (times[to] != times[to - 1] && !columns.guess.startAlike(times[from], times[to])) {
        columns.table.expectSeveralPasses();
        layouts.add(new TableLayout(file, columns, from, to, options, remarks));
        from = to;
      }
    }
    layouts.add(new TableLayout(file, columns, from, times.length, options, remarks));
    return layouts;
  }

  Table table() {
    return table;
  }

  /** Returns any clock but a guess. */
  Clock clock() {
    return clock;
  }

  double secondsPerUnit() {
    return secondsPerUnit;
  }

  /** Returns the stated seconds per row, or the median of the first steps, or NaN. */
  double usualStep() throws IOException {
    if (!(clock instanceof Clock.FromColumn(int column))) {
      return clock instanceof Clock.Even even ? even.step() : Double.NaN;
    }
    double[] seen = columns.guess.preview(column);
    double[] times = seen.length > 0 ? seen : columns.table.preview(new int[] {column})[0];
    double[] steps =
        IntStream.range(1, times.length)
            .mapToDouble(row -> times[row] - times[row - 1])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length == 0 ? Double.NaN : steps[steps.length / 2] * secondsPerUnit;
  }

  List<TableChannel> channels(int layoutIndex) {
    List<TableChannel> channels = new ArrayList<>();
    for (int index = from; index < to; index++) {
      channels.add(channel(layoutIndex, index));
    }
    return channels;
  }

  private TableChannel channel(int tableIndex, int index) {
    Column column = table.columns().get(index);
    return new TableChannel(
        columns.firstNumber + index,
        columns.name(index),
        column.unit(),
        column.description(),
        columns.roles[index],
        table.rows(),
        clock instanceof Clock.Even even ? OptionalDouble.of(even.step()) : OptionalDouble.empty(),
        !(clock instanceof Clock.None),
        firstDate.local(),
        firstDate.zone(),
        clock instanceof Clock.FromColumn(int time)
            && table.columns().get(time).kind() == Kind.STAMPS,
        tableIndex,
        index);
  }

  private Clock headerClock(Remarks remarks) {
    if (!(columns.table.clock() instanceof Clock.Guess guess)) {
      return columns.table.clock();
    }
    Clock.Even stated = guess.stated();
    if (stated == null) {
      return new Clock.None();
    }
    BigDecimal step = new BigDecimal(stated.step(), MathContext.DECIMAL32).stripTrailingZeros();
    remarks.note(
        guess.where() + " gives the time step, " + step.toPlainString() + " s; ",
        option("--rate"),
        " overrides this");
    return stated;
  }

  private void convertToSeconds(int index, Remarks remarks) {
    Column column = columns.table.columns().get(index);
    if (column.kind() == Kind.STAMPS) {
      return;
    }
    String which = columns.describe(index);
    double[] times = columns.guess.preview(index);
    String unit = TimeUnits.unitOf(column);
    String epochUnit = TimeUnits.unitOfEpoch(column.name(), times);
    if (unit.isEmpty() && !epochUnit.isEmpty()) {
      unit = epochUnit;
      remarks.note(
          which + " has no unit, and by its size is taken to be in " + unit + "; ",
          option("--rate"),
          " overrides this");
    }
    OptionalDouble seconds = TimeUnits.seconds(unit);
    if (seconds.isPresent()) {
      secondsPerUnit = seconds.getAsDouble();
    } else if (unit.isEmpty() && TimeUnits.mayBeSpreadsheetDays(times)) {
      remarks.note(
          which + " has no unit, and is taken to be in seconds, though it starts like a",
          " spreadsheet's date; if it counts days, give ",
          option("--rate"));
    } else if (unit.isEmpty()) {
      remarks.assume(which + " has no unit, and is taken to be in seconds");
    } else {
      clock = new Clock.None();
      remarks.note(
          which + " is not used as time, since '" + unit + "' is no known unit of time; give ",
          option("--rate"));
    }
  }
}
