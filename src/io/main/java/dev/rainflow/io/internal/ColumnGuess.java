package dev.rainflow.io.internal;

import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the time and counter columns of a table whose format does not mark them. */
final class ColumnGuess {
  /** Fewer rows rise evenly by chance too often. */
  private static final int MIN_ROWS = 4;

  /** Times are often printed with few digits, so their steps differ by this share. */
  private static final double STEP_TOLERANCE = 0.15;

  /** The headings of a table of cycles. They are compiled only for a table without time. */
  private static final class CycleNames {
    static final Pattern COUNT =
        Pattern.compile(
            "((number|no|num|n) (of )?|(cycle|half|full|cumulative|applied) )?"
                + "(counts?|cycles|occurrences|repeats|n ?i?|anzahl|lastspiele|zyklen|häufigkeit)");
    static final Pattern LEVEL =
        Pattern.compile(
            "range|ampl|stress|level|delta|δ|sigma|schwingbreite|spanne|^(from|load|s|ds)$");
  }

  private final List<Column> columns;
  private final double[][] previews;
  private final int[] readable;

  ColumnGuess(Table table) throws IOException {
    columns = table.columns();
    int[] indexes = new int[columns.size()];
    int count = 0;
    for (int i = 0; i < indexes.length; i++) {
      if (columns.get(i).kind() != Kind.OTHER) {
        indexes[count++] = i;
      }
    }
    readable = Arrays.copyOf(indexes, count);
    previews = new double[columns.size()][0];
    if (columns.size() > 1 && count > 0 && table.clock() instanceof Clock.Guess) {
      double[][] values = table.preview(readable);
      for (int i = 0; i < count; i++) {
        previews[readable[i]] = values[i];
      }
    }
  }

  /** Returns the columns that are time by kind or by name, the best axis first. */
  List<Integer> namedTimes() {
    List<Integer> strictlyRising = new ArrayList<>();
    List<Integer> rising = new ArrayList<>();
    List<Integer> others = new ArrayList<>();
    if (columns.size() > 1) {
      for (int index : readable) {
        if (isNamedTime(index)) {
          boolean rises = rises(previews[index]);
          // Stamps to the second repeat, where a column of elapsed time beside them does not.
          (rises ? (repeats(previews[index]) ? rising : strictlyRising) : others).add(index);
        }
      }
    }
    strictlyRising.addAll(rising);
    strictlyRising.addAll(others);
    return strictlyRising;
  }

  boolean isNamedTime(int index) {
    Column column = columns.get(index);
    return column.kind() == Kind.STAMPS
        || column.kind() == Kind.TIME
        || TimeUnits.namesTime(column.name(), column.unit())
        || (rises(previews[index]) && TimeUnits.mentionsTime(column.name(), column.unit()));
  }

  /** Returns the other rising columns that are named like the first of some times: X, X.1, X_2. */
  List<Integer> furtherTimes(List<Integer> times) {
    Column first = columns.get(times.getFirst());
    Set<Integer> known = new HashSet<>(times);
    List<Integer> further = new ArrayList<>();
    for (int index : readable) {
      Column column = columns.get(index);
      boolean mayLead =
          !known.contains(index) && !known.contains(index - 1) && index + 1 < columns.size();
      if (mayLead
          && (column.unit().isEmpty() || column.unit().equals(first.unit()))
          && isLike(index, times.getFirst())) {
        further.add(index);
        known.add(index);
      }
    }
    return further;
  }

  private boolean isLike(int index, int time) {
    String name = columns.get(index).name();
    if (name.isEmpty()) {
      // Without a name, only a table that stands apart, or the very same times, show it.
      boolean apart = index > 0 && columns.get(index - 1).kind() == Kind.OTHER;
      return columns.get(time).name().isEmpty()
          && risesEvenly(index)
          && (apart || startAlike(time, index));
    }
    return name.equals(columns.get(time).name())
        ? rises(previews[index])
        : risesEvenly(index)
            && (areNamedAlike(columns.get(index), columns.get(time))
                || TimeUnits.hasTimeWord(name));
  }

  /** Tells a second time axis from a date, a coarse clock or the same time written another way. */
  boolean mayBeSecondAxis(int index, int first) {
    Column column = columns.get(index);
    Column other = columns.get(first);
    if (areNamedAlike(column, other)) {
      return true;
    }
    boolean sameTime =
        (column.kind() == Kind.STAMPS) != (other.kind() == Kind.STAMPS)
            && Math.abs(span(index) - span(first)) <= STEP_TOLERANCE * span(first);
    return rises(previews[index]) && !repeats(previews[index]) && !sameTime;
  }

  /** Returns whether a column without a name rises as time does, and stands first in a pair. */
  boolean mayBeNamelessAxis(int index, int axis) {
    return axis == 0
        && index % 2 == 0
        && columns.size() % 2 == 0
        && columns.get(index).name().isEmpty()
        && risesEvenly(index);
  }

  /** Returns whether two time columns have one unit and origin, and the same first values. */
  boolean startAlike(int a, int b) {
    Column first = columns.get(a);
    Column second = columns.get(b);
    for (int row = 0; row < previews[a].length; row++) {
      if (previews[a][row] < previews[b][row] || previews[a][row] > previews[b][row]) {
        return false;
      }
    }
    return TimeUnits.unitOf(first).equals(TimeUnits.unitOf(second))
        && Objects.equals(first.origin(), second.origin())
        && Objects.equals(first.zone(), second.zone());
  }

  /** Returns a column of ranges or levels and one of their cycles, if the names say so. */
  int[] levelAndCount() {
    int level = -1;
    int count = -1;
    for (int index : readable) {
      String words = TimeUnits.words(columns.get(index).name());
      if (CycleNames.COUNT.matcher(words).matches()) {
        count = risesEvenly(index) ? count : index;
      } else if (level < 0 && CycleNames.LEVEL.matcher(words).find()) {
        level = index;
      }
    }
    return level < 0 || count < 0 ? new int[0] : new int[] {level, count};
  }

  /** Returns a column's first values, which may be none. */
  double[] preview(int index) {
    return previews[index];
  }

  /** Returns the first column that is no counter if it looks like time, or else -1. */
  int unnamedTime() {
    for (int i = 0; i + 1 < readable.length; i++) {
      int index = readable[i];
      if (!isCounter(index)) {
        String unit = columns.get(index).unit();
        boolean timeUnit = TimeUnits.seconds(unit).isPresent();
        boolean fits =
            timeUnit ? rises(previews[index]) : TimeUnits.isBlank(unit) && risesEvenly(index);
        return fits ? index : -1;
      }
    }
    return -1;
  }

  /** A column with a unit is a measurement, even if it climbs by one. */
  boolean isCounter(int index) {
    Column column = columns.get(index);
    double[] values = previews[index];
    if (column.kind() == Kind.COUNTER) {
      return true;
    }
    if (readable.length < 2
        || values.length < MIN_ROWS
        || !TimeUnits.isBlank(column.unit())
        || values[0] != Math.rint(values[0])) {
      return false;
    }
    for (int row = 1; row < values.length; row++) {
      if (values[row] - values[row - 1] != 1) {
        return false;
      }
    }
    return true;
  }

  private static boolean areNamedAlike(Column a, Column b) {
    return TimeUnits.unnumbered(a.name()).equals(TimeUnits.unnumbered(b.name()));
  }

  /** Returns the seconds that a time column's first values cover. */
  private double span(int index) {
    double[] times = previews[index];
    double unit = TimeUnits.seconds(TimeUnits.unitOf(columns.get(index))).orElse(1);
    return times.length == 0 ? 0 : (times[times.length - 1] - times[0]) * unit;
  }

  /** A few long steps are allowed, since a logger has outages. */
  private boolean risesEvenly(int index) {
    double[] values = previews[index];
    int length = values.length;
    while (length > 0 && Double.isNaN(values[length - 1])) {
      length--;
    }
    if (length < MIN_ROWS || !rises(values)) {
      return false;
    }
    double[] steps = new double[length - 1];
    for (int row = 0; row < steps.length; row++) {
      steps[row] = values[row + 1] - values[row];
    }
    Arrays.sort(steps);
    double median = steps[steps.length / 2];
    double longestButOutages = steps[steps.length - 1 - steps.length / 20];
    return median > 0
        && steps[0] >= median * (1 - STEP_TOLERANCE)
        && longestButOutages <= median * (1 + STEP_TOLERANCE);
  }

  /** Passes over missing values. */
  private static boolean rises(double[] values) {
    double first = Double.NaN;
    double last = Double.NaN;
    for (double value : values) {
      if (value < last) {
        return false;
      }
      last = Double.isNaN(value) ? last : value;
      first = Double.isNaN(first) ? value : first;
    }
    return last > first;
  }

  private static boolean repeats(double[] values) {
    for (int row = 1; row < values.length; row++) {
      if (values[row] == values[row - 1]) {
        return true;
      }
    }
    return false;
  }
}
