package dev.rainflow.internal.feed;

import dev.rainflow.internal.ffi.PointBuffer;

/**
 * Keeps the reversals that are ends of cycles larger than a gate. An extreme is kept once the
 * signal has come back from it by more than the gate.
 */
final class HysteresisFilter {
  private final double gate;

  /** 1 while a peak is the candidate, -1 for a valley, and 0 until the gate is first exceeded. */
  private int direction;

  private double low;
  private double high;
  private long lowPosition;
  private long highPosition;

  HysteresisFilter(double gate) {
    this.gate = gate;
    reset();
  }

  /** Filters the first points in place, and returns how many it has put there. */
  int apply(PointBuffer points, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      double value = points.value(i);
      long position = points.position(i);
      boolean risesFromLow = direction <= 0 && value - low > gate;
      boolean fallsFromHigh = direction >= 0 && high - value > gate;
      if (risesFromLow) {
        points.set(kept++, low, lowPosition);
        direction = 1;
      } else if (fallsFromHigh) {
        points.set(kept++, high, highPosition);
        direction = -1;
      }
      if (risesFromLow || value > high) {
        high = value;
        highPosition = position;
      }
      if (fallsFromHigh || value < low) {
        low = value;
        lowPosition = position;
      }
    }
    return kept;
  }

  /** Appends the last extreme of a stretch, and returns the new count. */
  int finish(PointBuffer points, int count) {
    if (direction == 0) {
      return count;
    }
    points.set(count, direction > 0 ? high : low, direction > 0 ? highPosition : lowPosition);
    return count + 1;
  }

  void reset() {
    direction = 0;
    low = Double.POSITIVE_INFINITY;
    high = Double.NEGATIVE_INFINITY;
  }
}
