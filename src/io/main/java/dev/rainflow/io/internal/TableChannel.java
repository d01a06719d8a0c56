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
  /** Returns this channel in a recording that has so many channels and tables before its file's. */
  TableChannel after(int channels, int tables) {
    return new TableChannel(
        channels + number,
        name,
        unit,
        description,
        role,
        rows,
        step,
        hasTime,
        firstDate,
        zoneOffset,
        hasStamps,
        tables + table,
        column);
  }

  /** Channels are keys in every pass, and within a file their numbers tell them apart. */
  @Override
  public int hashCode() {
    return number;
  }
}
