package dev.rainflow.analysis;

import dev.rainflow.io.Block;
import dev.rainflow.io.Channel;
import java.util.Arrays;

/** The times of one table in one file, block by block, and the rows before which time jumps. */
final class Steps {
  /** The pace is judged from so many steps. */
  private static final int JUDGED = 128;

  /** So many steps in a row at another pace are a new rate, where fewer are outages. */
  private static final int NEW_RATE = 8;

  private final Block block;
  private final boolean fromColumn;
  private Pace pace = Pace.UNKNOWN;
  private double[] times = {};
  private int[] jumpRows = new int[4];
  private double[] jumpSizes = new double[4];
  private int jumps;
  private double lastTime = Double.NaN;
  private int shortSteps;
  private long sameTimes;
  private long timeless;

  /** The recording reuses one block for all rows of a table. */
  Steps(Block block) {
    this.block = block;
    Channel channel = block.channels().getFirst();
    fromColumn = channel.hasTime() && channel.step().isEmpty();
    if (fromColumn) {
      pace = Pace.after(block, 0, JUDGED);
    } else if (channel.step().isPresent()) {
      pace = Pace.ofStep(channel.step().getAsDouble());
    }
  }

  /** Looks at the block's current rows. */
  void advance() {
    jumps = 0;
    if (!fromColumn) {
      return;
    }
    if (times.length < block.size()) {
      times = new double[block.size()];
    }
    for (int row = 0; row < block.size(); row++) {
      double time = block.time(row);
      double step = time - lastTime;
      if (step > 0 && step <= pace.longest()) {
        sameTimes = 0;
        lastTime = time;
        shortSteps = step < pace.usual() / 2 ? shortSteps + 1 : 0;
        if (shortSteps == NEW_RATE) {
          speedUp(row);
        }
      } else {
        lookCloser(row, time, step);
      }
      times[row] = lastTime;
    }
  }

  /** A row without a time has that of the row before. */
  double time(int row) {
    return fromColumn ? times[row] : block.time(row);
  }

  /** Returns the header's step, or 0 if times come from a column. */
  double evenStep() {
    return fromColumn ? 0 : usualOrZero();
  }

  double usualOrZero() {
    return pace.usualOrZero();
  }

  /** Returns the seconds per row, or NaN if they are unknown. */
  double usual() {
    return pace.usual();
  }

  double longest() {
    return pace.longest();
  }

  int jumps() {
    return jumps;
  }

  int jumpRow(int index) {
    return jumpRows[index];
  }

  double jumpSize(int index) {
    return jumpSizes[index];
  }

  long rowsWithoutTime() {
    return timeless;
  }

  private void lookCloser(int row, double time, double step) {
    if (!Double.isFinite(time)) {
      timeless++;
      sameTimes++;
      if (Double.isNaN(lastTime)) {
        lastTime = firstKnownTime();
      }
      return;
    }
    lastTime = time;
    if (step == 0 || Double.isNaN(step)) {
      sameTimes += step == 0 ? 1 : 0;
      return;
    }
    // Times printed with too few digits stand still and then leap.
    boolean roundedOff =
        sameTimes > 0 && step <= Pace.LOST_SAMPLE * usual() * (double) (sameTimes + 2);
    if (step < 0 || !(roundedOff || slowsDown(row, step))) {
      if (jumps == jumpRows.length) {
        jumpRows = Arrays.copyOf(jumpRows, 2 * jumps);
        jumpSizes = Arrays.copyOf(jumpSizes, 2 * jumps);
      }
      jumpRows[jumps] = row;
      jumpSizes[jumps++] = step;
    }
    sameTimes = 0;
    shortSteps = 0;
  }

  /** Adopts a slower pace if the steps after a long one are as long. */
  private boolean slowsDown(int row, double step) {
    Pace ahead =
        block.size() - row > NEW_RATE / 2 ? Pace.after(block, row, NEW_RATE) : Pace.UNKNOWN;
    boolean slower = step <= Pace.LOST_SAMPLE * ahead.usual();
    if (slower) {
      pace =
          pace.even()
              ? ahead
              : new Pace(ahead.usual(), Math.max(pace.longest(), ahead.longest()), false);
    }
    return slower;
  }

  /** Uneven steps come and go, so only an even pace gives way to another. */
  private void speedUp(int row) {
    Pace ahead = Pace.after(block, Math.max(0, row - NEW_RATE), JUDGED);
    if (pace.even() && ahead.even()) {
      pace = ahead;
    }
    shortSteps = 0;
  }

  private double firstKnownTime() {
    for (int row = 0; row < block.size(); row++) {
      if (Double.isFinite(block.time(row))) {
        return block.time(row);
      }
    }
    return Double.NaN;
  }
}
