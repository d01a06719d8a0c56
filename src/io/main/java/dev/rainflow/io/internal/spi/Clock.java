package dev.rainflow.io.internal.spi;

import java.time.Instant;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Where a table's times come from, before the user's options have their say. */
public sealed interface Clock {
  /** The format defines that there is no time. */
  record None() implements Clock {}

  /**
   * The format does not say: look for time and counter columns by name and by their values.
   *
   * @param stated the clock that a setting in the file gives, for use if no column is time
   * @param where that setting, such as "line 2 ('Rate: 100 Hz')"
   */
  record Guess(@Nullable Even stated, String where) implements Clock {
    public Guess() {
      this(null, "");
    }
  }

  /** The column of this index, of kind TIME or STAMPS. */
  record FromColumn(int column) implements Clock {}

  /**
   * Row n is at start + n * step seconds after the origin. The step is positive and finite. Origin
   * and zone are as in {@link Column}.
   */
  record Even(double start, double step, @Nullable Instant origin, @Nullable ZoneOffset zone)
      implements Clock {
    public Even(double start, double step) {
      this(start, step, null, null);
    }
  }
}
