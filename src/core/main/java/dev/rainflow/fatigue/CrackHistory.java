package dev.rainflow.fatigue;

import java.util.List;
import java.util.Objects;

/**
 * How a crack grew, and why it stopped.
 *
 * @param points from the initial depth to the stop, by rising cycles
 * @param stop why growth ended at the last point
 */
public record CrackHistory(List<Point> points, Stop stop) {
  /**
   * Copies the points.
   *
   * @throws IllegalArgumentException if there is none
   */
  public CrackHistory {
    Objects.requireNonNull(stop);
    points = List.copyOf(points);
    if (points.isEmpty()) {
      throw new IllegalArgumentException("a history needs at least one point");
    }
  }

  /** Returns the point at which growth stopped. */
  public Point end() {
    return points.getLast();
  }

  /**
   * The crack at one moment.
   *
   * @param cycles those survived, including any below the threshold
   * @param repeats the same, in passes through the record; times its duration, this is the time
   * @param depth in mm
   * @param deltaK the stress-intensity range of the record's largest cycle, in MPa·√mm
   */
  public record Point(double cycles, double repeats, double depth, double deltaK) {}

  /** Why growth stopped. */
  public enum Stop {
    /** The next cycle's ΔK reaches the critical value. */
    CRITICAL("critical"),
    /** The crack has reached its final depth. */
    FINAL_DEPTH("final-depth"),
    /** The crack has reached the last depth at which Y is known. The part may last longer. */
    GEOMETRY_LIMIT("geometry-limit"),
    /** No cycle of the record reaches the threshold, so the crack stays as it is. */
    ARRESTED("arrested"),
    /** The horizon has come first. */
    HORIZON("horizon"),
    /** Nothing else has ended the growth, and the crack is a kilometre deep. */
    UNBOUNDED("unbounded");

    private final String label;

    Stop(String label) {
      this.label = label;
    }

    /** Returns the name on the command line, such as {@code final-depth}. */
    @Override
    public String toString() {
      return label;
    }
  }
}
