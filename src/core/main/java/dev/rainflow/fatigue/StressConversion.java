package dev.rainflow.fatigue;

import dev.rainflow.internal.Checks;
import dev.rainflow.internal.unit.Unit;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Turns a channel's unit into MPa: a stress by itself, a strain with Young's modulus, and a bending
 * moment with a section. Units are read as people write them, such as {@code N/mm²}, {@code ksi},
 * {@code µm/m}, {@code microstrain}, {@code kN-m} or {@code [lbf ft]}.
 *
 * <p>Start from {@link #STRESS_ONLY}. Immutable.
 */
public final class StressConversion {
  /** Converts stresses only. */
  public static final StressConversion STRESS_ONLY = new StressConversion(null, null);

  /** What a unit measures. */
  public enum Quantity {
    /** A force per area. */
    STRESS,
    /** A length per length. */
    STRAIN,
    /** A force times a length. */
    MOMENT,
    /** The unit is empty, or a mark such as {@code -}. */
    NONE,
    /** Anything else. */
    OTHER
  }

  private final @Nullable Double youngsModulus;
  private final @Nullable Section section;

  private StressConversion(@Nullable Double youngsModulus, @Nullable Section section) {
    this.youngsModulus = youngsModulus;
    this.section = section;
  }

  /**
   * Returns this conversion for strains too, with Young's modulus in MPa.
   *
   * @throws IllegalArgumentException unless it is positive and finite
   */
  public StressConversion withYoungsModulus(double megapascals) {
    return new StressConversion(Checks.positive("Young's modulus", megapascals), section);
  }

  /** Returns this conversion for bending moments too, which act on a section. */
  public StressConversion withSection(Section bent) {
    return new StressConversion(youngsModulus, Objects.requireNonNull(bent));
  }

  /** Returns Young's modulus in MPa, if strains are converted. */
  public OptionalDouble youngsModulus() {
    return youngsModulus == null ? OptionalDouble.empty() : OptionalDouble.of(youngsModulus);
  }

  /** Returns the section, if moments are converted. */
  public Optional<Section> section() {
    return Optional.ofNullable(section);
  }

  /** Returns what a unit measures. One that it does not know is {@link Quantity#OTHER}. */
  public static Quantity quantityOf(String unit) {
    return switch (Unit.of(unit).dimension()) {
      case STRESS -> Quantity.STRESS;
      case STRAIN -> Quantity.STRAIN;
      case MOMENT -> Quantity.MOMENT;
      case NONE -> Quantity.NONE;
      default -> Quantity.OTHER;
    };
  }

  /**
   * Returns the stress in MPa of a sample of 1. A sample without a unit is a plain strain if there
   * is a Young's modulus, a moment in N·m if there is a section, and otherwise in MPa.
   *
   * @throws IllegalArgumentException if the unit cannot be converted; the message says what lacks
   */
  public double megapascalsPer(String unit) {
    double size = Unit.of(unit).size();
    return switch (quantityOf(unit)) {
      case STRESS -> size;
      case STRAIN -> {
        if (youngsModulus == null) {
          throw new IllegalArgumentException(unit + " is a strain, which needs Young's modulus");
        }
        yield size * youngsModulus;
      }
      case MOMENT -> {
        if (section == null) {
          throw new IllegalArgumentException(unit + " is a moment, which needs a section");
        }
        yield section.stress(size);
      }
      case NONE -> megapascalsPerBareNumber();
      case OTHER ->
          throw new IllegalArgumentException(
              unit + " is not a known unit of stress, strain or moment");
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StressConversion that
        && Objects.equals(youngsModulus, that.youngsModulus)
        && Objects.equals(section, that.section);
  }

  @Override
  public int hashCode() {
    return Objects.hash(youngsModulus, section);
  }

  @Override
  public String toString() {
    return "StressConversion[youngsModulus=" + youngsModulus + ", section=" + section + "]";
  }

  private double megapascalsPerBareNumber() {
    if (youngsModulus == null) {
      return section == null ? 1 : section.stress(1);
    }
    if (section != null) {
      throw new IllegalArgumentException(
          "samples without a unit may be strains or moments, since there are both a Young's"
              + " modulus and a section");
    }
    return youngsModulus;
  }
}
