package dev.rainflow;

import dev.rainflow.internal.count.SinkCheck;
import dev.rainflow.internal.ffi.PairView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sink that sorts rainflow cycles into bins, in constant memory. The cycles are counted exactly
 * and binned afterwards. It is for one thread at a time.
 *
 * {@snippet :
 * CycleHistogram sink = CycleHistogram.range(BinEdges.ofWidth(10, 0, 200));
 * try (RainflowContext context = RainflowContext.builder().unorderedSink(sink).open()) {
 *   Histogram ranges = sink.histogram(context.feed(signal).count(), ResidueMode.HALF_CYCLES);
 * }
 * }
 *
 * <p>A matrix of more than 2,048 × 2,048 cells throws {@link IllegalArgumentException}.
 */
public final class CycleHistogram implements CycleSink {
  private static final int COPIED_PAIRS = 512;

  private final Grid grid;
  private final double[] counts;
  private double @Nullable [] ends;

  private CycleHistogram(HistogramKind kind, List<BinEdges> axes) {
    grid = new Grid(kind, axes, 0);
    counts = grid.newCounts();
  }

  /** Returns a sink that bins by range. It may be an unordered sink. */
  public static CycleHistogram range(BinEdges ranges) {
    return new CycleHistogram(HistogramKind.RANGE, List.of(ranges));
  }

  /** Returns a sink that bins by range and mean. It may be an unordered sink. */
  public static CycleHistogram rangeMean(BinEdges ranges, BinEdges means) {
    return new CycleHistogram(HistogramKind.RANGE_MEAN, List.of(ranges, means));
  }

  /**
   * Returns a sink that bins by the values at which a cycle starts and turns. Give it to {@link
   * RainflowContext.Builder#sink}: an unordered sink is not told a cycle's direction.
   */
  public static CycleHistogram fromTo(BinEdges values) {
    return new CycleHistogram(HistogramKind.FROM_TO, List.of(values, values));
  }

  @Override
  public boolean needsOrder() {
    return grid.kind() == HistogramKind.FROM_TO;
  }

  @Override
  public void accept(CycleBatch cycles) {
    if (cycles instanceof PairView pairs && !needsOrder()) {
      addPairs(pairs);
      return;
    }
    BinEdges first = grid.axes().getFirst();
    BinEdges second = grid.axes().getLast();
    int size = cycles.size();
    if (grid.kind() == HistogramKind.RANGE) {
      for (int i = 0; i < size; i++) {
        counts[first.indexOf(cycles.range(i)) + 1] += cycles.count(i);
      }
      return;
    }
    boolean fromTo = grid.kind() == HistogramKind.FROM_TO;
    int rowLength = grid.rowLength();
    for (int i = 0; i < size; i++) {
      int row = first.indexOf(fromTo ? cycles.from(i) : cycles.range(i)) + 1;
      int column = second.indexOf(fromTo ? cycles.to(i) : cycles.mean(i)) + 1;
      counts[row * rowLength + column] += cycles.count(i);
    }
  }

  /** Short calls on an array get compiled early, which matters in a command's one second. */
  private void addPairs(PairView pairs) {
    if (ends == null) {
      ends = new double[2 * COPIED_PAIRS];
    }
    for (int first = 0; first < pairs.size(); first += COPIED_PAIRS) {
      addEnds(ends, pairs.copyEnds(first, ends));
    }
  }

  private void addEnds(double[] ends, int count) {
    BinEdges ranges = grid.axes().getFirst();
    BinEdges means = grid.kind() == HistogramKind.RANGE_MEAN ? grid.axes().getLast() : null;
    int rowLength = grid.rowLength();
    for (int i = 0; i < count; i++) {
      double from = ends[2 * i];
      double to = ends[2 * i + 1];
      int slot = ranges.indexOf(Math.abs(from - to)) + 1;
      if (means != null) {
        slot = slot * rowLength + means.indexOf(Cycle.meanOf(from, to)) + 1;
      }
      counts[slot]++;
    }
  }

  /**
   * Returns the cycles received so far. From a context these are the closed ones alone; from {@link
   * Spectrum#sendTo} they are all. Later cycles do not change the result.
   */
  public Histogram histogram() {
    return new Histogram(grid, counts.clone());
  }

  /**
   * Returns the cycles received so far plus what the residue adds. Feeding can go on.
   *
   * @param count the count of the context that feeds this sink
   * @throws IllegalArgumentException if the count's method does not allow the mode, or this sink
   *     has received more or fewer cycles than the count has closed, as after a join
   */
  public Histogram histogram(RainflowCount count, ResidueMode mode) {
    return histogram(count, mode, 1);
  }

  /**
   * Returns the exact histogram of the signal played so many times in a row. Only the direction of
   * a cycle that ties with another may differ from that in a count of the long signal.
   *
   * @param count the count of the context that feeds this sink
   * @throws IllegalStateException if there is more than one repeat, and the count has gaps or
   *     another method than four-point
   * @throws IllegalArgumentException if repeats is below 1, and as {@link #histogram(RainflowCount,
   *     ResidueMode)} does
   */
  public Histogram histogram(RainflowCount count, ResidueMode mode, long repeats) {
    Spectrum rest = count.residueSpectrum(mode, repeats);
    SinkCheck.requireAllClosed(
        count,
        histogram().total(),
        "Build the context with keepCycles(), and send the count's spectrum to a new sink");
    return histogram().times((double) repeats).plus(histogram(rest));
  }

  private Histogram histogram(Spectrum spectrum) {
    CycleHistogram sink = new CycleHistogram(grid.kind(), grid.axes());
    spectrum.sendTo(sink);
    return new Histogram(grid, sink.counts);
  }
}
