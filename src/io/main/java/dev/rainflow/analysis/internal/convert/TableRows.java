package dev.rainflow.analysis.internal.convert;

import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.write.SampleWriter;
import java.io.IOException;
import java.util.Arrays;

/** The rows of a table as a file gets them. They can be gone through any number of times. */
final class TableRows {
  /** Stands for time among the numbers of the columns. */
  static final int TIME = -1;

  /** How a file shows where a channel is broken. */
  enum Gaps {
    /** A missing sample is NaN, and a jump shows in the times, if at all. */
    NAN,
    /** Also, the row before a jump comes again without a time, which adds no cycle. */
    NAN_AND_TIMELESS_ROW,
    /** Also, a jump is a further row of NaN. */
    NAN_ALSO_FOR_JUMPS,
    /** Not at all. A row without samples is left out, and else the last value is held. */
    CLOSED
  }

  private static final int BLOCK_VALUES = 1 << 15;

  private final RecordTable table;
  private final boolean thins;
  private final Gaps gaps;

  TableRows(RecordTable table, boolean thins, Gaps gaps) {
    this.table = table;
    this.thins = thins;
    this.gaps = gaps;
  }

  long count() throws IOException {
    return writeTo((_, _) -> {});
  }

  /** Writes some columns, and returns the number of rows. */
  long writeTo(SampleWriter writer, int... columns) throws IOException {
    int capacity = Math.max(2, BLOCK_VALUES / Math.max(1, columns.length));
    double[][] block = new double[columns.length][capacity + 1];
    double[] held = Arrays.stream(columns).mapToDouble(this::firstValue).toArray();
    GapClock clock = new GapClock();
    boolean marksJumps = gaps == Gaps.NAN_AND_TIMELESS_ROW || gaps == Gaps.NAN_ALSO_FOR_JUMPS;
    long written = 0;
    int size = 0;
    for (long row = table.first; row < table.end; row++) {
      if ((thins && !table.isNeeded(row))
          || (table.hasJumps && table.liesInJump(row))
          || (gaps == Gaps.CLOSED && isEmpty(row))) {
        continue;
      }
      if (marksJumps && table.followsJump(row)) {
        for (int i = 0; i < columns.length; i++) {
          block[i][size] =
              columns[i] == TIME || gaps == Gaps.NAN_ALSO_FOR_JUMPS ? Double.NaN : held[i];
        }
        size++;
      }
      for (int i = 0; i < columns.length; i++) {
        double value = columns[i] == TIME ? clock.time(row) : sample(columns[i], row);
        held[i] = gaps == Gaps.CLOSED && Double.isNaN(value) ? held[i] : value;
        block[i][size] = held[i];
      }
      if (++size >= capacity) {
        writer.write(block, size);
        written += size;
        size = 0;
      }
    }
    writer.write(block, size);
    writer.end();
    return written + size;
  }

  /** Beyond its end a channel is merely shorter, and lacks nothing. */
  private double sample(int column, long row) {
    return row > table.columns.get(column).lastRow ? RowReader.EMPTY : table.value(column, row);
  }

  private double firstValue(int column) {
    long row = column == TIME ? -1 : table.columns.get(column).firstRow;
    return row < 0 ? Double.NaN : table.value(column, row);
  }

  private boolean isEmpty(long row) {
    for (int column = 0; column < table.columns.size(); column++) {
      if (!Double.isNaN(table.value(column, row))) {
        return false;
      }
    }
    return true;
  }

  /** Spreads the rows in which no channel has a sample evenly between their neighbours. */
  private final class GapClock {
    private long before;
    private long after;
    private double start;
    private double seconds;

    double time(long row) {
      double time = table.time(row);
      if (!Double.isNaN(time)) {
        return time;
      }
      if (row > after) {
        before = withTime(row, -1);
        start = table.time(before);
        after = withTime(row, 1);
        seconds = table.time(after) - start;
      }
      return start + seconds * (double) (row - before) / (double) (after - before);
    }

    private long withTime(long from, int direction) {
      long row = from;
      while (row > table.first && row < table.end && Double.isNaN(table.time(row))) {
        row += direction;
      }
      return row;
    }
  }
}
