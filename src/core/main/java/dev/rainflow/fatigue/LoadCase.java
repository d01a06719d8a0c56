package dev.rainflow.fatigue;

import dev.rainflow.internal.Checks;
import java.util.List;

/**
 * A load case of a {@link Lifetime}: one or more runs, such as the seeds of a simulation, and how
 * much of the life they stand for together. The runs share that by duration.
 *
 * @param measure what the value is
 * @param value a weight, hours, a wind speed or a number of repeats; at least 0
 * @param durations of the runs, in seconds. For repeats they may be NaN, if unknown
 */
public record LoadCase(Measure measure, double value, List<Double> durations) {
  /** How a case's part in the life is stated. */
  public enum Measure {
    /** A share of the design life, relative to the other weights. */
    WEIGHT("weight"),
    /** Hours over the whole life. */
    HOURS("hours"),
    /** The centre of a wind bin, with the turbine producing. */
    PRODUCTION_WIND("wind speed"),
    /** The centre of a wind bin, with the turbine idling or parked. */
    IDLING_WIND("wind speed"),
    /** The number of times that an event or a lap occurs over the whole life. */
    REPEATS("number of repeats");

    private final String label;

    Measure(String label) {
      this.label = label;
    }

    /** Returns whether the value is a wind speed. */
    public boolean isWind() {
      return this == PRODUCTION_WIND || this == IDLING_WIND;
    }
  }

  /**
   * Checks the value, and copies the durations.
   *
   * @throws IllegalArgumentException if the value is negative or not finite, if there is no run, or
   *     if a duration is not positive and finite
   */
  public LoadCase {
    Checks.notNegative("the " + measure.label, value);
    durations = List.copyOf(durations);
    if (durations.isEmpty()) {
      throw new IllegalArgumentException("a load case needs at least one run");
    }
    for (double duration : durations) {
      if (measure != Measure.REPEATS || !Double.isNaN(duration)) {
        Checks.positive("a run's duration", duration);
      }
    }
  }

  double totalDuration() {
    double total = 0;
    for (double duration : durations) {
      total += duration;
    }
    return total;
  }
}
