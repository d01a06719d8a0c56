package dev.rainflow;

import dev.rainflow.internal.Checks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts in bins along one axis or two, from a {@link CycleHistogram} or a {@link
 * ReversalHistogram}. Immutable, and safe to share between threads.
 *
 * <p>Nothing is dropped: each axis has an open-ended bin below its edges, with index -1, and one
 * above them, with index {@link BinEdges#binCount()}. Level crossings have no bins but a count at
 * each edge, with that edge's index.
 */
public final class Histogram {
  /**
   * The limits of a bin, in the signal's unit. An open end is infinite; a level is both limits.
   *
   * @param low the lower limit
   * @param high the upper limit
   */
  public record Bin(double low, double high) {}

  /**
   * A row of a histogram.
   *
   * @param bins one for each of the kind's {@linkplain HistogramKind#axes() axes}
   * @param count what lies in them; a half cycle counts 0.5
   */
  public record Cell(List<Bin> bins, double count) {
    /** Copies the list of bins. */
    public Cell {
      bins = List.copyOf(bins);
    }
  }

  private final Grid grid;
  private final double[] counts;

  /** Takes ownership of the counts. */
  Histogram(Grid grid, double[] counts) {
    this.grid = grid;
    this.counts = counts;
  }

  /** Returns what is counted. */
  public HistogramKind kind() {
    return grid.kind();
  }

  /** Returns the edges of each of the kind's {@linkplain HistogramKind#axes() axes}. */
  public List<BinEdges> edges() {
    return grid.axes();
  }

  /**
   * Returns the count in a bin, given one index for each axis.
   *
   * @throws IndexOutOfBoundsException if there is no such bin
   */
  public double count(int... bin) {
    return counts[grid.checkedSlot(bin)];
  }

  /** Returns the sum of all counts, those in open-ended bins included. */
  public double total() {
    return Arrays.stream(counts).sum();
  }

  /** Returns the part of the total that lies outside the edges. */
  public double outside() {
    double sum = 0;
    for (int slot = 0; slot < counts.length; slot++) {
      sum += counts[slot] > 0 && grid.isOpenEnded(slot) ? counts[slot] : 0;
    }
    return sum;
  }

  /**
   * Returns the rows, by rising first and then second axis. Empty ones are left out of a matrix and
   * at open ends.
   */
  public List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (int slot = 0; slot < counts.length; slot++) {
      if (counts[slot] > 0 || (edges().size() == 1 && !grid.isOpenEnded(slot))) {
        cells.add(new Cell(grid.binsAt(slot), counts[slot]));
      }
    }
    return List.copyOf(cells);
  }

  /**
   * Returns the exceedance spectrum: the rows of {@link #cells()}, each with the cycles in its own
   * bin and in all above it.
   *
   * @throws IllegalStateException unless range is the only axis
   */
  public List<Cell> cumulative() {
    if (kind() != HistogramKind.RANGE && kind() != HistogramKind.SIMPLE_RANGE) {
      throw new IllegalStateException(
          "only range and simple-range histograms accumulate, not " + kind());
    }
    List<Cell> falling = new ArrayList<>();
    double sum = 0;
    for (Cell cell : cells().reversed()) {
      sum += cell.count();
      falling.add(new Cell(cell.bins(), sum));
    }
    return List.copyOf(falling.reversed());
  }

  /**
   * Returns the histogram with every count multiplied by a weight.
   *
   * @throws IllegalArgumentException if it is negative or not finite
   */
  public Histogram times(double weight) {
    double factor = Checks.notNegative("the weight", weight) + 0.0;
    return new Histogram(grid, Arrays.stream(counts).map(count -> count * factor).toArray());
  }

  /**
   * Returns the sum of two histograms.
   *
   * @throws IllegalArgumentException if their kinds, edges or reference levels differ
   */
  public Histogram plus(Histogram other) {
    if (!grid.equals(other.grid)) {
      throw new IllegalArgumentException(
          "histograms add only if kind, edges and reference level are the same, unlike "
              + (grid + " and " + other.grid));
    }
    double[] sums = new double[counts.length];
    Arrays.setAll(sums, slot -> counts[slot] + other.counts[slot]);
    return new Histogram(grid, sums);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Histogram that
        && grid.equals(that.grid)
        && Arrays.equals(counts, that.counts);
  }

  @Override
  public int hashCode() {
    return 31 * grid.hashCode() + Arrays.hashCode(counts);
  }

  @Override
  public String toString() {
    return "Histogram[kind=" + kind() + ", total=" + total() + "]";
  }
}
