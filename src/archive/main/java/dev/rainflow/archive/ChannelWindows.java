package dev.rainflow.archive;

import dev.rainflow.archive.internal.store.FragmentValues;
import dev.rainflow.archive.internal.time.Micros;
import dev.rainflow.archive.internal.write.ChannelCounts;
import dev.rainflow.archive.internal.write.StepLimit;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * One channel's data from one source, ready to be added. Immutable. It can be serialized to travel
 * to the archive's machine, which must run the same version of Rainflow.
 */
public final class ChannelWindows implements Serializable {
  private static final long serialVersionUID = 1L;

  final ChannelCounts counts;

  ChannelWindows(ChannelCounts counts) {
    this.counts = counts;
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
    List<FragmentValues> sorted =
        fragments.stream()
            .map(each -> each.values)
            .sorted(Comparator.comparingLong(FragmentValues::first))
            .toList();
    long window = Micros.of(windowing.window());
    long previous = Long.MIN_VALUE;
    for (FragmentValues each : sorted) {
      if (each.first() <= previous
          || Micros.floor(each.first(), window) != Micros.floor(each.last(), window)) {
        throw new IllegalArgumentException(
            ("channel " + name + ": the fragment " + each.period())
                + (each.first() <= previous
                    ? " overlaps another"
                    : " runs over the end of its window"));
      }
      previous = each.last();
    }
    return new ChannelWindows(
        new ChannelCounts(
            Objects.requireNonNull(name),
            Objects.requireNonNull(unit),
            unit,
            1,
            0,
            "",
            windowing,
            sorted,
            List.of(),
            StepLimit.NONE));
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
    return new ChannelWindows(counts.withCalibration(Objects.requireNonNull(recordedIn), factor));
  }

  /**
   * Returns the same counts, with a record of how their samples were derived or filtered, in any
   * fixed words. An archive keeps those of a channel's first add, and refuses others. The first
   * recipe brings it to format 2, which release 0.1.0 does not read.
   *
   * @param recipe empty for a channel as it was recorded
   */
  public ChannelWindows withRecipe(String recipe) {
    return new ChannelWindows(counts.withRecipe(Objects.requireNonNull(recipe)));
  }

  /** Returns the same under another name in the archive. */
  public ChannelWindows withName(String name) {
    return new ChannelWindows(counts.withName(Objects.requireNonNull(name)));
  }

  /** Returns the channel's name. */
  public String name() {
    return counts.name();
  }

  /** Returns the unit of the counted samples; empty if it has no name. */
  public String unit() {
    return counts.unit();
  }

  /** Returns the unit of the samples before scaling; empty if it has no name. */
  public String fileUnit() {
    return counts.fileUnit();
  }

  /** Returns the factor that the samples were multiplied by. */
  public double scale() {
    return counts.scale();
  }

  /** Returns how the samples were derived or filtered; empty if they are as recorded. */
  public String recipe() {
    return counts.recipe();
  }

  /** Returns how they were cut and counted. */
  public Windowing windowing() {
    return counts.windowing();
  }

  /** Returns the fragments in the order of time, in a list that cannot be changed. */
  public List<Fragment> fragments() {
    return counts.fragments().stream().map(Fragment::new).toList();
  }
}
