package dev.rainflow.internal.ffi;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import dev.rainflow.CycleBatch;
import dev.rainflow.internal.stubs.rfc_cycle;

/** Shows a sink the cycles of rfc_close_cycles. */
public final class CycleView extends LentBatch implements CycleBatch {
  private static final long BYTES = rfc_cycle.sizeof();
  private static final long FROM = rfc_cycle.from$offset();
  private static final long TO = rfc_cycle.to$offset();
  private static final long COUNT = rfc_cycle.count$offset();
  private static final long START = rfc_cycle.start$offset();
  private static final long END = rfc_cycle.end$offset();

  @Override
  public double from(int index) {
    return data().get(JAVA_DOUBLE_UNALIGNED, offset(index) + FROM);
  }

  @Override
  public double to(int index) {
    return data().get(JAVA_DOUBLE_UNALIGNED, offset(index) + TO);
  }

  @Override
  public double count(int index) {
    return data().get(JAVA_DOUBLE_UNALIGNED, offset(index) + COUNT);
  }

  @Override
  public long start(int index) {
    return data().get(JAVA_LONG_UNALIGNED, offset(index) + START);
  }

  @Override
  public long end(int index) {
    return data().get(JAVA_LONG_UNALIGNED, offset(index) + END);
  }

  private long offset(int index) {
    return checked(index) * BYTES;
  }
}
