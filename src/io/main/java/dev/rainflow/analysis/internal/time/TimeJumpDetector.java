package dev.rainflow.analysis.internal.time;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Tells jumps in a column of times from rounding and from changes of rate. A row whose verdict
 * depends on later ones waits for them, so no verdict depends on where a block ends.
 */
final class TimeJumpDetector {
  /** The usual step is judged from so many. */
  private static final int JUDGED = 128;

  /** So many steps in a row of another length are a new rate, where fewer are outages. */
  private static final int NEW_RATE = 8;

  /** Hears the verdicts, in the order of the rows. */
  interface Verdicts {
    /**
     * Takes rows between which time does not jump.
     *
     * @param times theirs, from index {@code from} up to {@code to}; a row without a time has that
     *     of the row before
     * @param jump the seconds by which time jumps before the first, or 0
     */
    void rows(double[] times, int from, int to, double jump, StepEstimate step);
  }

  private final int mostRowsAhead;
  private final Verdicts verdicts;

  /** A few rows that have had their verdict, and then those that wait. */
  private double[] times = {};

  private int size;
  private int told;
  private int next;
  private boolean started;
  private StepEstimate step = StepEstimate.UNKNOWN;
  private double jump;
  private double lastTime = Double.NaN;
  private int shortSteps;
  private long sameTimes;

  /** Times that repeat for longer than {@code mostRowsAhead} are judged from those rows alone. */
  TimeJumpDetector(int mostRowsAhead, Verdicts verdicts) {
    this.mostRowsAhead = mostRowsAhead;
    this.verdicts = verdicts;
  }

  /** Takes the next rows' times, and returns whether all are finite. */
  boolean add(int rows, IntToDoubleFunction timeOfRow) {
    if (size + rows > times.length) {
      times = Arrays.copyOf(times, 2 * size + rows);
    }
    double[] into = times;
    int first = size;
    boolean finite = true;
    for (int row = 0; row < rows; row++) {
      double time = timeOfRow.applyAsDouble(row);
      into[first + row] = time;
      finite &= Math.abs(time) <= Double.MAX_VALUE;
    }
    size += rows;
    return finite;
  }

  /** Gives the verdicts that are certain; all of them if no more rows will come. */
  void judge(boolean ended) {
    started = started || start(ended);
    while (started && next < size && judgeRow(ended)) {
      next++;
      if (shortSteps == 0 && sameTimes == 0) {
        next = endOfUsualSteps(times, next, size, step);
        lastTime = times[next - 1];
      }
    }
    tell();
    int dropped = Math.max(0, next - NEW_RATE);
    System.arraycopy(times, dropped, times, 0, size - dropped);
    size -= dropped;
    next -= dropped;
    told = next;
  }

  /** Nearly all rows need no closer look than this. */
  private static int endOfUsualSteps(double[] times, int from, int to, StepEstimate step) {
    double shortest = step.usual() / 2;
    double longest = step.longest();
    for (int row = from; row < to; row++) {
      double seconds = times[row] - times[row - 1];
      if (!(seconds > shortest && seconds <= longest)) {
        return row;
      }
    }
    return to;
  }

  private boolean start(boolean ended) {
    int end = endOfSteps(0, JUDGED, ended);
    if (end < 0) {
      return false;
    }
    step = StepEstimate.of(times, 0, end);
    if (size > 0 && !Double.isFinite(times[0])) {
      // Rows before the first time get that one.
      lastTime = Arrays.stream(times, 0, end).filter(Double::isFinite).findFirst().orElse(lastTime);
    }
    return true;
  }

  /** Returns false, and changes nothing, if the row must wait. */
  private boolean judgeRow(boolean ended) {
    double time = times[next];
    double seconds = time - lastTime;
    if (seconds > 0 && seconds <= step.longest() && Double.isFinite(time)) {
      int run = seconds < step.usual() / 2 ? shortSteps + 1 : 0;
      if (run == NEW_RATE && !judgeShortSteps(ended)) {
        return false;
      }
      shortSteps = run == NEW_RATE ? 0 : run;
      sameTimes = 0;
    } else if (!Double.isFinite(time)) {
      times[next] = lastTime;
      sameTimes++;
    } else if (seconds == 0) {
      sameTimes++;
    } else if (!Double.isNaN(seconds) && !judgeLeap(seconds, ended)) {
      return false;
    }
    lastTime = times[next];
    return true;
  }

  /** Uneven steps come and go, so only an even rate gives way to a faster one. */
  private boolean judgeShortSteps(boolean ended) {
    int first = next - NEW_RATE;
    int end = endOfSteps(first, JUDGED, ended);
    if (end >= 0) {
      StepEstimate ahead = StepEstimate.of(times, first, end);
      if (step.even() && ahead.even()) {
        adopt(ahead);
      }
    }
    return end >= 0;
  }

  /** A long step is a slower rate if the steps after it are as long, and else a jump. */
  private boolean judgeLeap(double seconds, boolean ended) {
    // Times printed with too few digits stand still and then leap.
    boolean roundedOff =
        sameTimes > 0
            && seconds > 0
            && seconds <= StepEstimate.LOST_SAMPLE * step.usual() * (double) (sameTimes + 2);
    if (!roundedOff) {
      int end = seconds < 0 ? next : endOfSteps(next, NEW_RATE, ended);
      if (end < 0) {
        return false;
      }
      StepEstimate ahead =
          end - next > NEW_RATE / 2 ? StepEstimate.of(times, next, end) : StepEstimate.UNKNOWN;
      if (seconds <= StepEstimate.LOST_SAMPLE * ahead.usual()) {
        double longest = Math.max(step.longest(), ahead.longest());
        adopt(step.even() ? ahead : new StepEstimate(ahead.usual(), longest, false));
      } else {
        tell();
        jump = seconds;
      }
    }
    sameTimes = 0;
    shortSteps = 0;
    return true;
  }

  /** Returns the index after so many steps forward from a row, or -1 if they have yet to come. */
  private int endOfSteps(int first, int steps, boolean ended) {
    int end = Math.min(size, first + 1);
    int found = 0;
    for (; end < size && found < steps && end - first < mostRowsAhead; end++) {
      found += StepEstimate.advances(times[end] - times[end - 1]) ? 1 : 0;
    }
    return ended || found == steps || end - first == mostRowsAhead ? end : -1;
  }

  private void adopt(StepEstimate other) {
    tell();
    step = other;
  }

  private void tell() {
    if (told < next) {
      verdicts.rows(times, told, next, jump, step);
      told = next;
      jump = 0;
    }
  }
}
