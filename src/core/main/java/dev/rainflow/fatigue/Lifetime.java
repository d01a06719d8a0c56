package dev.rainflow.fatigue;

import dev.rainflow.fatigue.LoadCase.Measure;
import dev.rainflow.internal.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A design life and its wind, which say how often each run of a list of load cases occurs. The
 * conventions are MLife's: probabilities are not rescaled to sum to 1, and hours and events come on
 * top of the wind's time. Immutable.
 *
 * <p>Wind speeds have any one unit, usually m/s: that of the distribution and of the cases.
 */
public final class Lifetime {
  /** The seconds in a year of 365 days. */
  public static final double SECONDS_PER_YEAR = 365 * 86_400;

  private record Bin(Measure kind, double speed) {}

  private record Turbine(double availability, double cutIn, double cutOut) {}

  private final double years;
  private final @Nullable WindDistribution wind;
  private final double binWidth;
  private final Turbine turbine;

  private Lifetime(
      double years, @Nullable WindDistribution wind, double binWidth, Turbine turbine) {
    this.years = years;
    this.wind = wind;
    this.binWidth = binWidth;
    this.turbine = turbine;
  }

  /**
   * Returns a design life in years of 365 days, with no wind and an availability of 1.
   *
   * @throws IllegalArgumentException unless it is positive and finite
   */
  public static Lifetime ofYears(double years) {
    Checks.positive("the design life", years);
    return new Lifetime(years, null, Double.NaN, new Turbine(1, Double.NaN, Double.NaN));
  }

  /** Returns the life with a distribution, which cases with a wind speed need. */
  public Lifetime withWind(WindDistribution distribution) {
    Objects.requireNonNull(distribution);
    return new Lifetime(years, distribution, binWidth, turbine);
  }

  /**
   * Returns the life with a width for the wind bins. The default is the speeds' even spacing.
   *
   * @throws IllegalArgumentException unless it is positive and finite
   */
  public Lifetime withWindBinWidth(double width) {
    return new Lifetime(years, wind, Checks.positive("the wind bin's width", width), turbine);
  }

  /**
   * Returns the life in which the turbine produces for this share, from 0 to 1, of the time between
   * cut-in and cut-out. It idles for the rest, and at all other speeds.
   *
   * @throws IllegalArgumentException if it is out of range
   */
  public Lifetime withAvailability(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("the availability must be from 0 to 1, not " + share);
    }
    return new Lifetime(years, wind, binWidth, new Turbine(share, turbine.cutIn, turbine.cutOut));
  }

  /**
   * Returns the life with the speeds between which the turbine can produce. The default is the
   * outer edges of the production cases' bins. A bin that holds either speed is split there.
   *
   * @throws IllegalArgumentException unless both are finite, and cut-in is from 0 to below cut-out
   */
  public Lifetime withOperatingRange(double cutIn, double cutOut) {
    if (Checks.notNegative("the cut-in speed", cutIn)
        >= Checks.positive("the cut-out speed", cutOut)) {
      throw new IllegalArgumentException(
          "the cut-in speed " + cutIn + " must be less than the cut-out speed " + cutOut);
    }
    return new Lifetime(years, wind, binWidth, new Turbine(turbine.availability, cutIn, cutOut));
  }

  /** Returns the design life in years. */
  public double years() {
    return years;
  }

  /**
   * Returns how often each run occurs. Weights are scaled to fill the design life, so they do not
   * combine with hours or wind speeds. Cases of the same speed and kind share their bin. The list
   * is not kept.
   *
   * @throws IllegalArgumentException if weights meet hours or wind speeds, if no case ever occurs,
   *     or if wind speeds have no distribution, overlap, or have neither an even spacing nor a bin
   *     width
   */
  public Weighting weigh(List<LoadCase> cases) {
    double weights = totalWeight(cases);
    WindBins bins = windBins(cases);
    Map<Bin, Double> pooled = durationsOfBins(cases);
    double life = years * SECONDS_PER_YEAR;
    List<Weighting.Run> runs = new ArrayList<>();
    for (LoadCase each : cases) {
      double total = each.totalDuration();
      double times = each.value();
      if (bins != null && each.measure().isWind()) {
        double ofBin = pooled.getOrDefault(new Bin(each.measure(), each.value()), total);
        times = life * bins.share(each, turbine.availability) / ofBin;
      } else if (each.measure() == Measure.WEIGHT) {
        times = life * (each.value() / weights) / total;
      } else if (each.measure() == Measure.HOURS) {
        times = each.value() * 3600 / total;
      }
      for (double duration : each.durations()) {
        double part = Double.isNaN(total) ? 1.0 / each.durations().size() : duration / total;
        runs.add(
            new Weighting.Run(each.measure() == Measure.REPEATS ? times * part : times, duration));
      }
    }
    return bins == null
        ? new Weighting(runs, Double.NaN, Double.NaN)
        : new Weighting(runs, bins.coverage(), bins.width());
  }

  private static double totalWeight(List<LoadCase> cases) {
    boolean weighted = false;
    boolean timed = false;
    double total = 0;
    for (LoadCase each : cases) {
      weighted |= each.measure() == Measure.WEIGHT;
      timed |= each.measure() == Measure.HOURS || each.measure().isWind();
      total += each.measure() == Measure.WEIGHT ? each.value() : 0;
    }
    if (weighted && timed) {
      throw new IllegalArgumentException(
          "weights share the whole life, so they do not combine with hours or wind speeds;"
              + " give those cases in hours");
    }
    return weighted ? Checks.positive("the sum of the weights", total) : 0;
  }

  private @Nullable WindBins windBins(List<LoadCase> cases) {
    if (cases.stream().noneMatch(each -> each.measure().isWind())) {
      return null;
    }
    if (wind == null) {
      throw new IllegalArgumentException("cases with a wind speed need a wind distribution");
    }
    return new WindBins(wind, cases, binWidth, turbine.cutIn, turbine.cutOut);
  }

  private static Map<Bin, Double> durationsOfBins(List<LoadCase> cases) {
    Map<Bin, Double> durations = new HashMap<>();
    for (LoadCase each : cases) {
      durations.merge(new Bin(each.measure(), each.value()), each.totalDuration(), Double::sum);
    }
    return durations;
  }

  private List<?> values() {
    return Arrays.asList(years, wind, binWidth, turbine);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Lifetime that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Lifetime[years="
        + years
        + ", wind="
        + wind
        + ", windBin="
        + binWidth
        + ", "
        + turbine
        + "]";
  }
}
