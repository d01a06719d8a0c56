package dev.rainflow.internal.ffi;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;

import dev.rainflow.CycleBatch;
import dev.rainflow.CycleSink;
import java.lang.foreign.MemorySegment;

/** Shows a sink the unordered pairs of rfc_feed. */
public final class PairView extends LentBatch implements CycleBatch {
  public void show(MemorySegment pairs, int count, CycleSink sink) {
    if (count > 0) {
      lend(pairs, count);
      try {
        sink.accept(this);
      } finally {
        takeBack();
      }
    }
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
