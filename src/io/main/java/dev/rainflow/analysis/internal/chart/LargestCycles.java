package dev.rainflow.analysis.internal.chart;

import dev.rainflow.Cycle;
import dev.rainflow.CycleBatch;
import dev.rainflow.CycleSink;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Keeps so many of the cycles with the largest ranges. Among equals, the first to come stays. */
final class LargestCycles implements CycleSink {
  private static final Comparator<Cycle> RISING =
      Comparator.comparingDouble(Cycle::range).thenComparingLong(cycle -> -cycle.start());

  private final PriorityQueue<Cycle> kept = new PriorityQueue<>(RISING);
  private final int capacity;
  private double threshold = -1;
  private long seen;

  LargestCycles(int capacity) {
    this.capacity = capacity;
  }

  @Override
  public void accept(CycleBatch cycles) {
    int size = cycles.size();
    for (int i = 0; i < size; i++) {
      if (cycles.range(i) > threshold) {
        kept.add(cycles.get(i));
        if (kept.size() > capacity) {
          kept.remove();
          threshold = kept.element().range();
        }
      }
    }
    seen += size;
  }

  boolean hasAll() {
    return seen <= capacity;
  }

  /** Returns them by falling range. */
  List<Cycle> cycles() {
    return kept.stream().sorted(RISING.reversed()).toList();
  }
}
