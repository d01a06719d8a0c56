package dev.rainflow.archive;

import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.internal.SampleTimes;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the seconds of one signal's samples, in their order, into the archive's time. */
final class SampleDates {
  private static final double FIRST_UNIX_SECOND = 1e8;
  private static final double LAST_UNIX_SECOND = 1e10;

  private final double zero;
  private final long origin;

  /** Set if each stamp is a local time, so that summer time can begin or end between two. */
  private final @Nullable ZoneId zone;

  private long offset;
  private long offsetFrom = Long.MAX_VALUE;
  private long offsetUntil;
  private long previous = Long.MIN_VALUE;

  SampleDates(Signal signal, Timing timing, SampleTimes times) {
    Instant start = timing.startOf(signal.file());
    Instant dated = times.origin().orElse(null);
    boolean local = start == null && dated != null && timing.zoneAppliesToData;
    boolean stamped = signal.channel().step().isEmpty();
    zone = local && stamped ? timing.zone : null;
    zero = start != null ? times.start() : 0;
    if (start != null) {
      origin = Micros.of(start);
    } else if (dated != null) {
      origin = Micros.of(local && !stamped ? unambiguous(wallClock(dated), timing.zone) : dated);
      if (!local && !timing.zone.normalized().equals(ZoneOffset.UTC)) {
        signal.noteOnRecord(
            "its dates name their zone or are taken as UTC, so --zone does not apply");
      }
    } else if (times.start() >= FIRST_UNIX_SECOND && times.start() < LAST_UNIX_SECOND) {
      origin = 0;
      signal.noteOnRecord("its times are taken as seconds since 1970 in UTC");
    } else {
      throw new IllegalArgumentException(
          "its times have no date; give --start, or --name-pattern to read it from the file's name");
    }
  }

  static Instant unambiguous(LocalDateTime local, ZoneId zone) {
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    if (offsets.size() != 1) {
      throw new IllegalArgumentException(
          offsets.isEmpty()
              ? local
                  + " does not exist in "
                  + zone
                  + "; if the clock keeps no summer time, give its offset, such as --zone +01:00"
              : local
                  + " occurs twice in "
                  + zone
                  + "; give this file's offset, --zone "
                  + offsets.getFirst()
                  + " or --zone "
                  + offsets.getLast());
    }
    return local.toInstant(offsets.getFirst());
  }

  long of(double seconds) {
    long time = origin + Micros.ofSeconds(seconds - zero);
    if (Double.isNaN(seconds) || time < Micros.MIN || time >= Micros.MAX) {
      throw new IllegalArgumentException(
          "the time " + seconds + " s gives no date in the years 1 to 9999; check --time");
    }
    if (zone != null && (time < offsetFrom || time >= offsetUntil)) {
      findOffset(time, zone);
    }
    previous = time - offset;
    return previous;
  }

  private void findOffset(long time, ZoneId in) {
    LocalDateTime local = wallClock(Micros.instant(time));
    List<ZoneOffset> offsets = in.getRules().getValidOffsets(local);
    offsetFrom = time;
    if (offsets.size() == 2 && previous != Long.MIN_VALUE) {
      // In the hour that repeats, it is summer time until the clock has gone back.
      long summer = offsets.getFirst().getTotalSeconds() * Micros.PER_SECOND;
      offset =
          time - summer >= previous
              ? summer
              : offsets.getLast().getTotalSeconds() * Micros.PER_SECOND;
      offsetUntil = time;
      return;
    }
    Instant instant = unambiguous(local, in);
    offset = time - Micros.of(instant);
    ZoneOffsetTransition next = in.getRules().nextTransition(instant);
    offsetUntil =
        next == null
            ? Long.MAX_VALUE
            : Micros.of(
                (next.isGap() ? next.getDateTimeBefore() : next.getDateTimeAfter())
                    .toInstant(ZoneOffset.UTC));
  }

  private static LocalDateTime wallClock(Instant takenAsUtc) {
    return LocalDateTime.ofInstant(takenAsUtc, ZoneOffset.UTC);
  }
}
