package dev.rainflow.io.internal.parquet;

import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Off-heap room that one page after another uses. It lives as long as its arena. */
final class PageBuffer {
  private final Arena arena;
  private ByteBuffer bytes = ByteBuffer.allocate(0);

  PageBuffer(Arena arena) {
    this.arena = arena;
  }

  /** Returns the buffer, little-endian and limited to a size. Its content is of no use. */
  ByteBuffer sized(int size) {
    if (bytes.capacity() < size + HybridRuns.PADDING) {
      // What is outgrown stays allocated, so growing doubles. Pages of a column differ a little.
      long room = Math.max(size + size / 16 + HybridRuns.PADDING, 2L * bytes.capacity());
      bytes = arena.allocate(room, 64).asByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
    }
    return bytes.clear().limit(size);
  }
}
