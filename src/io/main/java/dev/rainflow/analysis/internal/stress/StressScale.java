package dev.rainflow.analysis.internal.stress;

import static dev.rainflow.io.internal.message.Message.option;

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
public record StressScale(double megapascals, boolean converted, @Nullable Section section) {
  public static final StressScale NONE = new StressScale(Double.NaN, false, null);

  public static StressScale of(ScaledChannel channel, StressConversion conversion) {
    if (conversion.equals(StressConversion.STRESS_ONLY)) {
      return NONE;
    }
    boolean bare = StressConversion.quantityOf(channel.unit()) == Quantity.NONE;
    if (!bare && !StressUnits.converts(channel.unit(), conversion)) {
      channel.note(
          option("these flags make", "the conversion makes"),
          " no stress of " + channel.unit() + ", so it has no DES or DEM");
      return NONE;
    }
    // Here the section has a use for a stress too, so samples without a unit stay MPa.
    StressConversion applied =
        bare && !StressUnits.converts(channel.fileUnit(), conversion)
            ? withoutSection(conversion)
            : conversion;
    StressUnits.doubt(channel, conversion);
    return new StressScale(
        StressUnits.megapascalsPer(channel, applied),
        StressUnits.needsConversion(channel, applied),
        conversion.section().orElse(null));
  }

  private static StressConversion withoutSection(StressConversion conversion) {
    OptionalDouble modulus = conversion.youngsModulus();
    return modulus.isPresent()
        ? StressConversion.STRESS_ONLY.withYoungsModulus(modulus.getAsDouble())
        : StressConversion.STRESS_ONLY;
  }

  /** Returns what a sample of 1 is in the unit of a strength, and tells if that is another. */
  public double toStrengthUnit(ScaledChannel channel) {
    if (converted) {
      channel.note("its unit is converted, so a strength is taken in MPa");
    } else if (StressUnits.isStressOtherThanMegapascals(channel.unit())) {
      channel.note("a strength is taken in the channel's unit, " + channel.unit());
    }
    return converted ? megapascals : 1;
  }

  public OptionalDouble stress(double load) {
    return Double.isNaN(megapascals)
        ? OptionalDouble.empty()
        : OptionalDouble.of(load * megapascals);
  }

  public OptionalDouble moment(double load) {
    return section == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(section.moment(load * megapascals));
  }
}
