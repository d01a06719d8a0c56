package dev.rainflow.internal.feed;

import dev.rainflow.SampleType;
import dev.rainflow.internal.ffi.Scratch;
import java.lang.foreign.MemorySegment;

/** One way in which a context counts the samples. Each counter sees all of them. */
interface Counter {
  /**
   * Takes samples from a native, aligned segment that the caller has checked to hold them.
   *
   * @return how many: fewer than {@code count} if the next cannot be counted
   */
  long feed(
      MemorySegment samples, SampleType type, long first, long count, int stride, Scratch scratch);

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
