package dev.rainflow;

import java.util.Arrays;
import java.util.List;

/**
 * Lays a histogram's bins, the open-ended ones included, out in one array, row after row.
 *
 * @param reference the reference level, or 0 for a kind that has none
 */
record Grid(HistogramKind kind, List<BinEdges> axes, double reference) {
  private static final int MAX_SIDE = 2048;

  Grid {
    if (!Double.isFinite(reference)) {
      throw new IllegalArgumentException("the reference level must be finite, not " + reference);
    }
    if (axes.size() == 2
        && (long) axes.get(0).binCount() * axes.get(1).binCount() > MAX_SIDE * MAX_SIDE) {
      throw new IllegalArgumentException(
          ("a matrix of " + axes.get(0).binCount() + " x " + axes.get(1).binCount() + " bins")
              + (" has more cells than the limit of " + MAX_SIDE + " x " + MAX_SIDE)
              + "; use fewer or wider bins");
    }
  }

  double[] newCounts() {
    return new double
        [axes.size() == 1 ? rowLength() : (axes.getFirst().binCount() + 2) * rowLength()];
  }

  int rowLength() {
    return axes.getLast().binCount() + 2;
  }

  int checkedSlot(int[] bin) {
    if (bin.length != axes.size()) {
      throw new IndexOutOfBoundsException(
          "a " + kind + " histogram takes one index for each of " + kind.axes());
    }
    int slot = 0;
    for (int axis = 0; axis < bin.length; axis++) {
      if (bin[axis] < -1 || bin[axis] > axes.get(axis).binCount()) {
        throw new IndexOutOfBoundsException("no bin " + Arrays.toString(bin) + " in " + axes);
      }
      slot = slot * rowLength() + bin[axis] + 1;
    }
    return slot;
  }

  List<Histogram.Bin> binsAt(int slot) {
    Histogram.Bin last = bin(axes.getLast(), slot % rowLength() - 1);
    return axes.size() == 1
        ? List.of(last)
        : List.of(bin(axes.getFirst(), slot / rowLength() - 1), last);
  }

  boolean isOpenEnded(int slot) {
    return binsAt(slot).stream()
        .anyMatch(bin -> Double.isInfinite(bin.low()) || Double.isInfinite(bin.high()));
  }

  private Histogram.Bin bin(BinEdges edges, int index) {
    double low = index < 0 ? Double.NEGATIVE_INFINITY : edges.edge(index);
    if (kind == HistogramKind.LEVEL_CROSSING) {
      return new Histogram.Bin(low, low);
    }
    return new Histogram.Bin(
        low, index < edges.binCount() ? edges.edge(index + 1) : Double.POSITIVE_INFINITY);
  }
}
