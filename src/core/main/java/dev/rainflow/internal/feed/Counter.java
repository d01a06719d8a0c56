package dev.rainflow.internal.feed;

import dev.rainflow.internal.ffi.NativeSamples;
import dev.rainflow.internal.ffi.Scratch;

/** One way in which a context counts the samples. Each counter sees all of them. */
interface Counter {
  /**
   * Takes some of the samples that are shown.
   *
   * @return how many: fewer than {@code count} if the next cannot be counted
   */
  long feed(NativeSamples samples, long first, long count, Scratch scratch);

  /** Passes over the positions of missing samples. */
  void skip(long count);

  void gap(Scratch scratch);

  /** Forgets everything. The next sample has this position. */
  void reset(long position);

  /** Returns the points held, in all stretches. */
  default long residueSize() {
    return 0;
  }
}
