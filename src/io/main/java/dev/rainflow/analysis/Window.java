package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.Words;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The rows that trimming leaves: from the first at or after --from, up to the first after --to. */
final class Window {
  /** Of a step. Computed times miss the round number that a user types by far less. */
  private static final double TOLERANCE = 1e-3;

  private final @Nullable TimePoint from;
  private final @Nullable TimePoint to;
  private double low = Double.NEGATIVE_INFINITY;
  private double high = Double.POSITIVE_INFINITY;
  private double firstTime;
  private @Nullable Instant origin;
  private long rowsBefore;
  private boolean open;
  private boolean entered;
  private boolean hasRows;
  private boolean past;

  Window(Preparation preparation) {
    from = preparation.from;
    to = preparation.to;
    entered = from == null;
  }

  boolean isOpen() {
    return open;
  }

  boolean isPast() {
    return past;
  }

  long rowsBefore() {
    return rowsBefore;
  }

  void open(Steps steps, @Nullable Instant dateOfZero) {
    open = true;
    origin = dateOfZero;
    firstTime = steps.time(0);
    double slack = TOLERANCE * steps.usualOrZero();
    if (from != null) {
      low = resolve(from, steps) - slack;
    }
    if (to != null) {
      high = resolve(to, steps) + slack;
    }
  }

  int firstRow(Rows rows, int size) {
    int row = 0;
    while (!entered && row < size) {
      entered = rows.time(row) >= low;
      row += entered ? 0 : 1;
    }
    rowsBefore += row;
    return row;
  }

  /** Looks at the rows past the window too, since one wrong time stamp could have ended it. */
  int endRow(Rows rows, int first, int size) {
    if (from == null && to == null) {
      hasRows = true;
      return size;
    }
    int end = past ? first : size;
    for (int row = first; row < size; row++) {
      double time = rows.time(row);
      if (past ? time <= high : time < low) {
        throw new ChannelFailure(
            rows.place(row),
            "time runs back to "
                + spell(time)
                + ", so --from and --to mark no single stretch; mend the times, or give --rate");
      }
      if (!past && time > high) {
        past = true;
        end = row;
      }
    }
    hasRows |= end > first;
    return end;
  }

  void requireSamples(boolean hasSamples, double lastTime) {
    if (hasRows && !hasSamples && (from != null || to != null)) {
      throw new IllegalArgumentException(
          "--from and --to leave no sample, since its cells are empty there");
    }
    if (open && !hasRows) {
      throw new IllegalArgumentException(
          ((from != null ? "--from " + from + " " : "") + (to != null ? "--to " + to + " " : ""))
              + ("leaves no sample; the record starts at " + spell(firstTime))
              + (" and ends at " + spell(lastTime)));
    }
  }

  private double resolve(TimePoint moment, Steps steps) {
    if (Double.isNaN(firstTime)) {
      throw new IllegalArgumentException("--from and --to need a time axis; give --rate or --time");
    }
    if (origin != null && steps.evenStep() == 0 && moment.isPlainSeconds()) {
      throw new IllegalArgumentException(
          ("the file's times are dates, so " + moment + " is unclear; give +" + moment)
              + (" for seconds after its start, or a date such as " + spell(firstTime)));
    }
    return moment.on(firstTime, origin);
  }

  private String spell(double time) {
    return origin == null
        ? Words.number(time) + " s"
        : origin.plusMillis(Math.round(time * 1000)).toString().replace("Z", "");
  }
}
