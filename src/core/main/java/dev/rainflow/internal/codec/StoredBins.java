package dev.rainflow.internal.codec;

import dev.rainflow.internal.cycles.LogBins;

/**
 * The bytes of a histogram. A bin's mean range is rounded to 30 bits, by less than 5e-10 of itself,
 * which halves the size; the bins themselves cost up to 3.1e-5 for each unit of m.
 */
final class StoredBins {
  private static final int PLACE_BYTES = 3;
  private static final long LAST_PLACE = (1L << (Byte.SIZE * PLACE_BYTES)) - 1;

  /** A double's bits are those of the bin (18), of the place in it (24), and these. */
  private static final int DROPPED_BITS = 22;

  private static final int END = 2047 * 64;

  private StoredBins() {}

  static void write(LogBins bins, CountOutput out) {
    int first = bins.first();
    int end = bins.end();
    while (first < end && bins.count(first) == 0) {
      first++;
    }
    while (first < end && bins.count(end - 1) == 0) {
      end--;
    }
    out.varint(first < end ? first : 0);
    out.varint(end - first);
    for (int bin = first; bin < end; bin++) {
      out.amount(bins.count(bin));
      if (bins.count(bin) > 0) {
        long above = Double.doubleToRawLongBits(bins.meanRange(bin)) - edgeBits(bin);
        long place = (above + (1L << (DROPPED_BITS - 1))) >> DROPPED_BITS;
        out.fixed(Math.min(place, LAST_PLACE), PLACE_BYTES);
      } else {
        int empty = bin;
        while (bins.count(bin + 1) == 0) {
          bin++;
        }
        out.varint(bin - empty);
      }
    }
  }

  static LogBins read(CountInput in) {
    int first = (int) in.varint(END);
    int end = first + (int) in.varint(END - first);
    LogBins bins = new LogBins();
    bins.resize(first, end);
    for (int bin = first; bin < end; bin++) {
      double count = in.amount();
      if (count > 0) {
        long bits = edgeBits(bin) | (in.fixed(PLACE_BYTES) << DROPPED_BITS);
        bins.add(bin, count, count * Double.longBitsToDouble(bits));
      } else {
        bin += (int) in.varint(end - 1 - bin);
      }
    }
    return bins;
  }

  private static long edgeBits(int bin) {
    return Double.doubleToRawLongBits(LogBins.lowerEdge(bin));
  }
}
