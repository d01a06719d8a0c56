package dev.rainflow.io.internal.tdms;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A moment as LabVIEW counts it.
 *
 * @param seconds since the start of 1904, UTC
 * @param nanos the rest, rounded down
 */
record LabviewTime(long seconds, int nanos) {
  static final LabviewTime ZERO = new LabviewTime(0, 0);

  private static final long SECONDS_BEFORE_1970 = 2_082_844_800L;
  private static final long SECONDS_BEFORE_10000 = 255_485_145_600L;

  static LabviewTime at(ByteBuffer buffer, int offset) {
    long nanos = Math.unsignedMultiplyHigh(fraction(buffer, offset), 1_000_000_000L);
    return new LabviewTime(seconds(buffer, offset), (int) nanos);
  }

  /** Returns the seconds from this moment to a stored one. */
  double until(ByteBuffer buffer, int offset) {
    double part = (double) (fraction(buffer, offset) >>> 11) * 0x1p-53 - nanos * 1e-9;
    return ((double) seconds(buffer, offset) - (double) seconds) + part;
  }

  /** Returns null for no date: LabVIEW counts relative times from its zero. */
  @Nullable Instant instant() {
    boolean isDate = seconds >= 365 * 86_400 && seconds < SECONDS_BEFORE_10000;
    return isDate ? Instant.ofEpochSecond(seconds - SECONDS_BEFORE_1970, nanos) : null;
  }

  private static long seconds(ByteBuffer buffer, int offset) {
    return buffer.getLong(buffer.order() == ByteOrder.BIG_ENDIAN ? offset : offset + 8);
  }

  private static long fraction(ByteBuffer buffer, int offset) {
    return buffer.getLong(buffer.order() == ByteOrder.BIG_ENDIAN ? offset + 8 : offset);
  }
}
