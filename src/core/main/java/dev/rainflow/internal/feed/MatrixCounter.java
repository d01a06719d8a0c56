package dev.rainflow.internal.feed;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import dev.rainflow.Classes;
import dev.rainflow.SampleType;
import dev.rainflow.internal.count.ClosedAndResidue;
import dev.rainflow.internal.cycles.MatrixCells;
import dev.rainflow.internal.ffi.Scratch;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Counts the samples snapped to class midpoints into a matrix. It stops at one outside them. */
final class MatrixCounter implements Counter {
  private final Classes classes;
  private final MatrixCells cells;
  private final ListCounter counter;

  MatrixCounter(ContextSettings settings, Classes classes, Arena arena) {
    this.classes = classes;
    cells = new MatrixCells(classes);
    ContextSettings snapped = settings.resolved();
    snapped.gate = classes.gateFor(settings.gate);
    counter = new ListCounter(snapped, arena, false, cells::add);
  }

  @Override
  public long feed(
      MemorySegment samples, SampleType type, long first, long count, int stride, Scratch scratch) {
    MemorySegment snapped = scratch.snapped();
    long taken = 0;
    boolean inside = true;
    while (taken < count && inside) {
      int filled = 0;
      while (filled < Scratch.SNAPPED_CAPACITY && taken < count && inside) {
        int index = classes.indexOf(SampleAccess.get(samples, type, first + taken * stride));
        inside = index >= 0;
        if (inside) {
          snapped.setAtIndex(JAVA_DOUBLE, filled++, classes.midpoint(index));
          taken++;
        }
      }
      counter.feed(snapped, SampleType.FLOAT64, 0, filled, 1, scratch);
    }
    return taken;
  }

  String whyOutside(double value) {
    double top = classes.limit(classes.count());
    double low = Math.min(value, classes.offset());
    double high = Math.max(value, top);
    return (value + " lies outside the classes, which run from " + classes.offset() + " to " + top)
        + ("; limits from " + low + " to " + high + " would hold it");
  }

  @Override
  public void skip(long count) {
    counter.skip(count);
  }

  @Override
  public void gap(Scratch scratch) {
    counter.gap(scratch);
  }

  @Override
  public void reset(long position) {
    counter.reset(position);
    cells.clear();
  }

  @Override
  public long residueSize() {
    return counter.residueSize();
  }

  ClosedAndResidue snapshot() {
    return counter.snapshot(cells.times(1));
  }
}
