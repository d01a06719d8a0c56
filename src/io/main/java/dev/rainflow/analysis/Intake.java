package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.Words;
import dev.rainflow.io.Block;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Joins a channel's files, trims it, and sorts its rows into runs of good and of missing samples.
 */
final class Intake {
  private final Signal signal;
  private final Preparation preparation;
  private final Stage next;
  private final Window window;
  private @Nullable Instant origin;
  private double offset;
  private double lastTime = Double.NaN;
  private long empties;
  private @Nullable Fault firstEmpty;
  private double fileStart;
  private boolean started;
  private boolean hasSamples;

  /** One channel of the recording's current block, on the record's time axis. */
  private record BlockRows(Block block, int column, Steps steps, String file, double offset)
      implements Rows {
    @Override
    public double[] values() {
      return block.values(column);
    }

    @Override
    public double time(int row) {
      return steps.time(row) + offset;
    }

    @Override
    public Place place(int row) {
      return new Place(file, block.place(row));
    }
  }

  Intake(Signal signal, Stage next) {
    this.signal = signal;
    this.preparation = signal.preparation();
    this.next = preparation.maxStep > 0 ? new SpikeFilter(preparation.maxStep, next) : next;
    this.window = new Window(preparation);
  }

  void accept(Block block, int column, Steps steps, String file) {
    if (block.position() == 0) {
      beginFile(block, steps, file);
    }
    signal.rowTimes.axis(fileStart, steps.usual(), origin);
    BlockRows rows = new BlockRows(block, column, steps, file, offset);
    int from = window.firstRow(rows, block.size());
    int to = window.endRow(rows, from, block.size());
    lastTime = rows.time(block.size() - 1);
    if (from < to) {
      take(rows, from, to);
    }
    // Empty cells at the window's end are missing samples if the channel goes on after it.
    for (int row = to; row < block.size() && empties > 0; row++) {
      if (!block.isEmpty(column, row)) {
        reportEmpties();
      }
    }
  }

  private void take(BlockRows rows, int from, int to) {
    Steps steps = rows.steps();
    signal.trimmed(window.rowsBefore());
    TimeTrack track = signal.timeTrack();
    if (track != null) {
      track.add(rows, from, to, steps.evenStep());
    }
    for (int i = 0; i < steps.jumps(); i++) {
      int row = steps.jumpRow(i);
      if (row >= from && row < to) {
        sort(rows, from, row);
        jump(rows.place(row), steps.jumpSize(i));
        from = row;
      }
    }
    sort(rows, from, to);
  }

  void end() {
    window.requireSamples(hasSamples, lastTime);
    next.end();
  }

  /** A file whose clock starts again, where the first file's did, follows on after one step. */
  private void beginFile(Block block, Steps steps, String file) {
    Instant fileOrigin = block.origin().orElse(null);
    if (!window.isOpen()) {
      origin = fileOrigin;
      fileStart = steps.time(0);
      window.open(steps, origin);
      return;
    }
    boolean dated = origin != null && fileOrigin != null;
    if (origin != null && fileOrigin != null) {
      offset = TimePoint.secondsBetween(origin, fileOrigin);
    }
    double step = steps.time(0) + offset - lastTime;
    double usual = steps.usualOrZero();
    if (step < 0 && !dated && Math.abs(steps.time(0) - fileStart) <= usual) {
      offset += usual - step;
    } else if ((step < 0 || step > steps.longest()) && !window.isPast()) {
      jump(new Place(file, block.place(0)), step);
    }
  }

  private void jump(Place place, double seconds) {
    if (started) {
      next.jump(place, seconds);
    }
  }

  private void sort(BlockRows rows, int from, int to) {
    double[] values = rows.values();
    started |= from < to;
    for (int row = from; row < to; ) {
      int end = endOfValid(values, row, to);
      if (end > row) {
        reportEmpties();
        next.run(rows, row, end);
        row = end;
      } else {
        row = takeMissing(rows, row, to);
      }
    }
  }

  private int endOfValid(double[] values, int from, int to) {
    double minimum = preparation.validMinimum;
    double maximum = preparation.validMaximum;
    for (int row = from; row < to; row++) {
      if (!(values[row] >= minimum && values[row] <= maximum)) {
        return row;
      }
    }
    return to;
  }

  /** Empty cells wait: if no value follows them, the channel is merely shorter. */
  private int takeMissing(BlockRows rows, int row, int to) {
    Block block = rows.block();
    double[] values = rows.values();
    if (block.isEmpty(rows.column(), row)) {
      if (empties++ == 0) {
        firstEmpty = notANumber(rows, row);
      }
      return row + 1;
    }
    reportEmpties();
    int end = row + 1;
    if (!Double.isFinite(values[row])) {
      while (end < to && !Double.isFinite(values[end]) && !block.isEmpty(rows.column(), end)) {
        end++;
      }
      next.missing(end - row, notANumber(rows, row));
      return end;
    }
    while (end < to && Double.isFinite(values[end]) && endOfValid(values, end, end + 1) == end) {
      end++;
    }
    String why = Words.number(values[row]) + " lies outside --valid";
    next.missing(end - row, new Fault(Fault.Kind.INVALID, rows.place(row), why));
    return end;
  }

  private static Fault notANumber(BlockRows rows, int row) {
    return new Fault(
        Fault.Kind.NOT_A_NUMBER, rows.place(row), rows.block().whyMissing(rows.column(), row));
  }

  private void reportEmpties() {
    hasSamples = true;
    if (empties > 0 && firstEmpty != null) {
      next.missing(empties, firstEmpty);
      empties = 0;
    }
  }
}
