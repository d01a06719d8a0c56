package dev.rainflow.archive;

import dev.rainflow.RainflowCount;
import dev.rainflow.archive.internal.store.FragmentValues;
import dev.rainflow.archive.internal.time.Micros;
import java.time.Instant;

/**
 * The count of samples that follow each other without a gap, within one window. Immutable. Times
 * are kept to the microsecond.
 */
public final class Fragment {
  final FragmentValues values;

  Fragment(FragmentValues values) {
    this.values = values;
  }

  /**
   * Returns the fragment of a count by {@link Windowing#contextBuilder()}.
   *
   * @param first the time of the first sample
   * @param last the time of the last
   * @param end when the next sample is due: one step after the last
   * @throws IllegalArgumentException if the times are out of order or outside the years 1 to 9999,
   *     or if the count is empty or has missing samples
   */
  public static Fragment of(Instant first, Instant last, Instant end, RainflowCount count) {
    if (last.isBefore(first) || Micros.of(end) <= Micros.of(last)) {
      throw new IllegalArgumentException(
          "a fragment needs first <= last < end, not " + first + ", " + last + " and " + end);
    }
    if (count.samples() == 0 || count.missingSamples() > 0) {
      throw new IllegalArgumentException(
          "the fragment at "
              + first
              + " is empty or has missing samples; make one of each unbroken stretch");
    }
    return new Fragment(
        new FragmentValues(
            Micros.of(first),
            Micros.of(last),
            Micros.of(end),
            count.samples(),
            null,
            count.toBytes()));
  }

  /** Returns the time of the first sample. */
  public Instant first() {
    return Micros.instant(values.first());
  }

  /** Returns the time of the last sample. */
  public Instant last() {
    return Micros.instant(values.last());
  }

  /** Returns when the next sample is due. */
  public Instant end() {
    return Micros.instant(values.end());
  }

  /** Returns the count, in the channel's unit. It is decoded at each call. */
  public RainflowCount count() {
    return values.count();
  }
}
