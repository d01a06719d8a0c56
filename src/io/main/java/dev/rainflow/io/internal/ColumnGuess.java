package dev.rainflow.io.internal;

import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the time and counter columns of a table whose format does not mark them. */
final class ColumnGuess {
  /** Fewer rows rise evenly by chance too often. */
  private static final int MIN_ROWS = 4;

  /** Times are often printed with few digits, so their steps differ by this share. */
  private static final double STEP_TOLERANCE = 0.15;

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
    if (columns.size() > 1 && count > 0) {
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
        Column column = columns.get(index);
        boolean marked = column.kind() == Kind.STAMPS || column.kind() == Kind.TIME;
        boolean rises = rises(previews[index]);
        if (marked
            || TimeUnits.namesTime(column.name(), column.unit())
            || (rises && TimeUnits.mentionsTime(column.name(), column.unit()))) {
          // Stamps to the second repeat, where a column of elapsed time beside them does not.
          (rises ? (repeats(previews[index]) ? rising : strictlyRising) : others).add(index);
        }
      }
    }
    strictlyRising.addAll(rising);
    strictlyRising.addAll(others);
    return strictlyRising;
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

  /** A few long steps are allowed, since a logger has outages. */
  private boolean risesEvenly(int index) {
    double[] values = previews[index];
    if (values.length < MIN_ROWS) {
      return false;
    }
    double[] steps = new double[values.length - 1];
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
