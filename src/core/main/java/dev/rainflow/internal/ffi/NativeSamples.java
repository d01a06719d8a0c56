package dev.rainflow.internal.ffi;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import dev.rainflow.SampleLayout;
import dev.rainflow.internal.stubs.rfc_format;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;

/**
 * Shows the C core a part of some samples: native memory with its rfc_format. A source is a
 * segment, or an array of the layout's type. One on the heap is copied, part by part.
 */
public final class NativeSamples {
  /** About a millisecond of work, which is as long as a downcall should take. */
  public static final int MAX_PART = 1 << 18;

  private final StructImage image = new StructImage(rfc_format.sizeof());
  private final MemorySegment format;
  private final MemorySegment staging;
  private MemorySegment data = MemorySegment.NULL;

  NativeSamples(Arena arena, MemorySegment staging) {
    format = rfc_format.allocate(arena);
    this.staging = staging;
  }

  public MemorySegment data() {
    return data;
  }

  public MemorySegment format() {
    return format;
  }

  /** Returns the most samples that can be shown at once. */
  public long capacity(Object source, SampleLayout layout) {
    return source instanceof MemorySegment segment && segment.isNative()
        ? MAX_PART
        : (staging.byteSize() - layout.type().byteSize()) / layout.stride() + 1;
  }

  /** Makes sample {@code first} index 0. The caller has checked that the source holds them all. */
  public void show(Object source, SampleLayout layout, long first, long count) {
    long start = layout.byteOffset() + first * layout.stride();
    if (source instanceof MemorySegment segment && segment.isNative()) {
      data = segment;
    } else {
      if (source instanceof MemorySegment segment) {
        long bytes = (count - 1) * layout.stride() + layout.type().byteSize();
        MemorySegment.copy(segment, start, staging, 0, bytes);
      } else {
        copyArray(source, (int) first, (int) count);
      }
      data = staging;
      start = 0;
    }
    image.setLong(rfc_format.start$offset(), start);
    image.setLong(rfc_format.stride$offset(), layout.stride());
    image.setDouble(rfc_format.gain$offset(), layout.gain());
    image.setDouble(rfc_format.offset$offset(), layout.offset());
    image.setInt(rfc_format.type$offset(), NativeCodes.of(layout.type()));
    image.setInt(
        rfc_format.big_endian$offset(), layout.order().equals(ByteOrder.BIG_ENDIAN) ? 1 : 0);
    image.store(format, 0, image.byteSize());
  }

  /** Lets go of the caller's segment. */
  void forget() {
    data = MemorySegment.NULL;
  }

  /** Each layout is a constant here, which makes the copy a plain one. */
  @SuppressWarnings("IfChainToSwitch") // A switch on types is slow to link at start-up.
  private void copyArray(Object array, int first, int count) {
    if (array instanceof double[]) {
      MemorySegment.copy(array, first, staging, JAVA_DOUBLE, 0, count);
    } else if (array instanceof float[]) {
      MemorySegment.copy(array, first, staging, JAVA_FLOAT, 0, count);
    } else if (array instanceof int[]) {
      MemorySegment.copy(array, first, staging, JAVA_INT, 0, count);
    } else if (array instanceof short[]) {
      MemorySegment.copy(array, first, staging, JAVA_SHORT, 0, count);
    } else {
      MemorySegment.copy(array, first, staging, JAVA_LONG, 0, count);
    }
  }
}
