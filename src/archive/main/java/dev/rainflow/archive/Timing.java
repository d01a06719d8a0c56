package dev.rainflow.archive;

import dev.rainflow.archive.internal.time.DateSource;
import dev.rainflow.archive.internal.time.NamePattern;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Objects;

/**
 * Where the dates of a recording's samples come from. By default they are the recording's own, in
 * UTC unless it names a zone. Immutable.
 */
public final class Timing {
  final DateSource source;

  private Timing(DateSource source) {
    this.source = source;
  }

  /** Returns the recording's own dates. Plain seconds from 1e8 to 1e10 are taken as Unix time. */
  public static Timing fromData() {
    return new Timing(new DateSource(ZoneOffset.UTC, null, null));
  }

  /** Returns dates that put a recording's first row at this moment. */
  public static Timing startingAt(Instant start) {
    return new Timing(new DateSource(ZoneOffset.UTC, Objects.requireNonNull(start), null));
  }

  /**
   * Returns dates that put a recording's first row at the time in its name.
   *
   * @param pattern that of a part of the name, as {@link DateTimeFormatter} spells it ({@code
   *     yyyyMMdd_HHmm}) or as strftime does ({@code %Y%m%d_%H%M})
   * @throws IllegalArgumentException if it is neither
   */
  public static Timing fromName(String pattern) {
    return new Timing(new DateSource(ZoneOffset.UTC, null, new NamePattern(pattern)));
  }

  /** Returns the timing for dates that are in this zone unless they name another. */
  public Timing withZone(ZoneId local) {
    return new Timing(
        new DateSource(Objects.requireNonNull(local), source.start(), source.pattern()));
  }

  /** Returns whether the dates are the recording's own, and not from a given start or its name. */
  public boolean isFromData() {
    return source.start() == null && source.pattern() == null;
  }
}
