package dev.rainflow.io.internal.text.rows;

import java.util.Arrays;

/** The line numbers of a block's rows, kept as runs of rows on neighbouring lines. */
final class RowLines {
  private int[] firstRows = new int[16];
  private long[] firstLines = new long[16];
  private int runs;

  void clear() {
    runs = 0;
  }

  /** Starts a run. Rows must rise. */
  void add(int row, long line) {
    if (runs == firstRows.length) {
      firstRows = Arrays.copyOf(firstRows, 2 * runs);
      firstLines = Arrays.copyOf(firstLines, 2 * runs);
    }
    firstRows[runs] = row;
    firstLines[runs++] = line;
  }

  long lineOf(int row) {
    int found = Arrays.binarySearch(firstRows, 0, runs, row);
    int run = found >= 0 ? found : -found - 2;
    return firstLines[run] + row - firstRows[run];
  }
}
