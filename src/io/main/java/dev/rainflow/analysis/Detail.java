package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.Arguments;
import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.StressConversion;
import dev.rainflow.fatigue.StressConversion.Quantity;
import java.util.Objects;
import java.util.function.Consumer;

/** The place whose damage a channel drives, such as a weld. Immutable. */
public final class Detail {
  private final DamageModel model;
  private final String curveUnit;
  private final StressConversion conversion;
  private final double designFactor;

  private Detail(
      DamageModel model, String curveUnit, StressConversion conversion, double designFactor) {
    this.model = Objects.requireNonNull(model);
    this.curveUnit = Objects.requireNonNull(curveUnit);
    this.conversion = Objects.requireNonNull(conversion);
    this.designFactor = Arguments.positive("--dff", designFactor);
  }

  /**
   * Returns a detail that converts only between units of one kind, with a design factor of 1.
   *
   * @param model for samples in the curve's unit. Its scale is replaced for each channel
   * @param curveUnit the unit of the curve's ranges and of the strength, which is {@code MPa} for a
   *     built-in curve; empty for the channel's own, or for MPa if the conversion makes a stress of
   *     the channel
   */
  public static Detail of(DamageModel model, String curveUnit) {
    return new Detail(model, curveUnit, StressConversion.STRESS_ONLY, 1);
  }

  /** Returns the detail for channels that are strains or moments. */
  public Detail withConversion(StressConversion toStress) {
    return new Detail(model, curveUnit, toStress, designFactor);
  }

  /**
   * Returns the detail with a design fatigue factor (DFF), by which the damage is multiplied.
   *
   * @throws IllegalArgumentException unless it is positive and finite
   */
  public Detail withDesignFactor(double factor) {
    return new Detail(model, curveUnit, conversion, factor);
  }

  /** Returns the model as it was given. */
  public DamageModel model() {
    return model;
  }

  /** Returns the unit of the curve's ranges, or an empty string. */
  public String curveUnit() {
    return curveUnit;
  }

  /** Returns how strains and moments become stresses. */
  public StressConversion conversion() {
    return conversion;
  }

  /** Returns the design fatigue factor. */
  public double designFactor() {
    return designFactor;
  }

  /**
   * Returns the model for cycles that were counted earlier, in the given unit.
   *
   * @param preparation its scale and unit apply to those cycles; the rest of it does not
   * @param notes hears what had to be assumed about the unit
   * @throws IllegalArgumentException if the unit cannot be converted to the curve's
   */
  public DamageModel modelFor(
      String channel, String unit, Preparation preparation, Consumer<String> notes) {
    return model.withScale(
        preparation.scale * scaleOf(new Signal(channel, unit, preparation, notes)));
  }

  /** Returns the model for a signal's samples. */
  DamageModel modelFor(Signal signal) {
    double scale = scaleOf(signal);
    if (scale != 1 && !model.meanStress().isNone()) {
      signal.note(
          "its unit is converted, so a strength is taken in "
              + (curveUnit.isEmpty() ? "MPa" : curveUnit));
    }
    return model.withScale(scale);
  }

  /** Returns what a sample of 1 is in the curve's unit. */
  double scaleOf(Signal signal) {
    Quantity wanted = StressConversion.quantityOf(curveUnit);
    if (wanted == Quantity.STRESS) {
      return StressUnits.megapascalsPer(signal, conversion) * StressUnits.ratio("MPa", curveUnit);
    }
    if (wanted == Quantity.NONE) {
      return scaleForBareCurve(signal);
    }
    Quantity found = StressConversion.quantityOf(signal.unit());
    if (found == wanted && wanted != Quantity.OTHER) {
      return StressUnits.ratio(signal.unit(), curveUnit);
    }
    if (found == Quantity.NONE) {
      signal.note("its samples are taken in the curve's unit, " + curveUnit);
    } else if (!signal.unit().equals(curveUnit)) {
      throw new IllegalArgumentException(
          ("it is in " + signal.unit() + ", but the curve in " + curveUnit)
              + "; convert it with --scale, or respell it with --unit");
    }
    return 1;
  }

  private double scaleForBareCurve(Signal signal) {
    if (StressUnits.needsConversion(signal, conversion)) {
      return StressUnits.megapascalsPer(signal, conversion);
    }
    String unit = signal.unit();
    Quantity found = StressConversion.quantityOf(unit);
    if (found == Quantity.NONE
        && StressUnits.isStressOtherThanMegapascals(signal.channel().unit())) {
      // The scale may be a load factor, which leaves the curve's unit as open as it is below.
      return StressUnits.megapascalsPer(signal, conversion);
    }
    if (StressUnits.isStressOtherThanMegapascals(unit)) {
      throw new IllegalArgumentException(
          ("it is in " + unit + ", and the curve may be in that or in MPa; ")
              + ("add unit=MPa or unit=" + unit + " to the curve"));
    }
    if (found != Quantity.STRESS && found != Quantity.NONE) {
      signal.note("the curve names no unit, so its ranges are taken in " + unit);
    }
    return 1;
  }
}
