package dev.rainflow.internal.feed;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;

/** Reads validity bitmaps, whose bits run from each byte's lowest up. */
final class Bitmaps {
  private Bitmaps() {}

  /** Returns how many bits in a row, from {@code first} and up to {@code most}, are as given. */
  static long runLength(MemorySegment bitmap, long first, long most, boolean set) {
    long length = 0;
    while (length < most) {
      long at = (first + length) / Byte.SIZE;
      int skipped = (int) ((first + length) % Byte.SIZE);
      boolean hasWord = bitmap.byteSize() - at >= Long.BYTES;
      long bits = hasWord ? bitmap.get(JAVA_LONG_UNALIGNED, at) : bitmap.get(JAVA_BYTE, at);
      int read = (hasWord ? Long.SIZE : Byte.SIZE) - skipped;
      int alike = Math.min(read, Long.numberOfTrailingZeros((set ? ~bits : bits) >>> skipped));
      length += alike;
      if (alike < read) {
        break;
      }
    }
    return Math.min(length, most);
  }
}
