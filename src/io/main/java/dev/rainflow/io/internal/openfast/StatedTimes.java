package dev.rainflow.io.internal.openfast;

import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.spi.RowReader;

/** The time column of a file that stores only its start and step. */
final class StatedTimes implements RowReader {
  private final double start;
  private final double step;
  private final long end;
  private long next;

  StatedTimes(double start, double step, RowSpan span) {
    this.start = start;
    this.step = step;
    this.next = span.first();
    this.end = span.end();
  }

  @Override
  public int read(double[][] into) {
    double[] times = into[0];
    int count = (int) Math.min(times.length, end - next);
    for (int i = 0; i < count; i++) {
      times[i] = start + (double) (next + i) * step;
    }
    next += count;
    return count;
  }
}
