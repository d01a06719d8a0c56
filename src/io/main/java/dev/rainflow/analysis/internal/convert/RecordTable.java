package dev.rainflow.analysis.internal.convert;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.align.AlignedGroup;
import dev.rainflow.analysis.internal.run.ChannelState;
import dev.rainflow.io.internal.message.Refusal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The prepared channels of one record, side by side. It keeps every row in which any has a sample,
 * where an AlignedGroup passes on those that all have. The rows wait on disk, since headers need
 * lengths and extremes, and a gate may confirm a reversal any number of rows later.
 */
public final class RecordTable {
  /** Hears that all channels are complete. */
  public interface Receiver {
    void accept(RecordTable table);
  }

  private static final int TIME = 0;
  private static final int NEEDED = 1;
  private static final int JUMP = 2;
  private static final int FIRST_CHANNEL = 3;

  final List<TableColumn> columns = new ArrayList<>();
  private final Receiver receiver;
  private @Nullable ColumnSpool spool;
  private int finished;
  private boolean failed;

  /** The rows that have samples lie from the first up to the end. */
  long first = Long.MAX_VALUE;

  long end;
  boolean hasJumps;
  @Nullable Instant origin;

  /** Whether rows were left out before, so that a reader would take some steps for jumps. */
  boolean wasThinned;

  public RecordTable(Receiver receiver) {
    this.receiver = receiver;
  }

  /** Adds a channel, before any has samples. */
  public TableColumn add(ChannelState channel) {
    channel.record().requireChannelsTogether();
    if (!columns.isEmpty() && channel.selected().channel().hasTime() != isTimed()) {
      throw otherAxis("only one of it and " + columns.getFirst().name() + " has times");
    }
    if (!columns.isEmpty()) {
      boolean hadFailed = failed;
      failed = true;
      AlignedGroup.requireSameRows(columns.getFirst().channel, channel);
      failed = hadFailed;
    }
    columns.add(new TableColumn(this, columns.size(), channel));
    return columns.getLast();
  }

  boolean isTimed() {
    return columns.getFirst().channel.selected().channel().hasTime();
  }

  /** Returns NaN where no channel has a sample, or there is no time axis. */
  double time(long row) {
    return spool().get(TIME, row);
  }

  void setTime(long row, double time) {
    double known = time(row);
    if (Double.isNaN(known)) {
      spool().set(TIME, row, time);
    } else if (AlignedGroup.timesDiffer(known, time)) {
      throw otherAxis(
          ("its sample " + row + " is at " + MessageFormats.number(time, 15))
              + (" s, and another's at " + MessageFormats.number(known, 15) + " s"));
    }
  }

  private Refusal otherAxis(String evidence) {
    failed = true;
    return new Refusal(
        "the channels of one file must share a time axis, but " + evidence + "; ",
        option("choose those of one axis with -c", "choose those of one axis"));
  }

  double value(int column, long row) {
    return spool().get(FIRST_CHANNEL + column, row);
  }

  void setValue(int column, long row, double value) {
    spool().set(FIRST_CHANNEL + column, row, value);
  }

  /** Returns whether a channel reverses in a row, or a stretch or a gap begins or ends there. */
  boolean isNeeded(long row) {
    return spool().get(NEEDED, row) == 1;
  }

  void setNeeded(long row) {
    spool().set(NEEDED, row, 1);
  }

  boolean followsJump(long row) {
    return spool().get(JUMP, row) == 1;
  }

  /** Returns whether upsampling has left a row within a jump, where no file had a sample. */
  boolean liesInJump(long row) {
    return spool().get(JUMP, row) == -1 && Double.isNaN(time(row));
  }

  /** Takes the rows before and after. */
  void setJump(long before, long row) {
    hasJumps = true;
    for (long within = before + 1; within < row; within++) {
      spool().set(JUMP, within, -1);
    }
    spool().set(JUMP, row, 1);
  }

  /** Is told that a channel is complete. One that has failed never is. */
  void finishOne() {
    if (++finished == columns.size() && !failed) {
      receiver.accept(this);
    }
  }

  void close() {
    if (spool != null) {
      spool.close();
      spool = null;
    }
  }

  private ColumnSpool spool() {
    if (spool == null) {
      spool = new ColumnSpool(FIRST_CHANNEL + columns.size());
    }
    return spool;
  }
}
