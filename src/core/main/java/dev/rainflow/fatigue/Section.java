package dev.rainflow.fatigue;

import dev.rainflow.internal.Checks;

/**
 * A cross-section in bending, which turns a moment into the stress at its surface and back.
 *
 * @param modulus the elastic section modulus in m³: the second moment of area divided by the
 *     distance from the neutral axis
 */
public record Section(double modulus) {
  private static final double PASCALS_PER_MEGAPASCAL = 1e6;

  /** In metres. A radius beyond is likely in millimetres, and would hide all damage. */
  private static final double LARGEST_RADIUS = 20;

  /**
   * Checks the modulus.
   *
   * @throws IllegalArgumentException unless it is positive and finite
   */
  public Section {
    Checks.positive("the section modulus", modulus);
  }

  /**
   * Returns a round tube, from its radii in m. An inner radius of 0 gives a solid bar.
   *
   * @throws IllegalArgumentException unless the outer radius is positive and at most 20 m, and the
   *     inner is from 0 to below it
   */
  public static Section tube(double outerRadius, double innerRadius) {
    Checks.positive("the outer radius", outerRadius);
    Checks.notNegative("the inner radius", innerRadius);
    if (outerRadius > LARGEST_RADIUS) {
      throw new IllegalArgumentException(
          "the outer radius is in metres, up to 20; it is " + outerRadius);
    }
    if (innerRadius >= outerRadius) {
      throw new IllegalArgumentException(
          "the inner radius " + innerRadius + " must be less than the outer radius " + outerRadius);
    }
    // Factored, since the fourth powers of a thin wall's radii nearly cancel.
    double fourthPowers =
        (outerRadius - innerRadius)
            * (outerRadius + innerRadius)
            * (outerRadius * outerRadius + innerRadius * innerRadius);
    return new Section(Math.PI * fourthPowers / 4 / outerRadius);
  }

  /** Returns the stress in MPa that a moment in N·m causes. */
  public double stress(double moment) {
    return moment / modulus / PASCALS_PER_MEGAPASCAL;
  }

  /**
   * Returns the moment in N·m that causes a stress in MPa. Of a damage-equivalent stress (DES),
   * this is the damage-equivalent moment (DEM).
   */
  public double moment(double stress) {
    return stress * PASCALS_PER_MEGAPASCAL * modulus;
  }
}
