package dev.rainflow.archive;

import dev.rainflow.analysis.Detail;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.archive.internal.query.PeriodCountValues;
import dev.rainflow.archive.internal.query.PeriodDamageValues;
import dev.rainflow.fatigue.DamageModel;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The Palmgren-Miner damage of a period, from the histogram with each bin's cycles at its mean
 * range. All damages include the design fatigue factor. Immutable.
 */
public sealed interface PeriodDamage permits PeriodDamageValues {
  /**
   * Returns the damage of a period at a detail. The channel's unit is converted to the curve's.
   *
   * @throws IllegalArgumentException if it cannot be, or if the detail corrects for mean stress,
   *     since an archive keeps no means
   */
  static PeriodDamage of(PeriodCount period, Detail detail) {
    return of(period, detail, Preparation.none());
  }

  /**
   * Returns the damage of stored ranges that are rescaled first.
   *
   * @param rescaling its scale and unit apply to the stored ranges; the rest of it does not
   * @throws IllegalArgumentException as {@link #of(PeriodCount, Detail)} does
   */
  static PeriodDamage of(PeriodCount period, Detail detail, Preparation rescaling) {
    return PeriodDamageValues.work((PeriodCountValues) period, detail, rescaling);
  }

  /** Returns the damage as measured, with the windows joined. */
  double damage();

  /** Returns the limits between which the damage of the exact cycles lies. */
  DamageModel.Bounds bounds();

  /** Returns the damage of the windows, each counted alone. */
  double alone();

  /** Returns the damage divided by the coverage; NaN without data. */
  double scaled();

  /** Returns the damage from the start of the query to the end of this period, as measured. */
  double cumulated();

  /** Returns what this period adds to that, cycles that reach into earlier periods included. */
  double increment();

  /**
   * Returns the years of 365 days in which the scaled damage would reach 1: infinite if there is no
   * damage, and empty without data.
   */
  OptionalDouble lifeYears();

  /** Returns what had to be assumed about the unit, as sentences for people. */
  List<String> notes();

  /** Returns the damage over that of the windows alone; NaN if those do none. */
  default double lffdFactor() {
    return alone() == 0 ? Double.NaN : damage() / alone();
  }
}
