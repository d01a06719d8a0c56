package dev.rainflow.io.internal;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.Channel.Role;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Settles what each column of a table is, and which time column it goes by. */
final class ColumnRoles {
  private static final Pattern COUNTER_NAME =
      Pattern.compile(
          "#|\\b(i|n|id|no|nr|num|number|idx|index|row|record|sample|scan|count|counter|step|unnamed)s?\\b");

  final Table table;
  final int firstNumber;
  final Role[] roles;
  final ColumnGuess guess;

  /** For each column, the index of its time column, or -1. */
  final int[] timeOf;

  private final Remarks remarks;
  private final List<Integer> requested;

  ColumnRoles(Table table, int firstNumber, ReadOptions options, Remarks remarks)
      throws IOException {
    this.table = table;
    this.firstNumber = firstNumber;
    this.remarks = remarks;
    roles = new Role[table.columns().size()];
    for (int i = 0; i < roles.length; i++) {
      roles[i] =
          switch (table.columns().get(i).kind()) {
            case NUMBERS -> Role.DATA;
            case STAMPS, TIME -> Role.TIME;
            case COUNTER -> Role.COUNTER;
            case OTHER -> Role.OTHER;
          };
    }
    guess = new ColumnGuess(table);
    requested = options.time().isPresent() ? find(options.time().get()) : List.of();
    List<Integer> axes =
        table.clock() instanceof Clock.FromColumn(int column) ? List.of(column) : List.of();
    if (table.clock() instanceof Clock.Guess) {
      axes = options.noTime() ? axes : guessTimes(options.time().isEmpty());
      guessCounters();
      if (axes.isEmpty() && roles.length > 1) {
        mentionCycleTable();
      }
    }
    for (int index : requested) {
      roles[index] = Role.TIME;
    }
    axes = options.noTime() ? List.of() : requested.isEmpty() ? axes : requested;
    timeOf = assign(axes);
    if (table.clock() instanceof Clock.Guess && requested.isEmpty()) {
      tellTimes();
    }
  }

  boolean hasRequestedTime() {
    return !requested.isEmpty();
  }

  /** Returns a column's name, or its number if it has none. */
  String name(int index) {
    String name = table.columns().get(index).name();
    return name.isEmpty() ? Integer.toString(firstNumber + index) : name;
  }

  String describe(int index) {
    String name = table.columns().get(index).name();
    return "column " + (firstNumber + index) + (name.isEmpty() ? "" : " (" + name + ")");
  }

  /** Marks the columns of time, and returns those that may be an axis, the best first. */
  private List<Integer> guessTimes(boolean needsAxis) {
    List<Integer> times = guess.namedTimes();
    int unnamed = times.isEmpty() && needsAxis ? guess.unnamedTime() : -1;
    if (unnamed >= 0) {
      times.add(unnamed);
    }
    if (times.isEmpty()) {
      return times;
    }
    times.addAll(guess.furtherTimes(times));
    List<Integer> axes = new ArrayList<>();
    for (int index : times) {
      roles[index] = Role.TIME;
      if (axes.isEmpty() || guess.mayBeSecondAxis(index, axes.getFirst())) {
        axes.add(index);
      }
    }
    return needsAxis ? axes : List.of();
  }

  private void guessCounters() {
    boolean hasNames = hasNames();
    for (int index = 0; index < roles.length; index++) {
      if (roles[index] == Role.DATA && guess.isCounter(index)) {
        roles[index] = Role.COUNTER;
        String words = TimeUnits.words(table.columns().get(index).name());
        // Among named columns, only a row index goes without a name.
        tell(
            words.isEmpty() ? hasNames : COUNTER_NAME.matcher(words).find(),
            describe(index),
            " starts with consecutive integers, so it is taken as a record counter (",
            option("-c", "choosing it"),
            " counts it)");
      }
    }
  }

  /**
   * Gives each column the best axis among the time columns nearest on its left, or on its right
   * where each time column follows its data. Without one there, it has the best of all.
   */
  private int[] assign(List<Integer> axes) {
    int[] times = new int[roles.length];
    Arrays.fill(times, axes.isEmpty() ? -1 : axes.getFirst());
    if (axes.size() < 2) {
      return times;
    }
    List<Role> order = Arrays.asList(roles);
    boolean follows =
        order.indexOf(Role.DATA) < order.indexOf(Role.TIME)
            && order.lastIndexOf(Role.DATA) < order.lastIndexOf(Role.TIME);
    int[] ranks = new int[roles.length];
    for (int rank = 0; rank < axes.size(); rank++) {
      ranks[axes.get(rank)] = axes.size() - rank;
    }
    int current = axes.getFirst();
    int best = -1;
    int unassigned = 0;
    int served = 0;
    for (int n = 0; n < roles.length; n++) {
      int index = follows ? roles.length - 1 - n : n;
      best = ranks[index] > (best < 0 ? 0 : ranks[best]) ? index : best;
      if (roles[index] == Role.DATA) {
        served += best < 0 ? 0 : 1;
        current = best < 0 ? current : best;
        best = -1;
      }
      for (;
          unassigned <= n && (roles[index] == Role.DATA || n == roles.length - 1);
          unassigned++) {
        times[follows ? roles.length - 1 - unassigned : unassigned] = current;
      }
    }
    if (served < 2) {
      Arrays.fill(times, axes.getFirst());
    }
    return times;
  }

  private void tellTimes() {
    for (int index = 0; index < roles.length; index++) {
      if (timeOf[index] == index) {
        boolean named = guess.isNamedTime(index);
        boolean alone = timeOf[0] == timeOf[roles.length - 1];
        tell(
            named || (table.columns().get(index).name().isEmpty() && !mayBeRowIndex(index)),
            describe(index) + (named ? " is" : " rises steadily, so it is"),
            " taken as time" + (alone ? " (" : " for the channels beside it ("),
            option("--time NAME or --time none", "time(...) or noTime()"),
            " overrides this)");
      } else if (roles[index] == Role.DATA && guess.mayBeNamelessAxis(index, timeOf[index])) {
        remarks.note(
            describe(index) + " rises steadily, and is counted; if it is the time of the next, ",
            option("--time " + name(index), "time(\"" + name(index) + "\")"),
            " says so");
      }
    }
  }

  /** pandas writes its index without a name, and a thinned table keeps its rows' old numbers. */
  private boolean mayBeRowIndex(int index) {
    return hasNames() && Arrays.stream(guess.preview(index)).allMatch(value -> value % 1 == 0);
  }

  private boolean hasNames() {
    for (Column column : table.columns()) {
      if (!column.name().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private void mentionCycleTable() {
    int[] pair = guess.levelAndCount();
    if (pair.length > 0) {
      remarks.note(
          describe(pair[0]) + " and " + describe(pair[1]),
          " look like a table of cycles, but each column is counted as a signal; ",
          option("--spectrum on del and damage", "CycleTable"),
          " reads such a table");
    }
  }

  /** A guess that the column's name does not back could hide a load, so every command tells it. */
  private void tell(boolean safe, Object... sentence) {
    if (safe) {
      remarks.assume(sentence);
    } else {
      remarks.note(sentence);
    }
  }

  /** Returns the columns that fit a name best. "time #3" is column 3, if it is called time. */
  private List<Integer> find(String name) {
    List<Integer> found = new ArrayList<>();
    int best = 1;
    for (int index = 0; index < roles.length; index++) {
      int fit = roles[index] == Role.OTHER ? 0 : fit(index, name);
      if (fit > best) {
        found.clear();
        best = fit;
      }
      if (fit == best) {
        found.add(index);
      }
    }
    // Only a guessed clock may be several columns.
    return found.size() > 1 && !(table.clock() instanceof Clock.Guess)
        ? found.subList(0, 1)
        : found;
  }

  private int fit(int index, String wanted) {
    String known = name(index);
    String number = " #" + (firstNumber + index);
    if (known.equalsIgnoreCase(wanted)) {
      return known.equals(wanted) ? 4 : 3;
    }
    String words = TimeUnits.words(known);
    if (words.equals(TimeUnits.words(wanted))) {
      return 2;
    }
    return wanted.endsWith(number)
            && words.equals(TimeUnits.words(wanted.substring(0, wanted.length() - number.length())))
        ? 1
        : 0;
  }
}
