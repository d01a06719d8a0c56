package dev.rainflow.archive;

import dev.rainflow.RainflowCount;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The count of samples that follow each other without a gap, within one window. Immutable. Times
 * are kept to the microsecond.
 */
public final class Fragment {
  final long first;
  final long last;
  final long end;
  final long samples;
  final @Nullable Long digest;
  final byte[] bytes;

  Fragment(long first, long last, long end, long samples, @Nullable Long digest, byte[] bytes) {
    this.first = first;
    this.last = last;
    this.end = end;
    this.samples = samples;
    this.digest = digest;
    this.bytes = bytes;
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
        Micros.of(first), Micros.of(last), Micros.of(end), count.samples(), null, count.toBytes());
  }

  /** Returns the time of the first sample. */
  public Instant first() {
    return Micros.instant(first);
  }

  /** Returns the time of the last sample. */
  public Instant last() {
    return Micros.instant(last);
  }

  /** Returns when the next sample is due. */
  public Instant end() {
    return Micros.instant(end);
  }

  /** Returns the count, in the channel's unit. It is decoded at each call. */
  public RainflowCount count() {
    return RainflowCount.fromBytes(bytes);
  }

  /** A lost sample doubles a step. Rounding the times never quite does. */
  boolean leadsInto(Fragment next) {
    return (double) (next.first - last) <= 1.95 * (double) (end - last);
  }
}
