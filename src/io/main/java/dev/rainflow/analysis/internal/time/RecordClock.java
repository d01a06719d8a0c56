package dev.rainflow.analysis.internal.time;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A record's time axis, which is that of its first file, and the rule by which a further file or
 * piece continues it.
 */
public final class RecordClock implements Serializable {
  private static final long serialVersionUID = 1L;

  private boolean started;
  private @Nullable Instant origin;
  private double first = Double.NaN;
  private double last = Double.NaN;
  private double offset;
  private StepEstimate firstStep = StepEstimate.UNKNOWN;
  private StepEstimate step = StepEstimate.UNKNOWN;

  public static double secondsBetween(Instant from, Instant to) {
    Duration between = Duration.between(from, to);
    return (double) between.toSeconds() + between.toNanosPart() / 1e9;
  }

  /**
   * Goes on with another file. Dates keep their place. A clock without dates that starts again,
   * where the record's did, follows on after one step; any other keeps its times.
   *
   * @param time that of its first row, on its own clock
   * @return the seconds by which time jumps at the joint, or 0
   */
  public double join(@Nullable Instant fileOrigin, double time, StepEstimate fileStep) {
    if (!started) {
      started = true;
      origin = fileOrigin;
      first = time;
      firstStep = fileStep;
      return 0;
    }
    if (origin != null && fileOrigin != null) {
      offset = secondsBetween(origin, fileOrigin);
    }
    double seconds = time + offset - last;
    double usual = (fileStep.isKnown() ? fileStep : step).usualOrZero();
    if (seconds < 0 && (origin == null || fileOrigin == null) && Math.abs(time - first) <= usual) {
      offset += usual - seconds;
      return 0;
    }
    return StepEstimate.isJump(seconds, step, fileStep) ? seconds : 0;
  }

  /** Goes on with a piece that was read alone, as {@link #join} does, and up to its end. */
  public double append(RecordClock piece) {
    double jump = join(piece.origin, piece.first, piece.firstStep);
    reach(piece.last, piece.step);
    return jump;
  }

  /** Is told the time of the latest row, on its file's clock. */
  public void reach(double time, StepEstimate current) {
    last = time + offset;
    step = current.isKnown() ? current : step;
  }

  public boolean hasRows() {
    return started;
  }

  /** Returns the moment of time 0, if times are dates. */
  public @Nullable Instant origin() {
    return origin;
  }

  /** Returns the time of the record's first row, or NaN. */
  public double first() {
    return first;
  }

  /** Returns the time of the latest row, or NaN. */
  public double last() {
    return last;
  }

  /** Returns what turns a time of the current file into one of the record. */
  public double offset() {
    return offset;
  }
}
