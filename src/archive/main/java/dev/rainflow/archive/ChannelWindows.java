package dev.rainflow.archive;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** One channel's data from one source, ready to be added. Immutable. */
public final class ChannelWindows {
  private final String name;
  private final String unit;
  private final String fileUnit;
  private final double scale;
  private final Windowing windowing;
  private final List<Fragment> fragments;

  private ChannelWindows(
      String name,
      String unit,
      String fileUnit,
      double scale,
      Windowing windowing,
      List<Fragment> fragments) {
    this.name = Objects.requireNonNull(name);
    this.unit = Objects.requireNonNull(unit);
    this.fileUnit = Objects.requireNonNull(fileUnit);
    this.scale = scale;
    this.windowing = windowing;
    this.fragments = fragments;
  }

  /**
   * Returns the data of samples that were counted as they were recorded.
   *
   * @param unit that of the counted samples; empty if it has no name
   * @param fragments in any order; the list is copied
   * @throws IllegalArgumentException if a fragment overlaps another, or runs over the end of its
   *     window
   */
  public static ChannelWindows of(
      String name, String unit, Windowing windowing, List<Fragment> fragments) {
    List<Fragment> sorted =
        fragments.stream().sorted(Comparator.comparingLong(each -> each.first)).toList();
    long window = windowing.micros();
    long previous = Long.MIN_VALUE;
    for (Fragment each : sorted) {
      if (each.first <= previous
          || Micros.floor(each.first, window) != Micros.floor(each.last, window)) {
        throw new IllegalArgumentException(
            ("channel " + name + ": the fragment from " + each.first() + " to " + each.last())
                + (each.first <= previous
                    ? " overlaps another"
                    : " runs over the end of its window"));
      }
      previous = each.last;
    }
    return new ChannelWindows(name, unit, unit, 1, windowing, sorted);
  }

  /**
   * Returns the same counts, with a record of how their samples had been scaled. An archive checks
   * it against earlier adds, and multiplies nothing.
   *
   * @param recordedIn the unit before scaling; empty if it has no name
   * @param factor what the samples were multiplied by
   * @throws IllegalArgumentException if the factor is 0 or not finite
   */
  public ChannelWindows withCalibration(String recordedIn, double factor) {
    if (factor == 0 || !Double.isFinite(factor)) {
      throw new IllegalArgumentException("a scale must be finite and not 0, but is " + factor);
    }
    return new ChannelWindows(name, unit, recordedIn, factor, windowing, fragments);
  }

  /** Returns the channel's name. */
  public String name() {
    return name;
  }

  /** Returns the unit of the counted samples; empty if it has no name. */
  public String unit() {
    return unit;
  }

  /** Returns the unit of the samples before scaling; empty if it has no name. */
  public String fileUnit() {
    return fileUnit;
  }

  /** Returns the factor that the samples were multiplied by. */
  public double scale() {
    return scale;
  }

  /** Returns how they were cut and counted. */
  public Windowing windowing() {
    return windowing;
  }

  /** Returns the fragments in the order of time, in a list that cannot be changed. */
  public List<Fragment> fragments() {
    return fragments;
  }
}
