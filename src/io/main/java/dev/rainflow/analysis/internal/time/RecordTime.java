package dev.rainflow.analysis.internal.time;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A place on a record's time axis.
 *
 * @param seconds NaN without an axis
 * @param origin the date of time 0, if times are dates
 */
public record RecordTime(double seconds, @Nullable Instant origin) {
  public static final RecordTime UNKNOWN = new RecordTime(Double.NaN, null);

  public OptionalDouble time() {
    return Double.isNaN(seconds) ? OptionalDouble.empty() : OptionalDouble.of(seconds);
  }

  /** Returns the date to the microsecond, which the seconds of a long record can still tell. */
  public Optional<Instant> date() {
    if (origin == null || Double.isNaN(seconds)) {
      return Optional.empty();
    }
    double fromWholeSecond = seconds + origin.getNano() / 1e9;
    long whole = (long) fromWholeSecond;
    long micros = Math.round((fromWholeSecond - (double) whole) * 1e6);
    return Optional.of(Instant.ofEpochSecond(origin.getEpochSecond() + whole, micros * 1000));
  }

  /** Returns the seconds on an axis with another origin. */
  public double secondsAfter(@Nullable Instant other) {
    if (origin == null || other == null) {
      return seconds;
    }
    Duration ahead = Duration.between(other, origin);
    return seconds + ((double) ahead.toSeconds() + ahead.toNanosPart() / 1e9);
  }

  /** Returns the first index at which times that never fall have reached one, or else the end. */
  public static int firstFrom(IntToDoubleFunction times, int from, int to, double time) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (times.applyAsDouble(middle) < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
