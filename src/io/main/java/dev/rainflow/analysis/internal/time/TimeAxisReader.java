package dev.rainflow.analysis.internal.time;

import dev.rainflow.io.Channel;
import dev.rainflow.io.internal.column.ColumnBlock;
import dev.rainflow.io.internal.column.CopiedRows;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the blocks of one time axis where time jumps. An even axis is never looked at row by row.
 */
public final class TimeAxisReader {
  private final Consumer<TimedRows> receiver;
  private final @Nullable ReversalTimes reversals;
  private final StepEstimate evenStep;
  private final @Nullable TimeJumpDetector detector;

  /** The blocks with rows that wait for the detector. All but the newest are copies. */
  private final Deque<ColumnBlock> waiting = new ArrayDeque<>();

  private int firstWaitingRow;
  private long rowsWithoutTime;

  /**
   * Starts on the axis of a channel.
   *
   * @param width the number of channels in the file, which bounds the rows that may be held back
   * @param reversals null unless the rows are reversals alone
   */
  public TimeAxisReader(
      Channel channel, int width, @Nullable ReversalTimes reversals, Consumer<TimedRows> receiver) {
    this.reversals = reversals;
    this.receiver = reversals == null ? receiver : rows -> reversals.restore(rows, receiver);
    OptionalDouble step = channel.step();
    evenStep = step.isPresent() ? StepEstimate.ofStep(step.getAsDouble()) : StepEstimate.UNKNOWN;
    detector =
        channel.hasTime() && step.isEmpty()
            ? new TimeJumpDetector(Math.clamp((1 << 21) / width, 160, 1 << 14), this::release)
            : null;
  }

  /** Takes the next block, which is valid during this call only. */
  public void accept(ColumnBlock block) {
    if (detector == null) {
      receiver.accept(new TimedRows(block, 0, block.size(), null, 0, 0, evenStep));
      return;
    }
    IntToDoubleFunction times = reversals == null ? block::time : reversals.paced(block);
    if (!detector.add(block.size(), times) && (reversals == null || !reversals.marksJumps())) {
      rowsWithoutTime +=
          IntStream.range(0, block.size())
              .filter(row -> !Double.isFinite(block.time(row)) && hasCell(block, row))
              .count();
    }
    waiting.add(block);
    detector.judge(false);
    if (waiting.size() == 1) {
      waiting.add(new CopiedRows(waiting.remove(), firstWaitingRow));
      firstWaitingRow = 0;
    } else if (!waiting.isEmpty()) {
      waiting.add(new CopiedRows(waiting.removeLast(), 0));
    }
  }

  /** Passes on the rows that still wait. */
  public void end() {
    if (detector != null) {
      detector.judge(true);
    }
  }

  /** Returns how many rows have a sample, but no time. */
  public long rowsWithoutTime() {
    return rowsWithoutTime;
  }

  private static boolean hasCell(ColumnBlock block, int row) {
    return IntStream.range(0, block.channels().size()).anyMatch(each -> !block.isEmpty(each, row));
  }

  private void release(double[] times, int from, int to, double jump, StepEstimate step) {
    for (int at = from; at < to; ) {
      ColumnBlock block = waiting.element();
      int first = firstWaitingRow;
      int end = Math.min(block.size(), first + to - at);
      receiver.accept(
          new TimedRows(block, first, end, times, at - first, at == from ? jump : 0, step));
      at += end - first;
      firstWaitingRow = end == block.size() ? 0 : end;
      if (end == block.size()) {
        waiting.remove();
      }
    }
  }
}
