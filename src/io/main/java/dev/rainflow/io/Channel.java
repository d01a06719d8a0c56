package dev.rainflow.io;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * One column of a {@link Recording}. Immutable, and valid after the recording has closed. Not for
 * users to implement.
 */
public interface Channel {
  /** What a channel holds. */
  enum Role {
    /** Measured or simulated values. */
    DATA,
    /** The time axis of other channels. */
    TIME,
    /** A record number. */
    COUNTER,
    /** Text, or anything else that cannot be read as numbers. */
    OTHER
  }

  /** Returns the channel's number in its file, from 1. */
  int number();

  /** Returns the name in the file, or the number where there is none. Names may repeat. */
  String name();

  /** Returns the unit without brackets, or an empty string. */
  String unit();

  /** Returns the file's description of the channel, or an empty string. */
  String description();

  /** Returns what the channel holds. */
  Role role();

  /** Returns the number of rows, if it is known without reading them. */
  OptionalLong rows();

  /** Returns the time step in seconds, if a header or {@link ReadOptions} states one. */
  OptionalDouble step();

  /** Returns whether the samples have times, from a step or from a time column. */
  boolean hasTime();

  /**
   * Returns the date and time of the first row as the file's own clock shows it, if times are
   * dates.
   */
  default Optional<LocalDateTime> firstDate() {
    return Optional.empty();
  }

  /**
   * Returns the offset from UTC of {@link #firstDate()}, if the file says which moments its dates
   * are. Dates without one are wall-clock time, in a zone that only the user knows.
   */
  default Optional<ZoneOffset> zoneOffset() {
    return Optional.empty();
  }

  /**
   * Returns whether each row has a date or a time of day of its own, which a change of the clocks
   * can move. Any other times are elapsed ones, and a zone places only their start.
   */
  default boolean hasStamps() {
    return false;
  }
}
