package dev.rainflow.io.internal.spi;

import java.time.Instant;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A column as its file describes it.
 *
 * @param name without outer blanks; empty if there is none
 * @param unit without brackets; empty if there is none
 * @param origin for stamps that hold a date, the moment of value 0
 * @param zone the offset that the file gives its dates; null for wall-clock time, whose origin is
 *     given as if in UTC
 */
public record Column(
    String name,
    String unit,
    String description,
    Kind kind,
    @Nullable Instant origin,
    @Nullable ZoneOffset zone) {

  /** What the file itself says that a column is. */
  public enum Kind {
    NUMBERS,
    /** Dates or clock times, read as seconds since an origin near the first, to keep digits. */
    STAMPS,
    /** Time by the format's own definition, as plain numbers in the column's unit. */
    TIME,
    COUNTER,
    /** Text, or what is not supported. It is listed and never read; the description says why. */
    OTHER
  }

  public static Column numbers(String name, String unit) {
    return of(name, unit, Kind.NUMBERS);
  }

  public static Column of(String name, String unit, Kind kind) {
    return new Column(name, unit, "", kind, null, null);
  }

  /** Returns stamps in wall-clock time, or times of day if there is no origin. */
  public static Column stamps(String name, @Nullable Instant origin) {
    return of(name, "", Kind.STAMPS).dated(origin, null);
  }

  public Column dated(@Nullable Instant zero, @Nullable ZoneOffset offset) {
    return new Column(name, unit, description, kind, zero, offset);
  }

  public Column as(Kind other) {
    return new Column(name, unit, description, other, origin, zone);
  }

  public Column described(String text) {
    return new Column(name, unit, text, kind, origin, zone);
  }
}
