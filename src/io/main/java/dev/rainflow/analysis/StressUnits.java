package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.Words;
import dev.rainflow.fatigue.Section;
import dev.rainflow.fatigue.StressConversion;
import dev.rainflow.fatigue.StressConversion.Quantity;

/** Decides what a signal's samples are in MPa, and tells the user what it had to assume. */
final class StressUnits {
  /** A user's own conversion factor is rounded, as 6.895 is for ksi. */
  private static final double SAME_FACTOR = 1e-2;

  /** In m³. A large ship's hull has about 100, and a tube of 15 by 12 mm taken for metres 1565. */
  private static final double LARGEST_SECTION = 500;

  private static final StressConversion ANY =
      StressConversion.STRESS_ONLY.withYoungsModulus(1.0).withSection(new Section(1));

  private StressUnits() {}

  /** Returns the stress of a sample of 1. IllegalArgumentException names the flag that lacks. */
  static double megapascalsPer(Signal signal, StressConversion conversion) {
    doubt(signal, conversion);
    String unit = signal.unit();
    Quantity quantity = StressConversion.quantityOf(unit);
    if (quantity == Quantity.NONE) {
      return withoutUnit(signal, conversion);
    }
    if (converts(unit, conversion)) {
      return conversion.megapascalsPer(unit);
    }
    throw new IllegalArgumentException(
        switch (quantity) {
          case STRAIN -> unit + " is a strain; give --youngs-modulus, or --scale to MPa";
          case MOMENT ->
              (unit + " is a moment; give --outer-radius and --inner-radius, --section-modulus,")
                  + " or --scale to MPa";
          default -> unit + " is no known unit of stress, strain or moment; give --scale to MPa";
        });
  }

  /** Returns whether a unit is a stress, or becomes one. */
  static boolean converts(String unit, StressConversion conversion) {
    return switch (StressConversion.quantityOf(unit)) {
      case STRESS -> true;
      case STRAIN -> conversion.youngsModulus().isPresent();
      case MOMENT -> conversion.section().isPresent();
      case NONE, OTHER -> false;
    };
  }

  /** Returns whether Young's modulus or the section may apply to a signal. */
  static boolean needsConversion(Signal signal, StressConversion conversion) {
    return switch (StressConversion.quantityOf(signal.unit())) {
      case STRESS, OTHER -> false;
      case STRAIN, MOMENT -> converts(signal.unit(), conversion);
      case NONE -> !conversion.equals(StressConversion.STRESS_ONLY);
    };
  }

  /** Returns whether two units differ in their spelling at most. */
  static boolean areAlike(String unit, String other) {
    Quantity quantity = StressConversion.quantityOf(unit);
    if (quantity != StressConversion.quantityOf(other) || quantity == Quantity.OTHER) {
      return unit.equals(other);
    }
    return quantity == Quantity.NONE || ratio(unit, other) == 1;
  }

  /** Returns how many of another unit make one, where both are stresses, strains or moments. */
  static double ratio(String unit, String other) {
    return ANY.megapascalsPer(unit) / ANY.megapascalsPer(other);
  }

  private static double withoutUnit(Signal signal, StressConversion conversion) {
    String original = signal.channel().unit();
    double scale = Math.abs(signal.preparation().scale);
    if (converts(original, conversion)) {
      return afterScaling(signal, conversion, original, scale);
    }
    if (conversion.section().isPresent()) {
      throw new IllegalArgumentException(
          "it has no unit, so the section cannot be applied; give --unit, such as kNm or MPa");
    }
    signal.note(
        (scale == 1 ? "it has no unit, and is taken as " : "the scaled samples are taken as ")
            + (conversion.youngsModulus().isEmpty() ? "MPa" : "plain strain (m/m)")
            + "; --unit names another");
    return conversion.megapascalsPer("");
  }

  /** The scale may be a conversion or a load factor, and the two can differ a millionfold. */
  private static double afterScaling(
      Signal signal, StressConversion conversion, String original, double scale) {
    String base =
        switch (StressConversion.quantityOf(original)) {
          case STRAIN -> "m/m";
          case MOMENT -> "Nm";
          default -> "MPa";
        };
    double size = ratio(original, base);
    if (size != 1 && Math.abs(scale / size - 1) > SAME_FACTOR) {
      throw new IllegalArgumentException(
          ("it is in " + original + " before --scale, but in what after it? Give --unit ")
              + (original + " if the scale is a load factor, or the unit that it converts to"));
    }
    if (size != 1) {
      signal.note("the scaled samples are taken as " + base + "; --unit names another");
    }
    return conversion.megapascalsPer(base);
  }

  /** Tells if a section looks like millimetres, which makes every stress 1e9 times too small. */
  static void doubt(Signal signal, StressConversion conversion) {
    double modulus = conversion.section().map(Section::modulus).orElse(0.0);
    if (modulus > LARGEST_SECTION) {
      signal.noteOnRecord(
          ("the section modulus of " + Words.number(modulus, 6) + " m^3 is implausibly")
              + " large; radii are in metres and --section-modulus in m^3, not in millimetres");
    }
  }

  static boolean isKnown(String unit) {
    Quantity quantity = StressConversion.quantityOf(unit);
    return quantity != Quantity.NONE && quantity != Quantity.OTHER;
  }

  static boolean isStressOtherThanMegapascals(String unit) {
    return StressConversion.quantityOf(unit) == Quantity.STRESS && !areAlike(unit, "MPa");
  }
}
