package dev.rainflow.fatigue;

import dev.rainflow.Spectrum;
import dev.rainflow.internal.Checks;

/**
 * A crack, and the depth at which its part counts as failed.
 *
 * @param initialDepth in mm; it must lie within the geometry factor's range
 * @param finalDepth in mm, such as the wall's thickness; infinity for none
 */
public record Crack(ParisLaw law, GeometryFactor geometry, double initialDepth, double finalDepth) {
  /** Throws {@link IllegalArgumentException} for a depth out of range. */
  public Crack {
    geometry.requireKnown("the initial depth", Checks.positive("the initial depth", initialDepth));
    if (!(finalDepth > initialDepth)) {
      throw new IllegalArgumentException(
          "the final depth " + finalDepth + " must be above the initial depth " + initialDepth);
    }
  }

  /** Creates a crack without a final depth. */
  public Crack(ParisLaw law, GeometryFactor geometry, double initialDepth) {
    this(law, geometry, initialDepth, Double.POSITIVE_INFINITY);
  }

  /**
   * Grows the crack through a spectrum's cycles, in MPa, as {@link CrackGrowth#grow} does. For a
   * record that repeats, take the spectrum with {@link dev.rainflow.ResidueMode#REPEATED}.
   */
  public CrackHistory grow(Spectrum record, double horizon, int steps) {
    try (CrackGrowth growth = CrackGrowth.open(this, 1)) {
      record.sendTo(growth);
      return growth.grow(horizon, steps);
    }
  }
}
