package dev.rainflow.fatigue;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** Collects a record's cycles into pages, and hands each full page to a spool. */
final class CyclePages implements AutoCloseable {
  private final ParisLaw law;
  private final Spool spool;
  private final List<CycleSequence> full = new ArrayList<>();
  private final double[] ranges = new double[CyclePage.MAX_CYCLES];
  private final double[] counts = new double[CyclePage.MAX_CYCLES];
  private int size;
  private double cycleCount;

  CyclePages(ParisLaw law, Spool spool) {
    this.law = law;
    this.spool = spool;
  }

  void add(double range, double count) {
    if (size == CyclePage.MAX_CYCLES) {
      full.add(CyclePage.of(law, ranges, counts, size, spool::keep));
      size = 0;
    }
    ranges[size] = range;
    counts[size++] = count;
    cycleCount += count;
  }

  double cycleCount() {
    return cycleCount;
  }

  /** Returns the cycles so far. More may be added afterwards. */
  CycleSequence record() {
    List<CycleSequence> pages = new ArrayList<>(full);
    if (size > 0) {
      pages.add(CyclePage.of(law, ranges, counts, size, MemorySegment::ofArray));
    }
    return CycleChain.of(pages);
  }

  @Override
  public void close() {
    spool.close();
  }
}
