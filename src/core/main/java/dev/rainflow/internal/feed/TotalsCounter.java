package dev.rainflow.internal.feed;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import dev.rainflow.CountingMethod;
import dev.rainflow.CycleSink;
import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.internal.count.ClosedAndResidue;
import dev.rainflow.internal.cycles.CycleSummary;
import dev.rainflow.internal.cycles.CycleTotals;
import dev.rainflow.internal.cycles.KeptDamage;
import dev.rainflow.internal.cycles.LogBins;
import dev.rainflow.internal.cycles.LogHistogram;
import dev.rainflow.internal.cycles.PowerSum;
import dev.rainflow.internal.cycles.RunningDamage;
import dev.rainflow.internal.ffi.NativeSamples;
import dev.rainflow.internal.ffi.NativeTotals;
import dev.rainflow.internal.ffi.PairView;
import dev.rainflow.internal.ffi.Scratch;
import dev.rainflow.internal.stubs.rfc_bin;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fast four-point count: sums, damage, bins and unordered pairs. */
final class TotalsCounter implements Counter {
  private final NativeTotals totals;
  private final double gate;
  private final int sumCount;
  private final @Nullable LogBins bins;
  private final List<RunningDamage> damages = new ArrayList<>();
  private final List<CycleSink> sinks = new ArrayList<>();
  private final PairView pairView;
  private final EndedStretches stretches = new EndedStretches();

  TotalsCounter(ContextSettings settings, Arena arena) {
    gate = settings.gate;
    sumCount = settings.exponents.length;
    totals = new NativeTotals(arena, settings.kernelId(), gate, settings.exponents);
    pairView = new PairView(settings.kernelId());
    bins = settings.histogram ? new LogBins() : null;
    for (DamageModel model : settings.models) {
      damages.add(new RunningDamage(model));
    }
    sinks.addAll(damages);
    if (settings.unorderedSink != null) {
      sinks.add(settings.unorderedSink);
    }
  }

  @Override
  public long feed(NativeSamples samples, long first, long count, Scratch scratch) {
    long start = totals.position();
    long taken = 0;
    boolean full;
    do {
      MemorySegment table = bins == null ? MemorySegment.NULL : scratch.takeBins();
      MemorySegment pairs = sinks.isEmpty() ? MemorySegment.NULL : totals.attachPairs(scratch);
      totals.attachBins(table);
      full = totals.feed(samples, first + taken, count - taken, scratch);
      if (bins != null) {
        drainBins(table, bins);
        scratch.binsEmptied();
      }
      for (int i = 0; i < sinks.size(); i++) {
        pairView.show(pairs, totals.pairCount(), sinks.get(i), scratch);
      }
      taken = totals.position() - start;
    } while (full);
    return taken;
  }

  @Override
  public void skip(long count) {
    totals.skip(count);
  }

  @Override
  public void gap(Scratch scratch) {
    stretches.end(totals.residue());
    totals.restart(totals.position());
  }

  @Override
  public void reset(long position) {
    totals.restart(position);
    totals.clear();
    stretches.clear();
    if (bins != null) {
      bins.clear();
    }
    for (RunningDamage damage : damages) {
      damage.clear();
    }
  }

  @Override
  public long residueSize() {
    return stretches.size() + totals.depth();
  }

  ClosedAndResidue snapshot() {
    List<PowerSum> powerSums = new ArrayList<>();
    for (int i = 0; i < sumCount; i++) {
      powerSums.add(totals.powerSum(i));
    }
    List<KeptDamage> kept = new ArrayList<>();
    for (RunningDamage damage : damages) {
      kept.add(damage.snapshot());
    }
    double cycles = (double) totals.cycles();
    CycleTotals closed = new CycleTotals(cycles, totals.largest(), Math.min(1, cycles));
    LogHistogram histogram = bins == null ? null : LogHistogram.copyOf(bins);
    return new ClosedAndResidue(
        CountingMethod.FOUR_POINT,
        gate,
        new CycleSummary(closed, powerSums, kept, histogram, null, null),
        stretches.with(totals.residue()));
  }

  private void drainBins(MemorySegment table, LogBins into) {
    for (int bin = totals.binsLow(); bin < totals.binsHigh(); bin++) {
      long count = bin * rfc_bin.sizeof() + rfc_bin.count$offset();
      long rangeSum = bin * rfc_bin.sizeof() + rfc_bin.range_sum$offset();
      if (table.get(JAVA_DOUBLE, count) > 0) {
        into.add(bin, table.get(JAVA_DOUBLE, count), table.get(JAVA_DOUBLE, rangeSum));
        table.set(JAVA_DOUBLE, count, 0);
        table.set(JAVA_DOUBLE, rangeSum, 0);
      }
    }
  }
}
