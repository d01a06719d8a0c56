package dev.rainflow.internal.filter;

import dev.rainflow.internal.ffi.Scratch;
import java.lang.foreign.MemorySegment;

/** Native room for the doubles that are being filtered. It is borrowed, so a filter stays small. */
public final class FilterBuffer implements AutoCloseable {
  final Scratch scratch = Scratch.borrow();

  public MemorySegment values() {
    return scratch.pairs();
  }

  public int capacity() {
    return (int) (values().byteSize() / Double.BYTES);
  }

  @Override
  public void close() {
    scratch.close();
  }
}
