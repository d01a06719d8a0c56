package dev.rainflow.archive;

import dev.rainflow.analysis.Analysis;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the dates of a recording's samples come from. By default they are the recording's own, in
 * UTC unless it names a zone. Immutable.
 */
public final class Timing {
  /** Their dates are those of a clock on the wall, and they have no way to name its zone. */
  private static final Pattern LOCAL_FORMATS = Pattern.compile("(?i)TOA5|catman|numpy|xlsx|excel");

  final ZoneId zone;
  final boolean zoneAppliesToData;
  private final @Nullable Instant start;
  private final @Nullable NamePattern pattern;

  private Timing(
      ZoneId zone,
      boolean zoneAppliesToData,
      @Nullable Instant start,
      @Nullable NamePattern pattern) {
    this.zone = zone;
    this.zoneAppliesToData = zoneAppliesToData;
    this.start = start;
    this.pattern = pattern;
  }

  /** Returns the recording's own dates. Plain seconds from 1e8 to 1e10 are taken as Unix time. */
  public static Timing fromData() {
    return new Timing(ZoneOffset.UTC, true, null, null);
  }

  /** Returns dates that put a recording's first row at this moment. */
  public static Timing startingAt(Instant start) {
    return new Timing(ZoneOffset.UTC, true, Objects.requireNonNull(start), null);
  }

  /**
   * Returns dates that put a recording's first row at the time in its name.
   *
   * @param pattern that of a part of the name, as {@link DateTimeFormatter} spells it ({@code
   *     yyyyMMdd_HHmm}) or as strftime does ({@code %Y%m%d_%H%M})
   * @throws IllegalArgumentException if it is neither
   */
  public static Timing fromName(String pattern) {
    return new Timing(ZoneOffset.UTC, true, null, new NamePattern(pattern));
  }

  /** Returns the timing for dates that are in this zone unless they name another. */
  public Timing withZone(ZoneId local) {
    return new Timing(Objects.requireNonNull(local), zoneAppliesToData, start, pattern);
  }

  /** Returns the timing for one file, whose header tells whether its dates name their zone. */
  Timing forFile(Analysis.Header header) {
    boolean local =
        LOCAL_FORMATS.matcher(header.format()).find()
            || header.assumptions().stream().anyMatch(each -> each.contains("no zone"));
    return new Timing(zone, local, start, pattern);
  }

  boolean isFromData() {
    return start == null && pattern == null;
  }

  @Nullable Instant startOf(String file) {
    return pattern != null ? pattern.find(file, zone) : start;
  }
}
