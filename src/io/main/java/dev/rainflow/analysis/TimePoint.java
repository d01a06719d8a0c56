package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.step.Trim;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A point on a record's time axis, for trimming. Immutable, and equal by value. */
public final class TimePoint {
  final Trim.Bound bound;

  private TimePoint(double seconds, boolean afterStart, @Nullable Instant instant) {
    if (!Double.isFinite(seconds)) {
      throw new IllegalArgumentException("a time must be finite, not " + seconds);
    }
    bound = new Trim.Bound(seconds, afterStart, instant);
  }

  /**
   * Returns a time in seconds on the file's own axis.
   *
   * @throws IllegalArgumentException unless it is finite
   */
  public static TimePoint at(double seconds) {
    return new TimePoint(seconds, false, null);
  }

  /**
   * Returns a date and time, for files that have them. Theirs are UTC if they name no zone. A file
   * without dates fails.
   */
  public static TimePoint at(Instant instant) {
    return new TimePoint(0, false, Objects.requireNonNull(instant));
  }

  /**
   * Returns the time so many seconds after the record's first sample.
   *
   * @throws IllegalArgumentException unless they are finite
   */
  public static TimePoint afterStart(double seconds) {
    return new TimePoint(seconds, true, null);
  }

  /**
   * Reads {@code 60} (seconds), {@code +60} (after the start) or {@code 2024-03-01T12:00:00} (UTC,
   * unless it names an offset).
   *
   * @throws IllegalArgumentException for anything else
   */
  public static TimePoint parse(String text) {
    if (text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      return new TimePoint(Double.parseDouble(text), text.startsWith("+"), null);
    }
    try {
      TemporalAccessor parsed =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text.contains(":") ? text.replace(' ', 'T') : text + "T00:00",
              OffsetDateTime::from,
              LocalDateTime::from);
      return at(
          parsed instanceof LocalDateTime local
              ? local.toInstant(ZoneOffset.UTC)
              : Instant.from(parsed));
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is no time; give 60 (seconds), +60 (after the start) or 2024-03-01T12:00:00",
          e);
    }
  }

  @Override
  public String toString() {
    return bound.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimePoint that && bound.equals(that.bound);
  }

  @Override
  public int hashCode() {
    return bound.hashCode();
  }
}
