package dev.rainflow;

import dev.rainflow.internal.Checks;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bins along one axis of a {@link Histogram}, in the signal's unit. A bin holds its lower edge,
 * and the last holds both, as in NumPy. Immutable.
 *
 * <p>Edges that are not finite, do not rise, or make more than 100,000 bins throw {@link
 * IllegalArgumentException}.
 */
public final class BinEdges {
  private static final int MAX_BINS = 100_000;

  private final double[] edges;
  private final double binsPerUnit;

  private BinEdges(double[] values) {
    Checks.between("the number of bins", values.length - 1L, 0, MAX_BINS);
    edges = new double[values.length];
    for (int i = 0; i < edges.length; i++) {
      edges[i] = finite(values[i]) + 0.0;
      if (i > 0 && edges[i] <= edges[i - 1]) {
        throw new IllegalArgumentException(
            "edges must rise, but " + edges[i] + " follows " + edges[i - 1]);
      }
    }
    binsPerUnit = binCount() / (edges[binCount()] - edges[0]);
  }

  /** Returns the bins between two or more rising edges, which are copied. */
  public static BinEdges of(double... edges) {
    Checks.between("the number of edges", edges.length, 2, MAX_BINS + 1);
    return new BinEdges(edges);
  }

  /**
   * Returns so many equal bins from one value to another, or fewer if doubles cannot tell them
   * apart. If the two values are equal, the bins lie around them.
   *
   * @throws IllegalArgumentException unless there are 1 to 100,000 bins, and low is at most high
   */
  public static BinEdges evenly(int bins, double low, double high) {
    Checks.between("the number of bins", bins, 1, MAX_BINS);
    checkSpan(low, high);
    double margin = low < high ? 0 : Math.max(0.5, Math.abs(low) * 1e-6);
    BigDecimal first = BigDecimal.valueOf(finite(low - margin));
    BigDecimal span = BigDecimal.valueOf(finite(high + margin)).subtract(first);
    BigDecimal divisor = BigDecimal.valueOf(bins);
    double[] edges = new double[bins + 1];
    for (int i = 0; i < bins; i++) {
      BigDecimal part = span.multiply(BigDecimal.valueOf(i));
      edges[i] = first.add(part.divide(divisor, MathContext.DECIMAL128)).doubleValue();
    }
    edges[bins] = high + margin + 0.0;
    return new BinEdges(Arrays.stream(edges).distinct().toArray());
  }

  /**
   * Returns the fewest bins of one width that hold two values and all between. The edges are
   * decimal multiples of the width: 0.3, not 3 · 0.1 = 0.30000000000000004.
   *
   * @throws IllegalArgumentException unless the width is positive, and low is at most high
   */
  public static BinEdges ofWidth(double width, double low, double high) {
    BigDecimal step = BigDecimal.valueOf(Checks.positive("the bin width", width));
    checkSpan(low, high);
    BigDecimal first = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.FLOOR);
    BigDecimal last = BigDecimal.valueOf(high).divide(step, 0, RoundingMode.CEILING);
    BigDecimal bins = last.subtract(first).max(BigDecimal.ONE);
    if (bins.compareTo(BigDecimal.valueOf(MAX_BINS)) > 0) {
      throw new IllegalArgumentException(
          ("a width of " + width + " makes more than " + MAX_BINS + " bins")
              + (" from " + low + " to " + high + "; use wider bins"));
    }
    double[] edges = new double[bins.intValueExact() + 1];
    for (int i = 0; i < edges.length; i++) {
      edges[i] = first.add(BigDecimal.valueOf(i)).multiply(step).doubleValue();
      if (i > 0 && edges[i] == edges[i - 1]) {
        throw new IllegalArgumentException(
            "bins of width " + width + " cannot be told apart near " + low + "; use wider bins");
      }
    }
    return new BinEdges(edges);
  }

  /** Levels need no bin between them, so one is enough. */
  static BinEdges ofLevels(double[] levels) {
    Checks.between("the number of levels", levels.length, 1, MAX_BINS + 1);
    return new BinEdges(levels);
  }

  /** Returns the number of bins, which is one less than that of edges. */
  public int binCount() {
    return edges.length - 1;
  }

  /**
   * Returns the lower edge of a bin, from 0; for {@link #binCount()}, the upper edge of the last.
   *
   * @throws IndexOutOfBoundsException if there is no such edge
   */
  public double edge(int index) {
    return edges[index];
  }

  /** Returns a copy of the edges. */
  public double[] toArray() {
    return edges.clone();
  }

  /**
   * Returns the bin that holds a value, from 0: -1 below the edges, {@link #binCount()} above.
   *
   * @throws IllegalArgumentException if the value is NaN
   */
  public int indexOf(double value) {
    int index = lastEdgeUpTo(value);
    return index == binCount() && value == edges[index] ? index - 1 : index;
  }

  /** Returns the index of the last edge that is at most the value, or -1. */
  int lastEdgeUpTo(double value) {
    // Equal bins need no search, unless the product rounds across an edge.
    int guess = (int) ((value - edges[0]) * binsPerUnit);
    if (guess >= 0 && guess < binCount() && edges[guess] <= value && value < edges[guess + 1]) {
      return guess;
    }
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException("NaN lies in no bin");
    }
    int found = Arrays.binarySearch(edges, value + 0.0);
    return found >= 0 ? found : -found - 2;
  }

  private static void checkSpan(double low, double high) {
    if (finite(low) > finite(high)) {
      throw new IllegalArgumentException("bins cannot run from " + low + " down to " + high);
    }
  }

  private static double finite(double edge) {
    if (!Double.isFinite(edge)) {
      throw new IllegalArgumentException("an edge must be finite, not " + edge);
    }
    return edge;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BinEdges that && Arrays.equals(edges, that.edges);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }

  @Override
  public String toString() {
    return "BinEdges[" + binCount() + " bins from " + edges[0] + " to " + edges[binCount()] + "]";
  }
}
