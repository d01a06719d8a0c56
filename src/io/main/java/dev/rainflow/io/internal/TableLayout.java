package dev.rainflow.io.internal;

import dev.rainflow.io.Channel.Role;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** A table with its time axis and the role of each column settled. */
final class TableLayout {
  private static final Pattern COUNTER_NAME =
      Pattern.compile(
          "^$|#|\\b(i|n|id|no|nr|num|number|idx|index|row|record|sample|scan|count|counter|step|unnamed)s?\\b");

  private final Table table;
  private final int firstNumber;
  private final Role[] roles;
  private Clock clock;
  private double secondsPerUnit = 1;
  private boolean hasRequestedTime;
  private final FirstDate firstDate;

  TableLayout(Table table, int firstNumber, ReadOptions options, Remarks remarks)
      throws IOException {
    this.table = table;
    this.firstNumber = firstNumber;
    this.clock = table.clock();
    this.roles = new Role[table.columns().size()];
    for (int i = 0; i < roles.length; i++) {
      roles[i] =
          switch (table.columns().get(i).kind()) {
            case NUMBERS -> Role.DATA;
            case STAMPS, TIME -> Role.TIME;
            case COUNTER -> Role.COUNTER;
            case OTHER -> Role.OTHER;
          };
    }
    ColumnGuess guess = clock instanceof Clock.Guess ? new ColumnGuess(table) : null;
    if (guess != null) {
      guess(guess, options, remarks);
    }
    override(options);
    if (clock instanceof Clock.FromColumn(int column)) {
      convertToSeconds(column, guess == null ? new double[0] : guess.preview(column), remarks);
    }
    firstDate = FirstDate.of(table, clock, secondsPerUnit);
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

  boolean hasRequestedTime() {
    return hasRequestedTime;
  }

  TableChannel channel(int tableIndex, int index) {
    Column column = table.columns().get(index);
    return new TableChannel(
        firstNumber + index,
        name(index),
        column.unit(),
        column.description(),
        roles[index],
        table.rows(),
        clock instanceof Clock.Even even ? OptionalDouble.of(even.step()) : OptionalDouble.empty(),
        !(clock instanceof Clock.None),
        firstDate.local(),
        firstDate.zone(),
        tableIndex,
        index);
  }

  private String name(int index) {
    String name = table.columns().get(index).name();
    return name.isEmpty() ? Integer.toString(firstNumber + index) : name;
  }

  private void guess(ColumnGuess guess, ReadOptions options, Remarks remarks) {
    clock = new Clock.None();
    if (!options.noTime()) {
      List<Integer> named = guess.namedTimes();
      for (int index : named) {
        roles[index] = Role.TIME;
      }
      if (options.time().isEmpty()) {
        int axis = named.isEmpty() ? guess.unnamedTime() : named.getFirst();
        if (axis >= 0) {
          roles[axis] = Role.TIME;
          clock = new Clock.FromColumn(axis);
          tell(
              remarks,
              !named.isEmpty() || table.columns().get(axis).name().isEmpty(),
              describe(axis)
                  + (named.isEmpty() ? " rises steadily, so it is" : " is")
                  + " taken as time (--time NAME or --time none overrides this)");
        }
      }
    }
    for (int index = 0; index < roles.length; index++) {
      if (roles[index] == Role.DATA && guess.isCounter(index)) {
        roles[index] = Role.COUNTER;
        String words = TimeUnits.words(table.columns().get(index).name());
        tell(
            remarks,
            COUNTER_NAME.matcher(words).find(),
            describe(index)
                + " starts with consecutive integers, so it is taken as a record counter (-c counts it)");
      }
    }
  }

  /** A guess that the column's name does not back could hide a load, so every command tells it. */
  private static void tell(Remarks remarks, boolean safe, String sentence) {
    if (safe) {
      remarks.assume(sentence);
    } else {
      remarks.note(sentence);
    }
  }

  private void override(ReadOptions options) {
    if (options.noTime()) {
      clock = new Clock.None();
    }
    int requested = options.time().isPresent() ? find(options.time().get()) : -1;
    if (requested >= 0) {
      roles[requested] = Role.TIME;
      clock = new Clock.FromColumn(requested);
      hasRequestedTime = true;
    }
    if (options.rate().isPresent()) {
      clock = new Clock.Even(0, 1 / options.rate().getAsDouble());
    }
  }

  private int find(String name) {
    int found = -1;
    int best = 0;
    for (int index = 0; index < roles.length; index++) {
      String known = name(index);
      int fit =
          known.equals(name)
              ? 3
              : known.equalsIgnoreCase(name)
                  ? 2
                  : TimeUnits.words(known).equals(TimeUnits.words(name)) ? 1 : 0;
      if (roles[index] != Role.OTHER && fit > best) {
        found = index;
        best = fit;
      }
    }
    return found;
  }

  private void convertToSeconds(int index, double[] times, Remarks remarks) {
    Column column = table.columns().get(index);
    if (column.kind() == Kind.STAMPS) {
      return;
    }
    String unit =
        TimeUnits.isBlank(column.unit()) ? TimeUnits.unitInName(column.name()) : column.unit();
    String epochUnit = TimeUnits.unitOfEpoch(column.name(), times);
    if (unit.isEmpty() && !epochUnit.isEmpty()) {
      unit = epochUnit;
      remarks.note(
          describe(index)
              + " has no unit, and by its size is taken to be in "
              + unit
              + "; --rate overrides this");
    }
    OptionalDouble seconds = TimeUnits.seconds(unit);
    if (seconds.isPresent()) {
      secondsPerUnit = seconds.getAsDouble();
    } else if (unit.isEmpty() && TimeUnits.mayBeSpreadsheetDays(times)) {
      remarks.note(
          describe(index)
              + " has no unit, and is taken to be in seconds, though it starts like a spreadsheet's date; if it counts days, give --rate");
    } else if (unit.isEmpty()) {
      remarks.assume(describe(index) + " has no unit, and is taken to be in seconds");
    } else {
      clock = new Clock.None();
      remarks.note(
          describe(index)
              + " is not used as time, since '"
              + unit
              + "' is no known unit of time; give --rate");
    }
  }

  private String describe(int index) {
    String name = table.columns().get(index).name();
    return "column " + (firstNumber + index) + (name.isEmpty() ? "" : " (" + name + ")");
  }
}
