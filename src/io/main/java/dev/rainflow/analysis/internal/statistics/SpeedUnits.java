package dev.rainflow.analysis.internal.statistics;

import java.util.Locale;

/** The units of a shaft's speed. */
public final class SpeedUnits {
  private SpeedUnits() {}

  /** Returns the revolutions a second at a speed of 1, or NaN if the unit is no speed. */
  public static double hertz(String unit) {
    // A/T is how Bladed names its SI unit. 1/s is left out, since it is written for rad/s too.
    return switch (unit.toLowerCase(Locale.ROOT).replaceAll("[\\s()\\[\\]^.]", "")) {
      case "rpm", "1/min", "/min", "min-1", "min⁻¹", "r/min", "rev/min", "u/min", "tr/min" ->
          1.0 / 60;
      case "hz", "rps", "r/s", "rev/s", "u/s" -> 1;
      case "rad/s", "rad/sec", "rads-1", "a/t" -> 1 / Math.TAU;
      case "deg/s", "deg/sec", "°/s" -> 1.0 / 360;
      default -> Double.NaN;
    };
  }
}
