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
import dev.rainflow.internal.ffi.NativeCodes;
import dev.rainflow.internal.ffi.NativeSamples;
import dev.rainflow.internal.ffi.PairView;
import dev.rainflow.internal.ffi.Residue;
import dev.rainflow.internal.ffi.ReversalFinder;
import dev.rainflow.internal.ffi.Scratch;
import dev.rainflow.internal.stubs.rfc_bin;
import dev.rainflow.internal.stubs.rfc_h;
import dev.rainflow.internal.stubs.rfc_power_sum;
import dev.rainflow.internal.stubs.rfc_totals;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fast four-point count: sums, damage, bins and unordered pairs. */
final class TotalsCounter implements Counter {
  /**
   * A residue up to this size is copied to the scratch for each call, so its buffer stays small.
   */
  private static final int COPIED_RESIDUE = 1024;

  private static final int FIRST_CAPACITY = 64;

  private final Arena arena;
  private final MemorySegment totals;
  private final ReversalFinder finder;
  private final MemorySegment[] sums;
  private final @Nullable LogBins bins;
  private final List<RunningDamage> damages = new ArrayList<>();
  private final List<CycleSink> sinks = new ArrayList<>();
  private final PairView pairView;
  private final EndedStretches stretches = new EndedStretches();
  private MemorySegment residue;
  private MemorySegment ownPairs = MemorySegment.NULL;

  TotalsCounter(ContextSettings settings, Arena arena) {
    this.arena = arena;
    totals = rfc_totals.allocate(arena);
    finder = new ReversalFinder(rfc_totals.cursor(totals), settings.kernelId());
    pairView = new PairView(settings.kernelId());
    residue = arena.allocate(JAVA_DOUBLE, FIRST_CAPACITY);
    bins = settings.histogram ? new LogBins() : null;
    for (DamageModel model : settings.models) {
      damages.add(new RunningDamage(model));
    }
    sinks.addAll(damages);
    if (settings.unorderedSink != null) {
      sinks.add(settings.unorderedSink);
    }
    sums = new MemorySegment[settings.exponents.length];
    MemorySegment array = arena.allocate(sums.length * rfc_power_sum.sizeof(), Double.BYTES);
    for (int i = 0; i < sums.length; i++) {
      sums[i] = rfc_power_sum.asSlice(array, i);
      rfc_power_sum.exponent(sums[i], settings.exponents[i]);
    }
    rfc_totals.sums(totals, array);
    rfc_totals.sum_count(totals, sums.length);
    rfc_totals.gate(totals, settings.gate);
  }

  @Override
  public long feed(NativeSamples samples, long first, long count, Scratch scratch) {
    long start = finder.position();
    long taken = 0;
    int status;
    do {
      boolean copied = depth() <= COPIED_RESIDUE;
      MemorySegment stack = attachStack(copied, scratch);
      MemorySegment table = attachBins(scratch);
      MemorySegment pairs = attachPairs(copied, scratch);
      status =
          NativeCodes.checked(
              rfc_h.rfc_feed_formatted(
                  totals,
                  samples.data(),
                  first + taken,
                  count - taken,
                  samples.format(),
                  scratch.work));
      if (copied) {
        reserve(depth(), 0);
        MemorySegment.copy(stack, 0, residue, 0, depth() * Double.BYTES);
      }
      drainOutputs(table, pairs, scratch);
      taken = finder.position() - start;
    } while (status == rfc_h.RFC_STACK_FULL() || status == rfc_h.RFC_OUTPUT_FULL());
    return taken;
  }

  @Override
  public void skip(long count) {
    finder.skip(count);
  }

  @Override
  public void gap(Scratch scratch) {
    stretches.end(currentResidue());
    rfc_totals.residue_size(totals, 0);
    finder.restart(finder.position());
  }

  @Override
  public void reset(long position) {
    finder.restart(position);
    stretches.clear();
    rfc_totals.residue_size(totals, 0);
    rfc_totals.cycles(totals, 0);
    rfc_totals.largest(totals, 0);
    for (MemorySegment sum : sums) {
      rfc_power_sum.reference(sum, 0);
      rfc_power_sum.sum(sum, 0);
      rfc_power_sum.carry(sum, 0);
    }
    if (bins != null) {
      bins.clear();
    }
    for (RunningDamage damage : damages) {
      damage.clear();
    }
  }

  @Override
  public long residueSize() {
    return stretches.size() + depth();
  }

  ClosedAndResidue snapshot() {
    List<PowerSum> powerSums = new ArrayList<>();
    for (MemorySegment sum : sums) {
      double total = rfc_power_sum.sum(sum) + rfc_power_sum.carry(sum);
      powerSums.add(new PowerSum(rfc_power_sum.exponent(sum), rfc_power_sum.reference(sum), total));
    }
    List<KeptDamage> kept = new ArrayList<>();
    for (RunningDamage damage : damages) {
      kept.add(damage.snapshot());
    }
    double cycles = (double) rfc_totals.cycles(totals);
    CycleTotals closed = new CycleTotals(cycles, rfc_totals.largest(totals), Math.min(1, cycles));
    LogHistogram histogram = bins == null ? null : LogHistogram.copyOf(bins);
    return new ClosedAndResidue(
        CountingMethod.FOUR_POINT,
        rfc_totals.gate(totals),
        new CycleSummary(closed, powerSums, kept, histogram, null, null),
        stretches.with(currentResidue()));
  }

  private long depth() {
    return rfc_totals.residue_size(totals);
  }

  private Residue currentResidue() {
    double[] values = new double[(int) depth()];
    MemorySegment.copy(residue, JAVA_DOUBLE, 0, values, 0, values.length);
    return new Residue(values, null);
  }

  private MemorySegment attachStack(boolean copied, Scratch scratch) {
    if (copied) {
      MemorySegment.copy(residue, 0, scratch.stack, 0, depth() * Double.BYTES);
    } else {
      reserve(depth() + 2L * rfc_h.RFC_HEADROOM(), depth());
    }
    MemorySegment stack = copied ? scratch.stack : residue;
    rfc_totals.residue(totals, stack);
    rfc_totals.residue_capacity(totals, stack.byteSize() / Double.BYTES);
    return stack;
  }

  private void reserve(long capacity, long kept) {
    if (residue.byteSize() < capacity * Double.BYTES) {
      MemorySegment old = residue;
      residue = arena.allocate(JAVA_DOUBLE, Math.max(capacity, 2 * old.byteSize() / Double.BYTES));
      MemorySegment.copy(old, 0, residue, 0, kept * Double.BYTES);
    }
  }

  private MemorySegment attachBins(Scratch scratch) {
    if (bins == null) {
      return MemorySegment.NULL;
    }
    MemorySegment table = scratch.takeBins();
    rfc_totals.bins(totals, table);
    rfc_totals.bins_low(totals, 0);
    rfc_totals.bins_high(totals, 0);
    return table;
  }

  /** One sample can close a whole residue, so a deep one needs as much room for pairs. */
  private MemorySegment attachPairs(boolean copied, Scratch scratch) {
    if (sinks.isEmpty()) {
      return MemorySegment.NULL;
    }
    if (!copied && ownPairs.byteSize() < residue.byteSize()) {
      ownPairs = arena.allocate(residue.byteSize(), Double.BYTES);
    }
    MemorySegment pairs = copied ? scratch.pairs() : ownPairs;
    rfc_totals.pairs(totals, pairs);
    rfc_totals.pair_capacity(totals, pairs.byteSize() / (2 * Double.BYTES));
    rfc_totals.pair_count(totals, 0);
    return pairs;
  }

  private void drainOutputs(MemorySegment table, MemorySegment pairs, Scratch scratch) {
    if (bins != null) {
      int high = (int) rfc_totals.bins_high(totals);
      for (int bin = (int) rfc_totals.bins_low(totals); bin < high; bin++) {
        long count = bin * rfc_bin.sizeof() + rfc_bin.count$offset();
        long rangeSum = bin * rfc_bin.sizeof() + rfc_bin.range_sum$offset();
        if (table.get(JAVA_DOUBLE, count) > 0) {
          bins.add(bin, table.get(JAVA_DOUBLE, count), table.get(JAVA_DOUBLE, rangeSum));
          table.set(JAVA_DOUBLE, count, 0);
          table.set(JAVA_DOUBLE, rangeSum, 0);
        }
      }
      scratch.binsEmptied();
    }
    for (CycleSink sink : sinks) {
      pairView.show(pairs, (int) rfc_totals.pair_count(totals), sink, scratch);
    }
  }
}
