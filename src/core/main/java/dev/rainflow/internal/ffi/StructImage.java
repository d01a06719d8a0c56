package dev.rainflow.internal.ffi;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/**
 * C structs in a Java array, addressed by the stubs' byte offsets, and copied whole around a call.
 * Until the JIT has compiled it, reading one field of a segment costs as much as such a copy.
 */
final class StructImage {
  private long[] words;

  StructImage(long bytes) {
    words = new long[word(bytes)];
  }

  long byteSize() {
    return (long) words.length * Long.BYTES;
  }

  void resize(long bytes) {
    words = Arrays.copyOf(words, word(bytes));
  }

  long getLong(long offset) {
    return words[word(offset)];
  }

  void setLong(long offset, long value) {
    words[word(offset)] = value;
  }

  double getDouble(long offset) {
    return Double.longBitsToDouble(words[word(offset)]);
  }

  void setDouble(long offset, double value) {
    words[word(offset)] = Double.doubleToRawLongBits(value);
  }

  /** Every supported machine is little-endian. */
  void setInt(long offset, int value) {
    long shift = offset % Long.BYTES * Byte.SIZE;
    long others = words[word(offset)] & ~(0xffff_ffffL << shift);
    words[word(offset)] = others | (Integer.toUnsignedLong(value) << shift);
  }

  /** Copies the first bytes to native memory, at {@code offset}. */
  void store(MemorySegment target, long offset, long bytes) {
    MemorySegment.copy(words, 0, target, JAVA_LONG, offset, word(bytes));
  }

  /** Copies the first bytes back. */
  void load(MemorySegment source, long offset, long bytes) {
    MemorySegment.copy(source, JAVA_LONG, offset, words, 0, word(bytes));
  }

  private static int word(long offset) {
    return (int) (offset >>> 3);
  }
}
