package dev.rainflow.internal.feed;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import dev.rainflow.BadSampleException;
import dev.rainflow.CountingMethod;
import dev.rainflow.CycleLimitException;
import dev.rainflow.MissingPolicy;
import dev.rainflow.ResidueLimitException;
import dev.rainflow.SampleLayout;
import dev.rainflow.internal.count.Snapshot;
import dev.rainflow.internal.cycles.CycleList;
import dev.rainflow.internal.ffi.NativeLibrary;
import dev.rainflow.internal.ffi.NativeSamples;
import dev.rainflow.internal.ffi.Scratch;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Takes a context's feeds to its counters, in chunks, and deals with bad samples and limits. */
public final class Engine {
  private final ContextSettings settings;
  private final Counters counters;
  private long firstPosition;
  private long position;
  private long missing;
  private @Nullable Snapshot resumed;
  private long resumedResidue;
  private long resumedCycles;

  /** Set while the counters may disagree, so it stays set if one of them, or a sink, throws. */
  private boolean torn;

  public Engine(ContextSettings settings, Arena arena) {
    NativeLibrary.require();
    this.settings = settings;
    this.counters = new Counters(settings, arena);
  }

  /** The source is a segment or an array, which the caller has checked to hold the samples. */
  public void feed(Object source, SampleLayout layout, long first, long count) {
    requireIntact();
    RuntimeException refusal = overLimit();
    if (refusal == null) {
      try (Scratch scratch = Scratch.borrow()) {
        torn = true;
        refusal = feedChunks(source, layout, first, count, scratch);
        if (counters.list != null) {
          counters.list.endFeed(scratch);
        }
        torn = false;
      }
    }
    if (refusal != null) {
      throw refusal;
    }
  }

  public void gap() {
    requireIntact();
    try (Scratch scratch = Scratch.borrow()) {
      torn = true;
      counters.gap(scratch);
      torn = false;
    }
  }

  public void forceReversal() {
    requireIntact();
    if (resumed != null) {
      throw new IllegalStateException("a resumed count cannot have a forced reversal");
    }
    if (settings.method != CountingMethod.FOUR_POINT
        || counters.totals != null
        || counters.classes != null) {
      throw new IllegalStateException(
          "forceReversal() can understate damage, so it serves four-point cycle lists only; build"
              + " the context with keepCycles() or sink(s) alone");
    }
    if (counters.list != null) {
      counters.list.forceReversal();
    }
    if (counters.reversals != null) {
      counters.reversals.forceReversal();
    }
  }

  public long position() {
    requireIntact();
    return position;
  }

  public Snapshot snapshot() {
    requireIntact();
    return resumed == null ? own() : resumed.followedBy(own());
  }

  public void resume(Snapshot stored) {
    requireIntact();
    if (position != firstPosition || resumed != null) {
      throw new IllegalStateException(
          "the context holds samples, which resuming would lose; resume first, or reset() it");
    }
    Resumption.check(settings, stored, own());
    reset(stored.first() + stored.samples());
    resumed = stored;
    resumedResidue = stored.exact().residueSize();
    CycleList cycles = stored.exact().closed().list();
    resumedCycles = cycles == null ? 0 : cycles.size();
  }

  private Snapshot own() {
    return new Snapshot(
        settings.method,
        firstPosition,
        position - firstPosition,
        missing,
        counters.list != null && counters.list.isForced(),
        counters.exact(settings.method),
        counters.classes == null ? null : counters.classes.snapshot());
  }

  public Snapshot cut() {
    Snapshot snapshot = snapshot();
    counters.cut(position);
    startAt(position);
    return snapshot;
  }

  public void reset(long start) {
    counters.reset(start);
    startAt(start);
    torn = false;
  }

  private void startAt(long start) {
    firstPosition = start;
    position = start;
    missing = 0;
    resumed = null;
    resumedResidue = 0;
    resumedCycles = 0;
  }

  public void finish() {
    if (counters.reversals != null && !torn) {
      try (Scratch scratch = Scratch.borrow()) {
        counters.reversals.gap(scratch);
      }
    }
  }

  /** After each chunk it looks at the limits, and for an interrupt. */
  private @Nullable RuntimeException feedChunks(
      Object source, SampleLayout layout, long first, long count, Scratch scratch) {
    long start = position;
    long capacity = scratch.samples.capacity(source, layout);
    RuntimeException refusal = null;
    for (long done = 0; done < count && refusal == null; done = position - start) {
      if (done >= NativeSamples.MAX_PART && Thread.currentThread().isInterrupted()) {
        return new CancellationException("the feed was interrupted at sample " + position);
      }
      refusal = feedChunk(source, layout, first + done, Math.min(count - done, capacity), scratch);
      if (refusal == null) {
        refusal = overLimit();
      }
    }
    return refusal;
  }

  /** Takes up to {@code most} samples, of which all or none are null. */
  private @Nullable RuntimeException feedChunk(
      Object source, SampleLayout layout, long first, long most, Scratch scratch) {
    long count = most;
    MemorySegment validity = layout.validity().orElse(null);
    if (validity != null) {
      long bit = layout.firstBit() + first;
      count = Bitmaps.runLength(validity, bit, most, true);
      if (count == 0) {
        if (settings.missing == MissingPolicy.FAIL) {
          return refuseMissing("a null");
        }
        passOver(Bitmaps.runLength(validity, bit, most, false), scratch);
        return null;
      }
    }
    scratch.samples.show(source, layout, first, count);
    try {
      return take(count, scratch);
    } catch (AssertionError e) {
      // The stubs wrap whatever a downcall throws.
      if (e.getCause() instanceof IllegalStateException cause
          && !scratch.samples.data().scope().isAlive()) {
        throw new IllegalStateException("the segment's arena was closed during the feed", cause);
      }
      throw e;
    }
  }

  /** Takes the samples that the scratch shows. Returns why it stopped early, if it did. */
  private @Nullable RuntimeException take(long count, Scratch scratch) {
    long start = position;
    for (long done = 0; done < count; done = position - start) {
      position += counters.feed(scratch.samples, done, count - done, scratch);
      long bad = position - start;
      if (bad == count) {
        break;
      }
      double value = scratch.widen(bad, 1).get(JAVA_DOUBLE, 0);
      if (Double.isFinite(value) && counters.classes != null) {
        return new BadSampleException(position, counters.classes.whyOutside(value));
      }
      if (settings.missing == MissingPolicy.FAIL) {
        return refuseMissing(Double.toString(value));
      }
      passOver(nextFinite(bad + 1, count, scratch) - bad, scratch);
    }
    return null;
  }

  private BadSampleException refuseMissing(String what) {
    return new BadSampleException(
        position, what + " cannot be counted; missing(SKIP) or missing(SPLIT) passes over it");
  }

  /** Blocks start small, since most holes are. */
  private static long nextFinite(long first, long end, Scratch scratch) {
    for (int block = 8; first < end; block = Math.min(4 * block, Scratch.VALUE_CAPACITY)) {
      int count = (int) Math.min(block, end - first);
      MemorySegment values = scratch.widen(first, count);
      for (int i = 0; i < count; i++, first++) {
        if (Double.isFinite(values.getAtIndex(JAVA_DOUBLE, i))) {
          return first;
        }
      }
    }
    return end;
  }

  private void passOver(long count, Scratch scratch) {
    if (settings.missing == MissingPolicy.SPLIT) {
      counters.gap(scratch);
    }
    counters.skip(count);
    position += count;
    missing += count;
  }

  private @Nullable RuntimeException overLimit() {
    long residue = resumedResidue + counters.residueSize();
    if (residue > settings.maxResidue) {
      return new ResidueLimitException(residue, settings.maxResidue, position);
    }
    long cycles = resumedCycles + (counters.list == null ? 0 : counters.list.keptCycles());
    if (cycles > settings.maxCycles) {
      return new CycleLimitException(cycles, settings.maxCycles, position);
    }
    return null;
  }

  private void requireIntact() {
    if (torn) {
      throw new IllegalStateException(
          "an earlier call failed midway, so the count is incomplete; reset() or close() the context");
    }
  }
}
