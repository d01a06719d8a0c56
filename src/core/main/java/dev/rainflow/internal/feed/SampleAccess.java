package dev.rainflow.internal.feed;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import dev.rainflow.SampleType;
import java.lang.foreign.MemorySegment;

/** Reads samples of any type. A source is a segment, or an array of that type. */
final class SampleAccess {
  private SampleAccess() {}

  static boolean canReadInPlace(MemorySegment segment, SampleType type) {
    return segment.isNative() && segment.address() % type.byteSize() == 0;
  }

  static double get(MemorySegment aligned, SampleType type, long index) {
    return switch (type) {
      case FLOAT64 -> aligned.getAtIndex(JAVA_DOUBLE, index);
      case FLOAT32 -> aligned.getAtIndex(JAVA_FLOAT, index);
      case INT32 -> aligned.getAtIndex(JAVA_INT, index);
      case INT16 -> aligned.getAtIndex(JAVA_SHORT, index);
    };
  }

  static void copy(Object source, SampleType type, long first, int count, MemorySegment target) {
    if (source instanceof MemorySegment segment) {
      long size = type.byteSize();
      MemorySegment.copy(segment, first * size, target, 0, count * size);
      return;
    }
    switch (type) {
      case FLOAT64 -> MemorySegment.copy(source, (int) first, target, JAVA_DOUBLE, 0, count);
      case FLOAT32 -> MemorySegment.copy(source, (int) first, target, JAVA_FLOAT, 0, count);
      case INT32 -> MemorySegment.copy(source, (int) first, target, JAVA_INT, 0, count);
      case INT16 -> MemorySegment.copy(source, (int) first, target, JAVA_SHORT, 0, count);
    }
  }
}
