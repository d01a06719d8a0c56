package dev.rainflow;

import dev.rainflow.internal.Checks;
import dev.rainflow.internal.math.Repetition;
import java.util.List;

/**
 * A sink for the counts of ASTM E1049 that need reversals only, in constant memory. No step spans a
 * gap. It is for one thread at a time.
 *
 * <p>Give it to {@link RainflowContext.Builder#reversals}, and ask for the histogram once the
 * context is closed, since the last reversal comes only then.
 */
public final class ReversalHistogram implements ReversalSink {
  private final Grid grid;
  private final BinEdges edges;
  private final int firstRisingLevel;

  /** For level crossings, each count minus the one before, so that a step changes two entries. */
  private final double[] counts;

  private long stretches;
  private long reversals;
  private double first;
  private double second;
  private double beforeLast;
  private double last;
  private boolean inStretch;

  private ReversalHistogram(HistogramKind kind, BinEdges edges, double reference) {
    grid = new Grid(kind, List.of(edges), reference + 0.0);
    this.edges = edges;
    firstRisingLevel = levelsBelow(reference);
    counts = grid.newCounts();
  }

  /**
   * Returns a sink that counts level crossings (5.1.1): rises through each level at or above the
   * reference, and falls through each below it. To reach a level counts; to leave it does not.
   *
   * @param levels from 1 to 100,001, in the signal's unit, such as those of {@link
   *     BinEdges#toArray()}. They are copied
   * @throws IllegalArgumentException unless the levels rise, and they and the reference are finite
   */
  public static ReversalHistogram levelCrossing(double[] levels, double reference) {
    return new ReversalHistogram(
        HistogramKind.LEVEL_CROSSING, BinEdges.ofLevels(levels), reference);
  }

  /**
   * Returns a sink that counts peaks at or above the reference and valleys below it (5.2.1). The
   * first and last reversal of a stretch are neither.
   *
   * @param reference a level in the signal's unit
   * @throws IllegalArgumentException unless it is finite
   */
  public static ReversalHistogram peak(BinEdges values, double reference) {
    return new ReversalHistogram(HistogramKind.PEAK, values, reference);
  }

  /** Returns a sink that counts each rise and each fall as half a cycle (5.3.1). */
  public static ReversalHistogram simpleRange(BinEdges ranges) {
    return new ReversalHistogram(HistogramKind.SIMPLE_RANGE, ranges, 0);
  }

  @Override
  public void accept(ReversalBatch batch) {
    for (int i = 0, size = batch.size(); i < size; i++) {
      add(batch.value(i));
    }
  }

  @Override
  public void endOfStretch() {
    // A stretch that stays within the gate has no reversal.
    stretches += inStretch ? 0 : 1;
    inStretch = false;
  }

  /**
   * Returns the counts.
   *
   * @throws IllegalStateException if the last reversal has yet to come
   */
  public Histogram histogram() {
    return new Histogram(grid, finishedCounts());
  }

  /**
   * Returns the exact counts of the signal played so many times in a row.
   *
   * @param gate the context's gate in the signal's unit, or 0. It also acts where the end meets the
   *     start
   * @throws IllegalStateException if the last reversal has yet to come, or there is more than one
   *     repeat of a signal with gaps
   * @throws IllegalArgumentException if repeats is below 1, or the gate is negative or not finite
   */
  public Histogram histogram(long repeats, double gate) {
    double joints = Repetition.joints(repeats);
    Checks.notNegative("the gate", gate);
    double[] total = finishedCounts();
    if (joints > 0 && stretches > 1) {
      throw new IllegalStateException(
          "a signal with gaps cannot be repeated, since what joins its stretches is unknown");
    }
    if (reversals > 1) {
      // Each joint takes the place of one last and one first step.
      double[] joint = countsOf(joint(gate));
      double[] end = countsOf(beforeLast, last);
      double[] start = countsOf(first, second);
      for (int i = 0; i < total.length; i++) {
        total[i] += joints * (total[i] + joint[i] - end[i] - start[i]);
      }
    }
    return new Histogram(grid, total);
  }

  /** Returns what is left of the last two and the first two reversals when they meet. */
  private double[] joint(double gate) {
    boolean endsRising = last > beforeLast;
    if (endsRising != (second > first)) {
      double turn = endsRising ? Math.max(last, first) : Math.min(last, first);
      return new double[] {beforeLast, turn, second};
    }
    return (endsRising ? last - first : first - last) > gate
        ? new double[] {beforeLast, last, first, second}
        : new double[] {beforeLast, second};
  }

  private void add(double value) {
    if (!inStretch) {
      inStretch = true;
      stretches++;
      reversals = 0;
      first = value;
    } else {
      step(last, value);
      second = reversals == 1 ? value : second;
    }
    reversals++;
    beforeLast = last;
    last = value;
  }

  private void step(double from, double to) {
    if (grid.kind() == HistogramKind.SIMPLE_RANGE) {
      counts[edges.indexOf(Math.abs(to - from)) + 1] += 0.5;
    } else if (grid.kind() == HistogramKind.PEAK) {
      if (reversals > 1 && (from > to) == (from >= grid.reference())) {
        counts[edges.indexOf(from) + 1]++;
      }
    } else if (to > from) {
      cross(Math.max(firstRisingLevel, edges.lastEdgeUpTo(from) + 1), edges.lastEdgeUpTo(to) + 1);
    } else {
      cross(levelsBelow(to), Math.min(firstRisingLevel, levelsBelow(from)));
    }
  }

  private void cross(int firstLevel, int endLevel) {
    if (firstLevel < endLevel) {
      counts[firstLevel + 1]++;
      if (endLevel <= edges.binCount()) {
        counts[endLevel + 1]--;
      }
    }
  }

  private int levelsBelow(double value) {
    int index = edges.lastEdgeUpTo(value);
    return index >= 0 && edges.edge(index) == value ? index : index + 1;
  }

  private double[] finishedCounts() {
    if (inStretch) {
      throw new IllegalStateException(
          "the last reversal has yet to come; close the context or call gap() first");
    }
    double[] finished = counts.clone();
    if (grid.kind() == HistogramKind.LEVEL_CROSSING) {
      for (int i = 1; i < finished.length; i++) {
        finished[i] += finished[i - 1];
      }
    }
    return finished;
  }

  private double[] countsOf(double... values) {
    ReversalHistogram sink = new ReversalHistogram(grid.kind(), edges, grid.reference());
    for (double value : values) {
      sink.add(value);
    }
    sink.endOfStretch();
    return sink.finishedCounts();
  }
}
