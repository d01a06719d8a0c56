package dev.rainflow.analysis.internal.time;

import dev.rainflow.io.internal.column.ColumnBlock;
import org.jspecify.annotations.Nullable;

/**
 * Rows of a block between which time does not jump.
 *
 * @param times those of a time column, in which a row is at {@code row + shift}; null for an even
 *     axis or none, which the block itself gives
 * @param jump the seconds by which time jumps before the first row, or 0
 */
public record TimedRows(
    ColumnBlock block,
    int from,
    int to,
    @SuppressWarnings("ArrayRecordComponent") double @Nullable [] times,
    int shift,
    double jump,
    StepEstimate step) {
  /** Returns a row's seconds on its file's clock, or NaN without a time axis. */
  public double time(int row) {
    return times == null ? block.time(row) : times[row + shift];
  }
}
