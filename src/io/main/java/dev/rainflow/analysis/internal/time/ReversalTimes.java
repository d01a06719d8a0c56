package dev.rainflow.analysis.internal.time;

import dev.rainflow.io.Channel;
import dev.rainflow.io.internal.column.ColumnBlock;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The times of a table that holds only reversals, where a long step is a quiet stretch. A file of
 * {@code convert} says so in its heading, and marks a jump by a row without a time. In a list of
 * {@code reversals}, time jumps where it runs ahead of the positions.
 */
public final class ReversalTimes {
  public static final String HEADING = "reversal time [s]";

  private static final List<String> LIST = List.of("file", "channel", "position", "value", "time");

  private final @Nullable Channel positions;
  private double lastTime = Double.NaN;
  private double lastPosition;
  private double paced;
  private double restored = Double.NaN;
  private boolean afterMark;

  private ReversalTimes(@Nullable Channel positions) {
    this.positions = positions;
  }

  /** Takes all channels of a file, and returns null for an ordinary one. */
  public static @Nullable ReversalTimes in(List<Channel> channels) {
    Channel first = channels.isEmpty() ? null : channels.getFirst();
    if (first == null || !first.hasTime() || first.step().isPresent()) {
      return null;
    }
    if (first.name().equals(HEADING)) {
      return new ReversalTimes(null);
    }
    boolean isList = channels.stream().limit(LIST.size()).map(Channel::name).toList().equals(LIST);
    return isList ? new ReversalTimes(channels.get(LIST.indexOf("position"))) : null;
  }

  /** Returns a list's column of positions, which must be read with the samples. */
  public @Nullable Channel positions() {
    return positions;
  }

  /** Returns whether a row without a time stands for a jump. */
  boolean marksJumps() {
    return positions == null;
  }

  /** Returns the next block's times as they are judged: in a list, a step is one position's. */
  IntToDoubleFunction paced(ColumnBlock block) {
    if (positions == null) {
      return block::time;
    }
    double[] places = block.values(block.channels().indexOf(positions));
    double[] times = new double[block.size()];
    for (int row = 0; row < times.length; row++) {
      double time = block.time(row);
      if (Double.isFinite(time)) {
        double passed = places[row] - lastPosition;
        paced += Double.isNaN(lastTime) ? 0 : (time - lastTime) / (passed >= 1 ? passed : 1);
        lastTime = time;
        lastPosition = places[row];
      }
      times[row] = Double.isFinite(time) ? paced : time;
    }
    return row -> times[row];
  }

  /** Takes rows as they were judged, and passes them on with their own times and jumps. */
  void restore(TimedRows judged, Consumer<TimedRows> receiver) {
    StepEstimate step = new StepEstimate(judged.step().usual(), judged.step().longest(), false);
    ColumnBlock block = judged.block();
    int first = judged.from();
    double[] times = new double[judged.to() - first];
    double jump = marksJumps() ? 0 : judged.jump();
    int from = first;
    for (int row = first; row < judged.to(); row++) {
      double time = block.time(row);
      boolean given = Double.isFinite(time);
      if (marksJumps() && given && (time < restored || (afterMark && time > restored))) {
        if (from < row) {
          receiver.accept(new TimedRows(block, from, row, times, -first, jump, step));
        }
        from = row;
        jump = time - restored;
      }
      afterMark = !given;
      restored = given ? time : Double.isNaN(restored) ? judged.time(row) : restored;
      times[row - first] = restored;
    }
    receiver.accept(new TimedRows(block, from, judged.to(), times, -first, jump, step));
  }
}
