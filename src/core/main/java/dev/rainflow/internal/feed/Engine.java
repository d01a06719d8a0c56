package dev.rainflow.internal.feed;

import dev.rainflow.BadSampleException;
import dev.rainflow.CountingMethod;
import dev.rainflow.CycleLimitException;
import dev.rainflow.MissingPolicy;
import dev.rainflow.ResidueLimitException;
import dev.rainflow.SampleType;
import dev.rainflow.internal.count.Snapshot;
import dev.rainflow.internal.cycles.CycleList;
import dev.rainflow.internal.ffi.NativeLibrary;
import dev.rainflow.internal.ffi.Scratch;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Takes a context's feeds to its counters, in chunks, and deals with bad samples and limits. */
public final class Engine {
  /** About a millisecond of work, after which limits and interrupts are looked at. */
  private static final int CHUNK = 1 << 18;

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
  public void feed(Object source, SampleType type, long first, long count, int stride) {
    requireIntact();
    RuntimeException refusal = overLimit();
    if (refusal == null) {
      try (Scratch scratch = Scratch.borrow()) {
        torn = true;
        refusal = feedChunks(source, type, first, count, stride, scratch);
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

  private @Nullable RuntimeException feedChunks(
      Object source, SampleType type, long first, long count, int stride, Scratch scratch) {
    long start = position;
    RuntimeException refusal = null;
    for (long done = 0; done < count && refusal == null; done = position - start) {
      if (done >= CHUNK && Thread.currentThread().isInterrupted()) {
        return new CancellationException("the feed was interrupted at sample " + position);
      }
      refusal = feedChunk(source, type, first + done * stride, count - done, stride, scratch);
      if (refusal == null) {
        refusal = overLimit();
      }
    }
    return refusal;
  }

  private @Nullable RuntimeException feedChunk(
      Object source, SampleType type, long first, long left, int stride, Scratch scratch) {
    if (source instanceof MemorySegment segment && SampleAccess.canReadInPlace(segment, type)) {
      try {
        return take(segment, type, first, Math.min(left, CHUNK), stride, scratch);
      } catch (AssertionError e) {
        // The stubs wrap whatever a downcall throws.
        if (e.getCause() instanceof IllegalStateException cause && !segment.scope().isAlive()) {
          throw new IllegalStateException("the segment's arena was closed during the feed", cause);
        }
        throw e;
      }
    }
    int capacity = Scratch.STAGING_BYTES / type.byteSize();
    int count = (int) Math.min(left, (capacity - 1) / stride + 1);
    SampleAccess.copy(source, type, first, (count - 1) * stride + 1, scratch.staging);
    return take(scratch.staging, type, 0, count, stride, scratch);
  }

  /** Returns why it stopped early, if it did. */
  private @Nullable RuntimeException take(
      MemorySegment samples, SampleType type, long first, long count, int stride, Scratch scratch) {
    long start = position;
    for (long done = 0; done < count; done = position - start) {
      position +=
          counters.feed(samples, type, first + done * stride, count - done, stride, scratch);
      long bad = position - start;
      if (bad == count) {
        break;
      }
      double value = SampleAccess.get(samples, type, first + bad * stride);
      if (Double.isFinite(value) && counters.classes != null) {
        return new BadSampleException(position, counters.classes.whyOutside(value));
      }
      if (settings.missing == MissingPolicy.FAIL) {
        return new BadSampleException(
            position, value + " cannot be counted; missing(SKIP) or missing(SPLIT) passes over it");
      }
      long end = bad + 1;
      while (end < count
          && !Double.isFinite(SampleAccess.get(samples, type, first + end * stride))) {
        end++;
      }
      passOver(end - bad, scratch);
    }
    return null;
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
