package dev.rainflow.analysis.internal.coverage;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The longest run of equal samples in a signal, in a form that joins with the next piece's. */
public final class FlatStretches implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A shorter run is never reported. */
  public static final int LEAST_LENGTH = 10;

  /** So many equal samples from a place on. */
  public record Flat(double level, long length, Place place) implements Serializable {
    Flat plus(long more) {
      return new Flat(level, length + more, place);
    }
  }

  private long samples;
  private @Nullable Flat first;
  private @Nullable Flat last;
  private @Nullable Flat longest;

  public long samples() {
    return samples;
  }

  /** Takes the next samples, which are equal. */
  public void add(Flat next) {
    Flat joined = last != null && last.level == next.level ? last.plus(next.length) : next;
    samples += next.length;
    first = joined.length == samples ? joined : first;
    last = joined;
    consider(joined);
  }

  /** Takes so many samples whose runs are too short to matter. */
  public void pass(long count) {
    samples += count;
    last = count > 0 ? null : last;
  }

  void append(FlatStretches next) {
    if (next.first == null || next.last == null || next.longest == null) {
      return;
    }
    add(next.first);
    if (next.first.length < next.samples) {
      pass(next.samples - next.first.length - next.last.length);
      add(next.last);
      consider(next.longest);
    }
  }

  /** Returns the longest run if it is a tenth of the signal or more, and at least ten samples. */
  @Nullable Flat suspect() {
    return longest != null && longest.length >= Math.max(LEAST_LENGTH, samples / 10)
        ? longest
        : null;
  }

  private void consider(Flat flat) {
    longest = longest == null || flat.length > longest.length ? flat : longest;
  }
}
