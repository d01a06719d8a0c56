package dev.rainflow;

import dev.rainflow.internal.Checks;
import dev.rainflow.internal.Engine;
import dev.rainflow.internal.Guard;
import dev.rainflow.internal.Kernel;
import dev.rainflow.internal.Settings;
import java.lang.foreign.MemorySegment;
import java.util.Objects;

/**
 * Counts one signal that arrives in chunks of any size. How it is cut changes no cycle.
 *
 * <p>A context owns native memory, so close it. It may pass from thread to thread; use by two at
 * once, or after {@link #close()}, throws {@link IllegalStateException}. It keeps nothing that it
 * is fed. Positions count samples from 0 at its opening or last {@link #reset()}.
 *
 * <p>A feed that throws {@link BadSampleException} or {@link ResidueLimitException} has counted
 * {@link #position()} samples, and the count is sound. So it is after a long feed has been stopped
 * by an interrupt, which throws {@link java.util.concurrent.CancellationException}.
 */
public final class RainflowContext implements AutoCloseable {
  private final Guard guard;
  private final Engine engine;

  RainflowContext(Settings settings, boolean confined) {
    guard = new Guard(confined);
    try {
      engine = new Engine(settings, guard.arena());
    } catch (RuntimeException | Error e) {
      guard.free();
      throw e;
    }
  }

  /** Opens a context that counts by the four-point rule and keeps every cycle. */
  public static RainflowContext open() {
    return builder().open();
  }

  /** Returns a builder for a context with other settings. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Counts the next samples. A native segment of any size is read in place. If it maps a file, that
   * file must not shrink meanwhile: the operating system would end the process.
   *
   * @throws IllegalArgumentException if the segment is not a whole number of samples
   * @throws IllegalStateException if the segment's arena is closed
   * @throws WrongThreadException if the segment is confined to another thread
   */
  public RainflowContext feed(MemorySegment samples, SampleType type) {
    return feedInterleaved(samples, type, 0, 1);
  }

  /**
   * Counts one channel of a segment that holds rows of one sample per channel.
   *
   * @param channel the channel to count, from 0
   * @throws IllegalArgumentException if the segment is not a whole number of rows
   */
  public RainflowContext feedInterleaved(
      MemorySegment samples, SampleType type, int channel, int channels) {
    Objects.checkIndex(channel, channels);
    return feed(samples, type, channel, Checks.rowsOf(samples, type, channels), channels);
  }

  /** Counts the next samples. */
  public RainflowContext feed(double... samples) {
    return feed(samples, 0, samples.length);
  }

  /** Counts the next samples, from part of an array. */
  public RainflowContext feed(double[] samples, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, samples.length);
    return feed(samples, SampleType.FLOAT64, offset, length, 1);
  }

  /** Counts the next samples. */
  public RainflowContext feed(float[] samples) {
    return feed(samples, SampleType.FLOAT32, 0, samples.length, 1);
  }

  /** Counts the next samples. */
  public RainflowContext feed(int[] samples) {
    return feed(samples, SampleType.INT32, 0, samples.length, 1);
  }

  /** Counts the next samples. */
  public RainflowContext feed(short[] samples) {
    return feed(samples, SampleType.INT16, 0, samples.length, 1);
  }

  private RainflowContext feed(Object source, SampleType type, long first, long count, int stride) {
    guard.enter();
    try {
      engine.feed(source, type, first, count, stride);
      return this;
    } finally {
      guard.leave();
    }
  }

  /** Ends a stretch: no cycle spans a gap, and each stretch's residue is treated alone. */
  public RainflowContext gap() {
    guard.enter();
    try {
      engine.gap();
      return this;
    } finally {
      guard.leave();
    }
  }

  /**
   * Makes the last sample a reversal even if the signal goes on in the same direction, as pyLife's
   * flush does. This can understate damage, so the count then refuses to be joined or repeated.
   *
   * @throws IllegalStateException unless the context only lists cycles, by the four-point rule
   */
  public RainflowContext forceReversal() {
    guard.enter();
    try {
      engine.forceReversal();
      return this;
    } finally {
      guard.leave();
    }
  }

  /**
   * Goes on from a count, such as one that was {@linkplain RainflowCount#toBytes stored} before a
   * restart. {@link #count()} and the next {@link #cut()} then begin with it, {@linkplain
   * RainflowCount#followedBy joined} to what is fed, and positions follow on. Call {@link #gap()}
   * next if samples were lost meanwhile. The builder's limits apply to what is fed.
   *
   * @throws IllegalArgumentException if the count was made with other settings
   * @throws IllegalStateException if the context holds samples or has a sink, or if the count
   *     cannot be joined
   */
  public RainflowContext resume(RainflowCount count) {
    guard.enter();
    try {
      engine.resume(count.snapshot());
      return this;
    } finally {
      guard.leave();
    }
  }

  /** Returns the position that the next sample will have. */
  public long position() {
    guard.enter();
    try {
      return engine.position();
    } finally {
      guard.leave();
    }
  }

  /** Returns the count so far. Feeding can go on. */
  public RainflowCount count() {
    guard.enter();
    try {
      return new RainflowCount(engine.snapshot());
    } finally {
      guard.leave();
    }
  }

  /**
   * Returns the count since the last cut, and starts the next. Cuts {@linkplain
   * RainflowCount#followedBy join} into the whole; the cycles that close in a join reach no sink.
   */
  public RainflowCount cut() {
    guard.enter();
    try {
      return new RainflowCount(engine.cut());
    } finally {
      guard.leave();
    }
  }

  /** Returns {@link Spectrum#damageEquivalentLoad} of the samples so far. */
  public double damageEquivalentLoad(double m, double neq, ResidueMode mode) {
    return count().spectrum(mode).damageEquivalentLoad(m, neq);
  }

  /** Forgets the signal, and keeps the settings and the memory. */
  public RainflowContext reset() {
    return resetAt(0);
  }

  RainflowContext resetAt(long position) {
    guard.enter();
    try {
      engine.reset(position);
      return this;
    } finally {
      guard.leave();
    }
  }

  /** Gives a reversal sink the last reversal, and frees the memory. Closing again does nothing. */
  @Override
  public void close() {
    if (guard.shut()) {
      try {
        engine.finish();
      } finally {
        guard.free();
      }
    }
  }

  /**
   * Chooses how a context counts and what it keeps. The choices of what to keep combine; with none
   * it keeps every cycle. A value out of range throws {@link IllegalArgumentException}. One builder
   * can open any number of contexts.
   */
  public static final class Builder {
    private static final int MAX_MATRIX_CLASSES = 4096;
    private static final long MAX_LIMIT = 1_000_000_000;

    private final Settings settings = new Settings();

    private Builder() {}

    /** Sets the counting rule. The default is {@link CountingMethod#FOUR_POINT}. */
    public Builder method(CountingMethod method) {
      settings.method = Objects.requireNonNull(method);
      return this;
    }

    /** Leaves out every cycle whose range is at most this, and filters a sink's reversals. */
    public Builder gate(double range) {
      settings.gate = Checks.notNegative("the gate", range) + 0.0;
      return this;
    }

    /** Sets what NaN and infinity do. The default is {@link MissingPolicy#FAIL}. */
    public Builder missing(MissingPolicy policy) {
      settings.missing = Objects.requireNonNull(policy);
      return this;
    }

    /** Keeps every cycle with its positions, in 40 bytes of heap each. This answers everything. */
    public Builder keepCycles() {
      settings.keepCycles = true;
      return this;
    }

    /** Keeps one sum for each slope m, which gives exact loads for those in constant memory. */
    public Builder exponents(double... m) {
      if (m.length == 0) {
        throw new IllegalArgumentException("name at least one exponent m");
      }
      for (double exponent : m) {
        settings.addExponent(Checks.positive("m", exponent));
      }
      return this;
    }

    /**
     * Keeps ranges in log-spaced bins, in constant memory. They give a load for any m. For m of 1
     * or more it is low by at most (m − 1) · 3.1e-5 of itself; below, it is high by at most 3.1e-5.
     */
    public Builder histogram() {
      settings.histogram = true;
      return this;
    }

    /**
     * Keeps a {@linkplain RainflowCount#matrix matrix} of the samples snapped to class midpoints,
     * for up to 4,096 classes. A sample outside them throws {@link BadSampleException}. What else
     * the context keeps stays exact.
     */
    public Builder classes(Classes classes) {
      Checks.between("the number of classes in a matrix", classes.count(), 2, MAX_MATRIX_CLASSES);
      settings.classes = classes;
      return this;
    }

    /**
     * Hands each cycle to a sink as it closes, in order and with positions. {@link
     * RainflowCount#residueSpectrum} has the rest.
     */
    public Builder sink(CycleSink sink) {
      settings.sink = Objects.requireNonNull(sink);
      return this;
    }

    /**
     * Hands closed cycles to a sink several times faster than {@link #sink}: in no order, with
     * either end as "from", and without positions. This is enough for ranges and means. With
     * another method than four-point, it does not combine with {@code sink} or {@code keepCycles}.
     */
    public Builder unorderedSink(CycleSink sink) {
      settings.unorderedSink = Objects.requireNonNull(sink);
      return this;
    }

    /**
     * Hands each reversal to a sink. The last of a stretch comes at {@link RainflowContext#gap()}
     * or {@link RainflowContext#close()}. If nothing else is named, no cycles are counted.
     */
    public Builder reversals(ReversalSink sink) {
      settings.reversalSink = Objects.requireNonNull(sink);
      return this;
    }

    /**
     * Limits the residue, of all stretches together; a feed checks it every 262,144 samples or
     * sooner. The default is 10 million reversals. Noise leaves some dozens.
     */
    public Builder maxResidue(long reversals) {
      settings.maxResidue = Checks.between("maxResidue", reversals, 1, MAX_LIMIT / 4);
      return this;
    }

    /** Limits {@link #keepCycles}, and is checked likewise. The default is 25 million (1 GB). */
    public Builder maxCycles(long cycles) {
      settings.maxCycles = Checks.between("maxCycles", cycles, 1, MAX_LIMIT);
      return this;
    }

    Builder kernel(Kernel kernel) {
      settings.kernel = kernel;
      return this;
    }

    /**
     * Opens a context that any thread may use.
     *
     * @throws IllegalStateException if the native library cannot be loaded
     */
    public RainflowContext open() {
      return new RainflowContext(settings.resolved(), false);
    }

    /**
     * Opens a context that only this thread may use. Closing it is far cheaper, since closing
     * shared memory briefly stops every thread.
     */
    public RainflowContext openConfined() {
      return new RainflowContext(settings.resolved(), true);
    }

    /**
     * Counts a whole segment on up to so many threads. The digits do not depend on their number.
     * Cycle lists, sinks and matrices need the signal in order, and use the caller's thread alone.
     */
    public RainflowCount count(MemorySegment samples, SampleType type, int threads) {
      return Pieces.count(settings.resolved(), samples, type, threads);
    }

    /** Does the same for a signal of so many samples that is read piece by piece. */
    public <E extends Exception> RainflowCount count(
        long samples, int threads, PieceFeeder<E> feeder) throws E {
      return Pieces.count(settings.resolved(), samples, threads, feeder);
    }
  }
}
