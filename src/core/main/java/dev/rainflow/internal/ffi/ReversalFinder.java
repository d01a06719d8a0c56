package dev.rainflow.internal.ffi;

import dev.rainflow.SampleLayout;
import dev.rainflow.SampleType;
import dev.rainflow.internal.stubs.rfc_cursor;
import dev.rainflow.internal.stubs.rfc_h;
import java.lang.foreign.MemorySegment;

/** An rfc_cursor. */
public final class ReversalFinder {
  private final MemorySegment struct;

  public ReversalFinder(MemorySegment struct, int kernel) {
    this.struct = struct;
    rfc_cursor.kernel(struct, kernel);
  }

  public long position() {
    return rfc_cursor.samples(struct);
  }

  public void skip(long count) {
    rfc_cursor.samples(struct, position() + count);
  }

  /** Makes the next sample the first of a stretch. */
  public void restart(long position) {
    rfc_cursor.samples(struct, position);
    rfc_cursor.started(struct, 0);
    rfc_cursor.direction(struct, 0);
  }

  public void forceReversal() {
    rfc_cursor.direction(struct, 0);
  }

  /** Fills the scratch's points with reversals and then the newest sample; returns the status. */
  public int findReversals(NativeSamples samples, long first, long count, Scratch scratch) {
    return NativeCodes.checked(
        rfc_h.rfc_find_reversals_formatted(
            struct,
            samples.data(),
            first,
            count,
            samples.format(),
            scratch.points.struct,
            scratch.work));
  }

  /** Fills the scratch's points with the newest sample alone, if there is one. */
  public void findNewest(Scratch scratch) {
    scratch.derived.show(MemorySegment.NULL, SampleLayout.of(SampleType.FLOAT64), 0, 0);
    findReversals(scratch.derived, 0, 0, scratch);
  }
}
