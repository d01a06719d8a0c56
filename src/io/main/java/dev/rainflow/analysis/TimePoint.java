package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.Words;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A point on a record's time axis, for trimming. Immutable, and equal by value. */
public final class TimePoint {
  private final double seconds;
  private final boolean afterStart;
  private final @Nullable Instant instant;

  private TimePoint(double seconds, boolean afterStart, @Nullable Instant instant) {
    if (!Double.isFinite(seconds)) {
      throw new IllegalArgumentException("a time must be finite, not " + seconds);
    }
    this.seconds = seconds;
    this.afterStart = afterStart;
    this.instant = instant;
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

  /** Returns the moment in seconds on an axis with this first time and origin. */
  double on(double start, @Nullable Instant origin) {
    if (afterStart) {
      return start + seconds;
    }
    if (instant != null) {
      if (origin == null) {
        throw new IllegalArgumentException(
            "the file has no dates; give --from and --to in seconds");
      }
      return secondsBetween(origin, instant);
    }
    return seconds;
  }

  boolean isPlainSeconds() {
    return !afterStart && instant == null;
  }

  static double secondsBetween(Instant from, Instant to) {
    Duration between = Duration.between(from, to);
    return (double) between.toSeconds() + between.toNanosPart() / 1e9;
  }

  @Override
  public String toString() {
    return instant != null ? instant.toString() : (afterStart ? "+" : "") + Words.number(seconds);
  }

  private List<?> values() {
    return Arrays.asList(seconds, afterStart, instant);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimePoint that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }
}
