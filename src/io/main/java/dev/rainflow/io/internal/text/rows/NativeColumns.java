package dev.rainflow.io.internal.text.rows;

import dev.rainflow.SampleLayout;
import dev.rainflow.SampleType;
import dev.rainflow.io.internal.column.SampleColumn;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;

/** A block's columns in native memory, where they are checked and counted without another copy. */
final class NativeColumns {
  private static final SampleLayout DOUBLES = SampleLayout.of(SampleType.FLOAT64);
  private static final int CACHE_LINE = 64;

  final DoubleBuffer[] buffers;
  private final MemorySegment[] segments;

  NativeColumns(int columns, int rows, Arena arena) {
    buffers = new DoubleBuffer[columns];
    segments = new MemorySegment[columns];
    long bytes = (long) Double.BYTES * rows;
    long apart = Math.ceilDiv(bytes, CACHE_LINE) * CACHE_LINE;
    MemorySegment all = arena.allocate(apart * columns, CACHE_LINE);
    for (int slot = 0; slot < columns; slot++) {
      segments[slot] = all.asSlice(slot * apart, bytes);
      buffers[slot] = segments[slot].asByteBuffer().order(ByteOrder.nativeOrder()).asDoubleBuffer();
    }
  }

  /** A column with a missing value goes to the heap, since only there can a cell be empty. */
  void handOver(SampleColumn[] into, int rows, boolean knownFinite) {
    for (int slot = 0; slot < into.length; slot++) {
      into[slot].store(segments[slot], DOUBLES);
      if (!knownFinite && into[slot].firstNotFinite(0, rows) < rows) {
        buffers[slot].get(0, into[slot].writable(rows), 0, rows);
      }
    }
  }
}
