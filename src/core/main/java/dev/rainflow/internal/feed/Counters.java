package dev.rainflow.internal.feed;

import dev.rainflow.CountingMethod;
import dev.rainflow.internal.count.ClosedAndResidue;
import dev.rainflow.internal.cycles.CycleSummary;
import dev.rainflow.internal.ffi.NativeSamples;
import dev.rainflow.internal.ffi.Scratch;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The counters that a context's settings call for, moved as one. */
final class Counters implements Counter {
  final @Nullable MatrixCounter classes;
  final @Nullable TotalsCounter totals;
  final @Nullable ListCounter list;
  final @Nullable ReversalEmitter reversals;
  private final Counter[] all;

  Counters(ContextSettings settings, Arena arena) {
    boolean needsTotals =
        settings.needsTotals() || (settings.classes != null && !settings.needsList());
    classes =
        settings.classes == null ? null : new MatrixCounter(settings, settings.classes, arena);
    totals = needsTotals ? new TotalsCounter(settings, arena) : null;
    list =
        settings.needsList()
            ? new ListCounter(settings, arena, settings.keepCycles, settings.sink)
            : null;
    reversals =
        settings.reversalSink == null
            ? null
            : new ReversalEmitter(settings, settings.reversalSink, arena);
    List<Counter> present = new ArrayList<>();
    // Classes go first, since only they may stop at a finite sample.
    for (Counter counter : new @Nullable Counter[] {classes, totals, list, reversals}) {
      if (counter != null) {
        present.add(counter);
      }
    }
    all = present.toArray(new Counter[0]);
  }

  @Override
  public long feed(NativeSamples samples, long first, long count, Scratch scratch) {
    long taken = count;
    for (Counter counter : all) {
      taken = counter.feed(samples, first, taken, scratch);
    }
    return taken;
  }

  @Override
  public void skip(long count) {
    for (Counter counter : all) {
      counter.skip(count);
    }
  }

  @Override
  public void gap(Scratch scratch) {
    for (Counter counter : all) {
      counter.gap(scratch);
    }
  }

  @Override
  public void reset(long position) {
    for (Counter counter : all) {
      counter.reset(position);
    }
  }

  /** Reversals run on, since a cut is no turn of the signal. */
  void cut(long position) {
    for (Counter counter : all) {
      if (!(counter instanceof ReversalEmitter)) {
        counter.reset(position);
      }
    }
  }

  @Override
  public long residueSize() {
    long size = 0;
    for (Counter counter : all) {
      size = Math.max(size, counter.residueSize());
    }
    return size;
  }

  /** Returns the count of the samples as they are. With a list, that has the residue. */
  ClosedAndResidue exact(CountingMethod method) {
    if (list == null) {
      if (totals == null) {
        throw new IllegalStateException(
            "this context only finds reversals; to count, add keepCycles() or exponents(m)");
      }
      return totals.snapshot();
    }
    ClosedAndResidue listed = list.snapshot(null);
    if (totals == null) {
      return listed;
    }
    CycleSummary summed = totals.snapshot().under(method).closed();
    CycleSummary both =
        new CycleSummary(
            listed.closed().totals(),
            summed.sums(),
            summed.damages(),
            summed.histogram(),
            listed.closed().list(),
            null);
    return new ClosedAndResidue(method, listed.gate(), both, listed.residues());
  }
}
