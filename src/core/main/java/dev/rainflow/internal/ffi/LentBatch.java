package dev.rainflow.internal.ffi;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Native memory that a sink may read during its call. Afterwards it is freed or serves another
 * context, and only the sink's own thread can know whether the call is over.
 */
public abstract class LentBatch {
  private MemorySegment data = MemorySegment.NULL;
  private int size;
  private @Nullable Thread reader;

  public final void lend(MemorySegment data, int size) {
    this.data = data;
    this.size = size;
    reader = Thread.currentThread();
  }

  public final void takeBack() {
    reader = null;
    data = MemorySegment.NULL;
  }

  /** Throws once the batch is taken back: to look empty would lose cycles quietly. */
  @SuppressWarnings("ReferenceEquality")
  public final int size() {
    if (reader != Thread.currentThread()) {
      throw new IllegalStateException(
          "a batch can be read only during the sink's call, and by its thread; copy what you keep");
    }
    return size;
  }

  protected final long checked(int index) {
    return Objects.checkIndex(index, size());
  }

  protected final MemorySegment data() {
    return data;
  }
}
