package dev.rainflow.internal.ffi;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.rainflow.internal.cycles.CycleRun;
import dev.rainflow.internal.stubs.rfc_cycle;
import dev.rainflow.internal.stubs.rfc_cycles;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** An rfc_cycles with its array. */
public final class CycleBuffer {
  public final MemorySegment struct;
  private final MemorySegment data;

  public CycleBuffer(Arena arena, long capacity) {
    struct = rfc_cycles.allocate(arena);
    data = arena.allocate(Math.max(1, capacity) * rfc_cycle.sizeof(), Long.BYTES);
    rfc_cycles.data(struct, data);
    rfc_cycles.capacity(struct, capacity);
  }

  public int size() {
    return (int) rfc_cycles.size(struct);
  }

  public void clear() {
    rfc_cycles.size(struct, 0);
    rfc_cycles.largest(struct, 0);
  }

  public double largest() {
    return rfc_cycles.largest(struct);
  }

  public MemorySegment data() {
    return data;
  }

  /** Copies cycles as they are, which is the layout of {@link CycleRun}. */
  public void copy(int first, long[] into, int at, int count) {
    MemorySegment.copy(
        data,
        JAVA_LONG,
        first * rfc_cycle.sizeof(),
        into,
        at * CycleRun.WORDS,
        count * CycleRun.WORDS);
  }
}
