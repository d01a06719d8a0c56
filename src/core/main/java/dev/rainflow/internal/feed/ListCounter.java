package dev.rainflow.internal.feed;

import dev.rainflow.CountingMethod;
import dev.rainflow.CycleSink;
import dev.rainflow.internal.count.ClosedAndResidue;
import dev.rainflow.internal.cycles.CycleList;
import dev.rainflow.internal.cycles.CycleSummary;
import dev.rainflow.internal.cycles.CycleTotals;
import dev.rainflow.internal.cycles.MatrixCells;
import dev.rainflow.internal.ffi.CycleBuffer;
import dev.rainflow.internal.ffi.CycleView;
import dev.rainflow.internal.ffi.NativeCodes;
import dev.rainflow.internal.ffi.NativeSamples;
import dev.rainflow.internal.ffi.PointBuffer;
import dev.rainflow.internal.ffi.ReversalFinder;
import dev.rainflow.internal.ffi.Scratch;
import dev.rainflow.internal.stubs.rfc_cursor;
import dev.rainflow.internal.stubs.rfc_h;
import dev.rainflow.internal.stubs.rfc_stack;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The count that has each cycle in order, with its positions. */
final class ListCounter implements Counter {
  private static final int FIRST_CAPACITY = 320;

  private final CountingMethod method;
  private final boolean keepCycles;
  private final @Nullable CycleSink sink;
  private final ReversalFinder finder;
  private final MemorySegment stack;
  private final PointBuffer residue;
  private final CycleView view = new CycleView();
  private final EndedStretches stretches = new EndedStretches();
  private CycleTotals.Builder totals = new CycleTotals.Builder();
  private CycleList.Builder kept = new CycleList.Builder();

  ListCounter(ContextSettings settings, Arena arena, boolean keepCycles, @Nullable CycleSink sink) {
    this.method = settings.method;
    this.keepCycles = keepCycles;
    this.sink = sink;
    finder = new ReversalFinder(rfc_cursor.allocate(arena), settings.kernelId());
    stack = rfc_stack.allocate(arena);
    residue = new PointBuffer(arena, rfc_stack.residue(stack), FIRST_CAPACITY);
    rfc_stack.method(stack, NativeCodes.of(method));
    rfc_stack.gate(stack, settings.gate);
  }

  @Override
  public long feed(NativeSamples samples, long first, long count, Scratch scratch) {
    long start = finder.position();
    long taken = 0;
    int status;
    do {
      status = finder.findReversals(samples, first + taken, count - taken, scratch);
      closeCycles(!isForced(), scratch);
      taken = finder.position() - start;
    } while (status == rfc_h.RFC_OUTPUT_FULL());
    return taken;
  }

  /** Around forced points a sample on a slope could close what its end would not, so it waits. */
  void endFeed(Scratch scratch) {
    if (isForced()) {
      finder.findNewest(scratch);
      closeCycles(true, scratch);
    }
  }

  void forceReversal() {
    finder.forceReversal();
    rfc_stack.forced(stack, 1);
  }

  boolean isForced() {
    return rfc_stack.forced(stack) != 0;
  }

  @Override
  public void skip(long count) {
    finder.skip(count);
  }

  @Override
  public void gap(Scratch scratch) {
    endFeed(scratch);
    stretches.end(residue.toPoints(true));
    restart(finder.position());
  }

  @Override
  public void reset(long position) {
    restart(position);
    rfc_stack.forced(stack, 0);
    stretches.clear();
    totals = new CycleTotals.Builder();
    kept = new CycleList.Builder();
  }

  @Override
  public long residueSize() {
    return stretches.size() + residue.size();
  }

  long keptCycles() {
    return kept.size();
  }

  ClosedAndResidue snapshot(@Nullable MatrixCells cells) {
    CycleList list = keepCycles ? kept.snapshot() : null;
    return new ClosedAndResidue(
        method,
        rfc_stack.gate(stack),
        new CycleSummary(totals.snapshot(), List.of(), List.of(), null, list, cells),
        stretches.with(residue.toPoints(true)));
  }

  private void restart(long position) {
    finder.restart(position);
    residue.size(0);
    rfc_stack.primary(stack, 0);
    rfc_stack.next(stack, 0);
  }

  private void closeCycles(boolean settle, Scratch scratch) {
    int status;
    do {
      scratch.cycles.clear();
      status =
          NativeCodes.checked(
              rfc_h.rfc_close_cycles(
                  stack, scratch.points.struct, settle ? 1 : 0, scratch.cycles.struct));
      if (status == rfc_h.RFC_STACK_FULL()) {
        residue.grow();
      }
      if (scratch.cycles.size() > 0) {
        deliver(scratch.cycles);
      }
    } while (status != rfc_h.RFC_OK());
  }

  private void deliver(CycleBuffer cycles) {
    view.lend(cycles.data(), cycles.size());
    try {
      // Only ASTM closes halves, and few batches hold a new largest range.
      if (method != CountingMethod.ASTM && cycles.largest() < totals.largest()) {
        totals.addSmaller(cycles.size());
      } else {
        totals.add(view);
      }
      if (keepCycles) {
        kept.add(cycles, true);
      }
      if (sink != null) {
        sink.accept(view);
      }
    } finally {
      view.takeBack();
    }
  }
}
