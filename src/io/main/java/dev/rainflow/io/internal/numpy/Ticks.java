package dev.rainflow.io.internal.numpy;

import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.column.SampleColumn;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.Instant;

/** Dates and durations, as seconds after the tick {@code zero}. */
record Ticks(ByteOrder order, long tickNanos, long zero) implements Coding {
  private static final long NOT_A_TIME = Long.MIN_VALUE;

  @Override
  public int bytes() {
    return Long.BYTES;
  }

  @Override
  public void decode(MemorySegment values, int count, SampleColumn into) {
    ByteBuffer from = values.asByteBuffer().order(order);
    double[] seconds = into.writable(count);
    for (int i = 0; i < count; i++) {
      long tick = from.getLong(i * Long.BYTES);
      // Integers keep the nanoseconds, and can overflow only if the signs differ.
      double ticks = (tick ^ zero) < 0 ? (double) tick - (double) zero : (double) (tick - zero);
      seconds[i] = tick == NOT_A_TIME ? Double.NaN : ticks * (double) tickNanos / 1e9;
    }
  }

  /** Counts from the first date in these rows, so that the seconds keep their fractions. */
  Ticks fromFirstOf(ByteBuffer rows, int offset, int stride) {
    rows.order(order);
    for (int at = offset; at + Long.BYTES <= rows.limit(); at += stride) {
      long tick = rows.getLong(at);
      // A date beyond a million years has no Instant.
      if (tick != NOT_A_TIME && Math.abs((double) tick * (double) tickNanos) < 3e22) {
        return new Ticks(order, tickNanos, tick);
      }
    }
    return this;
  }

  Instant origin() {
    return Instant.EPOCH.plus(Duration.ofNanos(tickNanos).multipliedBy(zero));
  }
}
