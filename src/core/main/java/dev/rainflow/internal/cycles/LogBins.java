package dev.rainflow.internal.cycles;

import java.util.Arrays;

/** A window of log-spaced bins, which widens to hold what is added. */
public final class LogBins {
  /** RFC_BIN_SHIFT. Asking the stubs would need native access, which binning a list does not. */
  public static final int SHIFT = 46;

  private static final int MARGIN = 64;

  private int first;
  private double[] counts = {};
  private double[] rangeSums = {};

  static int indexOf(double range) {
    return (int) (Double.doubleToRawLongBits(range) >>> SHIFT);
  }

  public static double lowerEdge(int bin) {
    return Double.longBitsToDouble((long) bin << SHIFT);
  }

  public int first() {
    return first;
  }

  public int end() {
    return first + counts.length;
  }

  public double count(int bin) {
    return counts[bin - first];
  }

  /** Rounding in a long sum must not move the mean out of its bin. */
  public double meanRange(int bin) {
    double mean = rangeSums[bin - first] / count(bin);
    if (!Double.isFinite(mean)) {
      throw new ArithmeticException("the histogram's sum of ranges is too large for a double");
    }
    return Math.clamp(mean, lowerEdge(bin), Math.nextDown(lowerEdge(bin + 1)));
  }

  public void add(int bin, double count, double rangeSum) {
    if (bin < first || bin >= end()) {
      widen(bin, bin + 1);
    }
    counts[bin - first] += count;
    rangeSums[bin - first] += rangeSum;
  }

  void add(LogBins other, double weight) {
    if (other.counts.length > 0 && (other.first < first || other.end() > end())) {
      resize(other.first, other.end());
    }
    for (int i = 0; i < other.counts.length; i++) {
      counts[other.first - first + i] += weight * other.counts[i];
      rangeSums[other.first - first + i] += weight * other.rangeSums[i];
    }
  }

  LogBins times(double weight) {
    LogBins copy = new LogBins();
    copy.add(this, weight);
    return copy;
  }

  public void clear() {
    Arrays.fill(counts, 0);
    Arrays.fill(rangeSums, 0);
  }

  private void widen(int low, int high) {
    resize(
        low < first || counts.length == 0 ? Math.max(0, low - MARGIN) : low,
        high > end() || counts.length == 0 ? high + MARGIN : high);
  }

  public void resize(int wantedLow, int wantedHigh) {
    boolean empty = counts.length == 0;
    int low = empty ? wantedLow : Math.min(first, wantedLow);
    int high = empty ? wantedHigh : Math.max(end(), wantedHigh);
    int offset = empty ? 0 : first - low;
    counts = moved(counts, offset, high - low);
    rangeSums = moved(rangeSums, offset, high - low);
    first = low;
  }

  private static double[] moved(double[] values, int offset, int length) {
    double[] wider = new double[length];
    System.arraycopy(values, 0, wider, offset, values.length);
    return wider;
  }
}
