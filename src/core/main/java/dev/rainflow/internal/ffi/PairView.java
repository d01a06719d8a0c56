package dev.rainflow.internal.ffi;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;

import dev.rainflow.CycleBatch;
import dev.rainflow.CycleSink;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows a sink the unordered pairs of rfc_feed. */
public final class PairView extends LentBatch implements CycleBatch {
  private final int kernel;
  private @Nullable Scratch scratch;

  public PairView(int kernel) {
    this.kernel = kernel;
  }

  /** The scratch's work space must be free, since a {@link CurveSum} may use it. */
  public void show(MemorySegment pairs, int count, CycleSink sink, Scratch scratch) {
    if (count > 0) {
      lend(pairs, count);
      this.scratch = scratch;
      try {
        sink.accept(this);
      } finally {
        this.scratch = null;
        takeBack();
      }
    }
  }

  /**
   * Copies both ends of each cycle from {@code first} on, as many as fit, and returns how many
   * cycles. A loop over the array needs none of the checks that each call of {@link #from} makes.
   */
  public int copyEnds(int first, double[] ends) {
    int count = Math.min(ends.length / 2, size() - first);
    long start = 2 * checked(first) * Double.BYTES;
    MemorySegment.copy(data(), JAVA_DOUBLE_UNALIGNED, start, ends, 0, 2 * count);
    return count;
  }

  int kernel() {
    return kernel;
  }

  Scratch scratch() {
    return Objects.requireNonNull(scratch);
  }

  @Override
  public double from(int index) {
    return data().getAtIndex(JAVA_DOUBLE_UNALIGNED, 2L * checked(index));
  }

  @Override
  public double to(int index) {
    return data().getAtIndex(JAVA_DOUBLE_UNALIGNED, 2L * checked(index) + 1);
  }

  @Override
  public double count(int index) {
    checked(index);
    return 1;
  }

  @Override
  public long start(int index) {
    checked(index);
    return -1;
  }

  @Override
  public long end(int index) {
    return start(index);
  }
}
