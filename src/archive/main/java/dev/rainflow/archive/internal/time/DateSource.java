package dev.rainflow.archive.internal.time;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the date of a recording's first row comes from: a given start, its name, or else its data.
 *
 * @param zone that of dates which name none
 */
public record DateSource(ZoneId zone, @Nullable Instant start, @Nullable NamePattern pattern) {
  public static final Message ZONE = option("--zone", "Timing.withZone(...)");
  public static final Message START = option("--start", "Timing.startingAt(...)");

  /** Returns the start of a file, or null if its data must tell. */
  public @Nullable Instant startOf(String file) {
    return pattern != null ? pattern.find(file, zone) : start;
  }

  /** Refuses a local time that a change of the clocks skips or repeats. */
  public static Instant unambiguous(LocalDateTime local, ZoneId zone) {
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    if (offsets.isEmpty()) {
      throw new Refusal(
          local + " does not exist in " + zone,
          "; if the clock keeps no summer time, give its offset, such as ",
          ZONE,
          " +01:00");
    }
    if (offsets.size() > 1) {
      throw new Refusal(
          local + " occurs twice in " + zone + "; give this file's offset, ",
          ZONE,
          " " + offsets.getFirst() + " or ",
          ZONE,
          " " + offsets.getLast());
    }
    return local.toInstant(offsets.getFirst());
  }
}
