package dev.rainflow.internal.feed;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import dev.rainflow.Classes;
import dev.rainflow.SampleLayout;
import dev.rainflow.SampleType;
import dev.rainflow.internal.count.ClosedAndResidue;
import dev.rainflow.internal.cycles.MatrixCells;
import dev.rainflow.internal.ffi.NativeSamples;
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
  public long feed(NativeSamples samples, long first, long count, Scratch scratch) {
    long taken = 0;
    boolean inside = true;
    while (taken < count && inside) {
      int widened = (int) Math.min(count - taken, Scratch.VALUE_CAPACITY);
      MemorySegment values = scratch.widen(first + taken, widened);
      int filled = 0;
      while (filled < widened && inside) {
        int index = classes.indexOf(values.getAtIndex(JAVA_DOUBLE, filled));
        inside = index >= 0;
        if (inside) {
          values.setAtIndex(JAVA_DOUBLE, filled++, classes.midpoint(index));
        }
      }
      scratch.derived.show(values, SampleLayout.of(SampleType.FLOAT64), 0, filled);
      taken += counter.feed(scratch.derived, 0, filled, scratch);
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
