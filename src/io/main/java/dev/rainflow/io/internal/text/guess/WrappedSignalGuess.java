package dev.rainflow.io.internal.text.guess;

import dev.rainflow.io.internal.text.cell.Numerals;
import dev.rainflow.io.internal.text.cell.Row;
import java.util.List;

/** Judges whether nameless columns may be one signal that was written several values to a line. */
final class WrappedSignalGuess {
  private static final int MIN_COLUMNS = 3;
  private static final int MIN_ROWS = 4;

  /** Half the step of noise, as a share of the mean deviation. */
  private static final double LEAP = 0.7;

  private WrappedSignalGuess() {}

  /**
   * Channels change little from row to row. A wrapped signal leaps in every column, or else changes
   * less from the end of a line to the start of the next.
   */
  static boolean fits(List<Row> body, int width) {
    if (width < MIN_COLUMNS || body.size() < MIN_ROWS) {
      return false;
    }
    int rows = body.size() - (body.getLast().filled < width ? 1 : 0);
    boolean allLeap = width > MIN_COLUMNS || rows < body.size();
    double downFirst = 0;
    for (int column = 0; column < width && (allLeap || column == 0); column++) {
      double down = 0;
      double mean = 0;
      for (int row = 0; row < rows; row++) {
        mean += value(body, row, column) / rows;
      }
      double spread = 0;
      boolean rises = true;
      for (int row = 1; row < rows; row++) {
        double value = value(body, row, column);
        double step = value - value(body, row - 1, column);
        rises &= step > 0;
        down += Math.abs(step);
        spread += Math.abs(value - mean);
      }
      if (rises) {
        return false;
      }
      downFirst = column == 0 ? down : downFirst;
      allLeap &= down > spread * LEAP;
    }
    double across = 0;
    for (int row = 1; row < rows; row++) {
      across += Math.abs(value(body, row, 0) - value(body, row - 1, width - 1));
    }
    return allLeap || across < downFirst / 2;
  }

  private static double value(List<Row> body, int row, int column) {
    return Numerals.parse(body.get(row).cell(column).replace(',', '.'), '.');
  }
}
