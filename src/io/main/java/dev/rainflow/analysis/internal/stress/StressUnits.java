package dev.rainflow.analysis.internal.stress;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.fatigue.Section;
import dev.rainflow.fatigue.StressConversion;
import dev.rainflow.fatigue.StressConversion.Quantity;
import dev.rainflow.internal.unit.Unit;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;

/** Decides what a signal's samples are in MPa, and tells the user what it had to assume. */
public final class StressUnits {
  /** A user's own conversion factor is rounded, as 6.895 is for ksi. */
  private static final double SAME_FACTOR = 1e-2;

  /** In m³. A large ship's hull has about 100, and a tube of 15 by 12 mm taken for metres 1565. */
  private static final double LARGEST_SECTION = 500;

  private StressUnits() {}

  /** Returns the stress of a sample of 1. IllegalArgumentException names the flag that lacks. */
  public static double megapascalsPer(ScaledChannel channel, StressConversion conversion) {
    doubt(channel, conversion);
    String unit = channel.unit();
    Quantity quantity = StressConversion.quantityOf(unit);
    if (quantity == Quantity.NONE) {
      return withoutUnit(channel, conversion);
    }
    if (converts(unit, conversion)) {
      return conversion.megapascalsPer(unit);
    }
    Message scale = Message.of(option("--scale"), " to MPa");
    throw switch (quantity) {
      case STRAIN ->
          new Refusal(
              unit,
              " is a strain; give ",
              option("--youngs-modulus", "a conversion with Young's modulus"),
              ", or ",
              scale);
      case MOMENT ->
          new Refusal(
              unit,
              " is a moment; give ",
              option(
                  "--outer-radius and --inner-radius, --section-modulus",
                  "a conversion with a section"),
              ", or ",
              scale);
      default -> new Refusal(unit, " is no known unit of stress, strain or moment; give ", scale);
    };
  }

  /** Returns whether a unit is a stress, or becomes one. */
  public static boolean converts(String unit, StressConversion conversion) {
    return switch (StressConversion.quantityOf(unit)) {
      case STRESS -> true;
      case STRAIN -> conversion.youngsModulus().isPresent();
      case MOMENT -> conversion.section().isPresent();
      case NONE, OTHER -> false;
    };
  }

  /** Returns whether Young's modulus or the section may apply to a channel. */
  public static boolean needsConversion(ScaledChannel channel, StressConversion conversion) {
    return switch (StressConversion.quantityOf(channel.unit())) {
      case STRESS, OTHER -> false;
      case STRAIN, MOMENT -> converts(channel.unit(), conversion);
      case NONE -> !conversion.equals(StressConversion.STRESS_ONLY);
    };
  }

  private static double withoutUnit(ScaledChannel channel, StressConversion conversion) {
    String original = channel.fileUnit();
    double scale = Math.abs(channel.scale());
    if (converts(original, conversion)) {
      return afterScaling(channel, conversion, original, scale);
    }
    if (conversion.section().isPresent()) {
      throw new Refusal(
          "it has no unit, so the section cannot be applied; give ",
          option("--unit"),
          ", such as kNm or MPa");
    }
    channel.note(
        (scale == 1 ? "it has no unit, and is taken as " : "the scaled samples are taken as "),
        (conversion.youngsModulus().isEmpty() ? "MPa" : "plain strain (m/m)"),
        "; ",
        option("--unit"),
        " names another");
    return conversion.megapascalsPer("");
  }

  /** The scale may be a conversion or a load factor, and the two can differ a millionfold. */
  private static double afterScaling(
      ScaledChannel channel, StressConversion conversion, String original, double scale) {
    String base =
        switch (StressConversion.quantityOf(original)) {
          case STRAIN -> "m/m";
          case MOMENT -> "Nm";
          default -> "MPa";
        };
    double size = Unit.ratio(original, base);
    if (size != 1 && Math.abs(scale / size - 1) > SAME_FACTOR) {
      throw new Refusal(
          "it is in ",
          original,
          " before ",
          option("--scale"),
          ", but in what after it? Give ",
          option("--unit"),
          " ",
          (original + " if the scale is a load factor, or the unit that it converts to"));
    }
    if (size != 1) {
      channel.note(
          "the scaled samples are taken as ", base, "; ", option("--unit"), " names another");
    }
    return conversion.megapascalsPer(base);
  }

  /** Tells if a section looks like millimetres, which makes every stress 1e9 times too small. */
  public static void doubt(ScaledChannel channel, StressConversion conversion) {
    double modulus = conversion.section().map(Section::modulus).orElse(0.0);
    if (modulus > LARGEST_SECTION) {
      channel
          .recordNotes()
          .accept(
              Message.of(
                  ("the section modulus of "
                      + MessageFormats.number(modulus, 6)
                      + " m^3 is implausibly"),
                  " large; radii are in metres and ",
                  option("--section-modulus", "a section modulus"),
                  " in m^3, not in millimetres"));
    }
  }

  public static boolean isKnown(String unit) {
    Quantity quantity = StressConversion.quantityOf(unit);
    return quantity != Quantity.NONE && quantity != Quantity.OTHER;
  }

  public static boolean isStressOtherThanMegapascals(String unit) {
    return StressConversion.quantityOf(unit) == Quantity.STRESS && !Unit.areSame(unit, "MPa");
  }
}
