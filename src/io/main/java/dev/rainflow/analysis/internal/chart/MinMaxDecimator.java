package dev.rainflow.analysis.internal.chart;

import java.util.ArrayList;
import java.util.List;

/** Keeps the extremes of equal slices of a signal, and doubles their width as it grows. */
final class MinMaxDecimator {
  private static final int SLICES = 4096;

  /** A value at a position. NaN interrupts the line. */
  record Sample(long position, double value) {}

  private static final class Slice {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    long lowAt;
    long highAt;

    /** The position of the last sample that follows a gap, or -1. */
    long gapAt = -1;

    boolean isEmpty() {
      return low > high;
    }

    void take(double value, long position) {
      if (value < low) {
        low = value;
        lowAt = position;
      }
      if (value > high) {
        high = value;
        highAt = position;
      }
    }

    void absorb(Slice next) {
      if (!next.isEmpty()) {
        take(next.low, next.lowAt);
        take(next.high, next.highAt);
      }
      gapAt = Math.max(gapAt, next.gapAt);
    }
  }

  private List<Slice> slices = new ArrayList<>();
  private long width = 1;
  private long position;
  private long samples;
  private double sum;
  private Sample first = new Sample(0, Double.NaN);
  private double last;

  void accept(double[] values, int offset, int length) {
    if (length == 0) {
      return;
    }
    if (samples == 0) {
      first = new Sample(position, values[offset]);
    }
    for (int at = offset; at < offset + length; ) {
      Slice slice = current();
      int end = at + (int) Math.min(offset + length - at, width - position % width);
      long shift = position - at;
      double part = 0;
      for (int i = at; i < end; i++) {
        slice.take(values[i], shift + i);
        part += values[i];
      }
      sum += part;
      position += end - at;
      at = end;
    }
    samples += length;
    last = values[offset + length - 1];
  }

  void skip(long count) {
    position += count;
  }

  /** Starts a new stretch with the next sample. Call it after any {@link #skip} before that. */
  void gap() {
    current().gapAt = position;
  }

  double mean() {
    return sum / (double) samples;
  }

  /** Returns the first sample, each slice's extremes and the last sample, in order. */
  List<Sample> samples() {
    List<Sample> kept = new ArrayList<>();
    if (samples == 0) {
      return kept;
    }
    kept.add(first);
    boolean afterHole = false;
    for (Slice slice : slices) {
      if (slice.isEmpty()) {
        afterHole = true;
        continue;
      }
      Sample low = new Sample(slice.lowAt, slice.low);
      Sample high = new Sample(slice.highAt, slice.high);
      for (Sample next : slice.lowAt < slice.highAt ? List.of(low, high) : List.of(high, low)) {
        add(next, afterHole || slice.gapAt > kept.getLast().position(), kept);
        afterHole = false;
      }
    }
    add(new Sample(position - 1, last), false, kept);
    return kept;
  }

  private static void add(Sample next, boolean interrupted, List<Sample> kept) {
    if (next.position() > kept.getLast().position()) {
      if (interrupted) {
        kept.add(new Sample(next.position(), Double.NaN));
      }
      kept.add(next);
    }
  }

  private Slice current() {
    while (position / width >= SLICES) {
      List<Slice> joined = new ArrayList<>();
      for (int i = 0; i < slices.size(); i++) {
        if (i % 2 == 0) {
          joined.add(slices.get(i));
        } else {
          joined.getLast().absorb(slices.get(i));
        }
      }
      slices = joined;
      width *= 2;
    }
    while (slices.size() <= position / width) {
      slices.add(new Slice());
    }
    return slices.getLast();
  }
}
