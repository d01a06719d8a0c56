package dev.rainflow.io.internal;

import dev.rainflow.io.Channel;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** A channel, and where it lies among its recording's tables. */
record TableChannel(
    int number,
    String name,
    String unit,
    String description,
    Role role,
    OptionalLong rows,
    OptionalDouble step,
    boolean hasTime,
    Optional<LocalDateTime> firstDate,
    Optional<ZoneOffset> zoneOffset,
    boolean hasStamps,
    int table,
    int column)
    implements Channel {
  /** Channels are keys in every pass, and within a file their numbers tell them apart. */
  @Override
  public int hashCode() {
    return number;
  }
}
