package dev.rainflow.analysis;

import dev.rainflow.fatigue.Section;
import dev.rainflow.fatigue.StressConversion;
import dev.rainflow.fatigue.StressConversion.Quantity;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Turns one channel's equivalent loads into stresses (DES) and moments (DEM).
 *
 * @param megapascals the stress of a sample of 1; NaN if none is asked for, or there is none
 * @param converted whether it took Young's modulus or the section
 */
record StressScale(double megapascals, boolean converted, @Nullable Section section) {
  static final StressScale NONE = new StressScale(Double.NaN, false, null);

  static StressScale of(Signal signal, StressConversion conversion) {
    if (conversion.equals(StressConversion.STRESS_ONLY)) {
      return NONE;
    }
    boolean bare = StressConversion.quantityOf(signal.unit()) == Quantity.NONE;
    if (!bare && !StressUnits.converts(signal.unit(), conversion)) {
      signal.note("these flags make no stress of " + signal.unit() + ", so it has no DES or DEM");
      return NONE;
    }
    // Here the section has a use for a stress too, so samples without a unit stay MPa.
    StressConversion applied =
        bare && !StressUnits.converts(signal.channel().unit(), conversion)
            ? withoutSection(conversion)
            : conversion;
    StressUnits.doubt(signal, conversion);
    return new StressScale(
        StressUnits.megapascalsPer(signal, applied),
        StressUnits.needsConversion(signal, applied),
        conversion.section().orElse(null));
  }

  private static StressConversion withoutSection(StressConversion conversion) {
    OptionalDouble modulus = conversion.youngsModulus();
    return modulus.isPresent()
        ? StressConversion.STRESS_ONLY.withYoungsModulus(modulus.getAsDouble())
        : StressConversion.STRESS_ONLY;
  }

  /** Returns what a sample of 1 is in the unit of a strength, and tells if that is another. */
  double toStrengthUnit(Signal signal) {
    if (converted) {
      signal.note("its unit is converted, so a strength is taken in MPa");
    } else if (StressUnits.isStressOtherThanMegapascals(signal.unit())) {
      signal.note("a strength is taken in the channel's unit, " + signal.unit());
    }
    return converted ? megapascals : 1;
  }

  OptionalDouble stress(double load) {
    return Double.isNaN(megapascals)
        ? OptionalDouble.empty()
        : OptionalDouble.of(load * megapascals);
  }

  OptionalDouble moment(double load) {
    return section == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(section.moment(load * megapascals));
  }
}
