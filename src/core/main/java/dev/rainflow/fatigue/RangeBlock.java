package dev.rainflow.fatigue;

import dev.rainflow.CycleBatch;
import dev.rainflow.internal.ffi.PairView;
import dev.rainflow.internal.math.Powers;
import java.util.Arrays;

/**
 * A block of corrected ranges, and sums of their powers. It is short enough to stay in the cache,
 * and to be summed plainly: its user compensates the sum of the blocks.
 */
final class RangeBlock {
  static final int LENGTH = 256;

  private final MeanStressCorrection correction;
  private final double before;
  private final double after;
  private final double[] ends = new double[2 * LENGTH];
  private final double[] ranges = new double[LENGTH];
  private final double[] counts = new double[LENGTH];
  private final double[] bases = new double[LENGTH];
  private final double[] terms = new double[LENGTH];
  private int size;

  /** Samples are multiplied by one factor before the correction, and ranges by another after it. */
  RangeBlock(double before, MeanStressCorrection correction, double after) {
    this.before = before;
    this.correction = correction;
    this.after = after;
  }

  /** Takes the cycles from an index on, as many as fit, and returns the sum of their counts. */
  double load(CycleBatch cycles, int first) {
    int length = Math.min(LENGTH, cycles.size() - first);
    double stretch = Math.abs(before);
    double total = copy(cycles, first, length);
    for (int i = 0; i < length; i++) {
      ranges[i] = Math.abs(ends[2 * i] - ends[2 * i + 1]) * stretch;
    }
    for (int i = 0; i < length && !correction.isNone(); i++) {
      double mean = (ends[2 * i] / 2 + ends[2 * i + 1] / 2) * before;
      ranges[i] = correction.rangeOrNaN(ranges[i], mean);
      if (Double.isNaN(ranges[i])) {
        throw correction.noAnswer(cycles.get(first + i), mean);
      }
    }
    for (int i = 0; i < length; i++) {
      ranges[i] *= after;
    }
    size = length;
    return total;
  }

  private double copy(CycleBatch cycles, int first, int length) {
    if (cycles instanceof PairView pairs) {
      Arrays.fill(counts, 0, length, 1);
      return pairs.copyEnds(first, ends);
    }
    double total = 0;
    for (int i = 0; i < length; i++) {
      ends[2 * i] = cycles.from(first + i);
      ends[2 * i + 1] = cycles.to(first + i);
      counts[i] = cycles.count(first + i);
      total += counts[i];
    }
    return total;
  }

  /** Returns the index of the largest range. */
  int largest() {
    int found = 0;
    double largest = ranges[0];
    for (int i = 1; i < size; i++) {
      if (ranges[i] > largest) {
        largest = ranges[i];
        found = i;
      }
    }
    return found;
  }

  double range(int index) {
    return ranges[index];
  }

  double count(int index) {
    return counts[index];
  }

  /** Returns Σ count · (range / reference)^m over the ranges from low up to, but without, high. */
  double powerSum(double low, double high, double reference, double m) {
    return Powers.sum(bases, terms, choose(low, high), reference, m);
  }

  /** Ranges fall on either side of a knee at random, so this compares bits and never branches. */
  private int choose(double low, double high) {
    long lowBits = Double.doubleToRawLongBits(low);
    // An infinite range belongs to the top line, where it makes the sum infinite.
    long highBits = Double.isInfinite(high) ? Long.MAX_VALUE : Double.doubleToRawLongBits(high);
    int chosen = 0;
    for (int i = 0; i < size; i++) {
      long bits = Double.doubleToRawLongBits(ranges[i]);
      bases[chosen] = ranges[i];
      terms[chosen] = counts[i];
      chosen += (int) ((~(bits - lowBits) & (bits - highBits)) >>> 63);
    }
    return chosen;
  }
}
