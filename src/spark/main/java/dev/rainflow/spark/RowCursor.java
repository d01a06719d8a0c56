package dev.rainflow.spark;

import dev.rainflow.analysis.SampleFeed;
import java.time.Instant;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Walks rows that are sorted by key, part and time, one part after the other. */
final class RowCursor {
  private static final int KEY = 0;
  private static final int PART = 1;
  private static final int TIME = 2;
  private static final int VALUE = 3;
  private static final long MICROS = 1_000_000;

  private final Iterator<Row> rows;
  private final boolean dated;
  private @Nullable Row row;
  private String key = "";
  private long part;
  private long originSecond;

  /** The times are microseconds since 1970 if they are dates, and otherwise seconds. */
  RowCursor(Iterator<Row> rows, boolean dated) {
    this.rows = rows;
    this.dated = dated;
    advance();
  }

  boolean hasRow() {
    return row != null;
  }

  void beginPart() {
    key = row().getString(KEY);
    part = row().getLong(PART);
    originSecond = dated ? Math.floorDiv(row().getLong(TIME), MICROS) : 0;
  }

  boolean isInPart() {
    return row != null && row.getLong(PART) == part && row.getString(KEY).equals(key);
  }

  void skipRestOfPart() {
    while (isInPart()) {
      advance();
    }
  }

  void advance() {
    row = rows.hasNext() ? rows.next() : null;
    if (row != null
        && (row.isNullAt(KEY) || row.isNullAt(TIME) || !(dated || Double.isFinite(time())))) {
      throw new IllegalArgumentException(
          ("a row with the key " + row.get(KEY) + " and the time " + row.get(TIME))
              + " has no place in any signal; filter such rows out");
    }
  }

  String key() {
    return key;
  }

  long part() {
    return part;
  }

  Optional<Instant> origin() {
    return dated ? Optional.of(Instant.ofEpochSecond(originSecond)) : Optional.empty();
  }

  /** Returns the seconds after the origin. */
  double time() {
    return dated
        ? (double) (row().getLong(TIME) - originSecond * MICROS) / MICROS
        : row().getDouble(TIME);
  }

  double value() {
    return row().isNullAt(VALUE) ? SampleFeed.EMPTY : row().getDouble(VALUE);
  }

  /** Spells a time of the current part. */
  String spell(double time) {
    return origin()
        .map(origin -> origin.plusNanos(Math.round(time * MICROS) * 1000).toString())
        .orElse(time + " s");
  }

  private Row row() {
    if (row == null) {
      throw new NoSuchElementException();
    }
    return row;
  }
}
