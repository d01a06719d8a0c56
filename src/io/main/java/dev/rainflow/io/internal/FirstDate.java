package dev.rainflow.io.internal;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When a table's first row was recorded, by the file's own clock, and that clock's offset. */
record FirstDate(Optional<LocalDateTime> local, Optional<ZoneOffset> zone) {
  private static final FirstDate NONE = new FirstDate(Optional.empty(), Optional.empty());

  static FirstDate of(Table table, Clock clock, double secondsPerUnit) throws IOException {
    if (clock instanceof Clock.FromColumn(int index)) {
      Column column = table.columns().get(index);
      return column.origin() == null
          ? NONE
          : at(column.origin(), firstTime(table, index) * secondsPerUnit, column.zone());
    }
    return clock instanceof Clock.Even even && even.origin() != null
        ? at(even.origin(), even.start(), even.zone())
        : NONE;
  }

  private static double firstTime(Table table, int index) throws IOException {
    try {
      for (double time : table.preview(new int[] {index})[0]) {
        if (Double.isFinite(time)) {
          return time;
        }
      }
      return 0;
    } catch (RecordingException e) {
      // The fault is reported when its row is read. The origin is near the first row.
      return 0;
    }
  }

  private static FirstDate at(Instant origin, double seconds, @Nullable ZoneOffset zone) {
    Instant first = origin.plus(Math.round(seconds * 1e6), ChronoUnit.MICROS);
    return new FirstDate(
        Optional.of(LocalDateTime.ofInstant(first, zone == null ? ZoneOffset.UTC : zone)),
        Optional.ofNullable(zone));
  }
}
