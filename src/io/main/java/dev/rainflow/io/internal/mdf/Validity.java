package dev.rainflow.io.internal.mdf;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * When a channel's samples are marked invalid.
 *
 * @param bits counted from the start of a record's data: the channel's own, and its structures'
 */
record Validity(boolean never, List<Long> bits) {
  static final Validity ALWAYS = new Validity(false, List.of());

  Validity withBit(long bit) {
    List<Long> more = new ArrayList<>(bits);
    more.add(bit);
    return new Validity(never, more);
  }

  boolean marksAny(ByteBuffer records, int start, int stride, int count) {
    for (long bit : bits) {
      int at = start + (int) (bit >>> 3);
      int seen = 0;
      for (int i = 0; i < count; i++) {
        seen |= records.get(at + i * stride);
      }
      if ((seen & (1 << (int) (bit & 7))) != 0) {
        return true;
      }
    }
    return never;
  }

  /** Puts NaN in place of the invalid values. */
  void mark(ByteBuffer records, int start, int stride, double[] values, int count) {
    if (never) {
      Arrays.fill(values, 0, count, Double.NaN);
    }
    for (long bit : bits) {
      int at = start + (int) (bit >>> 3);
      int mask = 1 << (int) (bit & 7);
      for (int i = 0; i < count; i++) {
        if ((records.get(at + i * stride) & mask) != 0) {
          values[i] = Double.NaN;
        }
      }
    }
  }
}
