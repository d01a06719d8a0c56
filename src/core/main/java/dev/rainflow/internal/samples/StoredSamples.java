package dev.rainflow.internal.samples;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.rainflow.SampleLayout;
import dev.rainflow.SampleType;
import dev.rainflow.internal.Checks;
import dev.rainflow.internal.ffi.Kernel;
import dev.rainflow.internal.ffi.NativeCodes;
import dev.rainflow.internal.ffi.NativeSamples;
import dev.rainflow.internal.ffi.Scratch;
import dev.rainflow.internal.stubs.rfc_samples_h;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import java.util.Objects;

/**
 * Looks at samples where they are stored, in the C core. A value is a sample after its layout's
 * gain and offset; with gain 1 and offset 0, even -0.0 stays as it is. Indices count samples, from
 * {@code from} up to but not including {@code to}. A segment may be on the heap, and may end with
 * its last sample, short of a whole frame. Validity bitmaps are not read.
 */
public final class StoredSamples {
  /** Tries to load the library once, and only when asked. */
  private static final class Library {
    static final boolean LOADS = loads();

    private static boolean loads() {
      try {
        var _ = Kernel.chosen();
        return true;
      } catch (IllegalStateException e) {
        return false; // Files can be read without it, and whatever counts will give the reason.
      }
    }
  }

  private StoredSamples() {}

  /** Returns whether the native library is there, which all other methods need. */
  public static boolean isAvailable() {
    return Library.LOADS;
  }

  /** Returns the first index whose value is NaN or outside the limits, or else {@code to}. */
  public static long firstOutside(
      MemorySegment samples, SampleLayout layout, long from, long to, double min, double max) {
    try (Scratch scratch = borrowFor(samples, layout, from, to)) {
      MemorySegment limits = pair(scratch, min, max);
      NativeSamples part = scratch.samples;
      for (long count; from < to; from += count) {
        count = show(part, samples, layout, from, to);
        long found =
            NativeCodes.index(
                rfc_samples_h.rfc_first_outside(
                    kernel(), part.data(), 0, count, part.format(), limits, scratch.work));
        if (found < count) {
          return from + found;
        }
      }
      return to;
    }
  }

  /** Returns the least and the largest finite value; without one, +∞ and −∞. */
  public static double[] extremes(MemorySegment samples, SampleLayout layout, long from, long to) {
    try (Scratch scratch = borrowFor(samples, layout, from, to)) {
      MemorySegment ends = pair(scratch, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
      NativeSamples part = scratch.samples;
      for (long count; from < to; from += count) {
        count = show(part, samples, layout, from, to);
        NativeCodes.index(
            rfc_samples_h.rfc_extremes(
                kernel(), part.data(), 0, count, part.format(), ends, scratch.work));
      }
      double[] found = new double[2];
      MemorySegment.copy(ends, JAVA_DOUBLE, 0, found, 0, 2);
      return found;
    }
  }

  /**
   * Returns the start of the first run of at least {@code length} equal values, or else of the run
   * that reaches {@code to}, which may go on in the next block. A NaN equals nothing.
   */
  public static long startOfFlatRun(
      MemorySegment samples, SampleLayout layout, long from, long to, long length) {
    Checks.between("the length of a run", length, 1, Long.MAX_VALUE);
    try (Scratch scratch = borrowFor(samples, layout, from, to)) {
      MemorySegment wanted = scratch.values();
      MemorySegment.copy(new long[] {length}, 0, wanted, JAVA_LONG, 0, 1);
      NativeSamples part = scratch.samples;
      while (from < to) {
        long count = show(part, samples, layout, from, to);
        long found =
            rfc_samples_h.rfc_start_of_flat_run(
                kernel(), part.data(), 0, count, part.format(), wanted, scratch.work);
        long start = from + NativeCodes.index(found);
        if (from + count == to || count - found >= length) {
          return start;
        }
        // The run is too short so far, but reaches the end of this part.
        from = endOfFlatRun(samples, layout, start, start + Math.min(length, to - start));
        if (from == to || from - start == length) {
          return start;
        }
      }
      return to;
    }
  }

  /** Returns the first index after {@code from} whose value differs, or else {@code to}. */
  public static long endOfFlatRun(MemorySegment samples, SampleLayout layout, long from, long to) {
    if (from == to) {
      return to;
    }
    double value = value(samples, layout, from);
    return firstOutside(samples, layout, from + 1, to, value, value);
  }

  /** Returns one value. For many, {@code widen} is far faster. */
  public static double value(MemorySegment samples, SampleLayout layout, long index) {
    // Steps ask for a few samples of every block, and a call to C costs far more than a load.
    if (index >= 0 && isPlain(layout)) {
      long at = layout.byteOffset() + Math.multiplyExact(index, layout.stride());
      return layout.type() == SampleType.FLOAT64
          ? samples.get(JAVA_DOUBLE_UNALIGNED, at)
          : samples.get(JAVA_FLOAT_UNALIGNED, at);
    }
    try (Scratch scratch = borrowFor(samples, layout, index, index + 1)) {
      scratch.samples.show(samples, layout, index, 1);
      return scratch.widen(0, 1).get(JAVA_DOUBLE, 0);
    }
  }

  /** Writes the values to {@code out}, from index {@code at}. */
  public static void widen(
      MemorySegment samples, SampleLayout layout, long from, long to, double[] out, int at) {
    widen(samples, layout, from, to, MemorySegment.ofArray(out).asSlice((long) at * Double.BYTES));
  }

  /** Writes the values to the start of {@code out}, which must not overlap the samples. */
  public static void widen(
      MemorySegment samples, SampleLayout layout, long from, long to, MemorySegment out) {
    try (Scratch scratch = borrowFor(samples, layout, from, to)) {
      requireWritable(out, Math.multiplyExact(to - from, Double.BYTES));
      boolean direct = out.isNative() && out.address() % Double.BYTES == 0;
      for (long at = from, count; at < to; at += count) {
        long end = direct ? to : Math.min(to, at + Scratch.VALUE_CAPACITY);
        count = show(scratch.samples, samples, layout, at, end);
        long done = (at - from) * Double.BYTES;
        if (direct) {
          scratch.widen(0, count, out.asSlice(done));
        } else {
          MemorySegment.copy(scratch.widen(0, (int) count), 0, out, done, count * Double.BYTES);
        }
      }
    }
  }

  /**
   * Turns rows into columns. The last row need only hold the chosen elements.
   *
   * @param stride the size of a row in bytes
   * @param byteOffsets where in a row each chosen element starts; neighbours in order are fastest
   * @param width the size of an element in bytes: 1, 2, 4 or 8
   * @param columns native memory that does not overlap the rows; column k starts at byte {@code k *
   *     columnBytes}
   */
  public static void transpose(
      MemorySegment rows,
      long rowCount,
      long stride,
      long[] byteOffsets,
      int width,
      boolean swapBytes,
      MemorySegment columns,
      long columnBytes) {
    long[] offsets = byteOffsets.clone();
    if (Integer.bitCount(width) != 1 || width < 0 || width > Long.BYTES || !columns.isNative()) {
      throw new IllegalArgumentException("columns are native, and of 1, 2, 4 or 8 bytes");
    }
    long used = 0;
    for (long offset : offsets) {
      used = Math.max(used, Objects.checkFromIndexSize(offset, width, stride) + width);
    }
    if (rowCount == 0 || offsets.length == 0) {
      return;
    }
    long filled = Math.multiplyExact(rowCount, width);
    Objects.checkFromIndexSize(0, filled, columnBytes);
    Checks.readable("the segment", rows);
    Objects.checkFromIndexSize(Math.multiplyExact(rowCount - 1, stride), used, rows.byteSize());
    requireWritable(
        columns, Math.addExact(Math.multiplyExact(offsets.length - 1L, columnBytes), filled));
    int kernel = kernel();
    long part = Math.min(rowCount, Math.max(1, (rows.isNative() ? 1 << 22 : 1 << 17) / stride));
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment chosen = arena.allocateFrom(JAVA_LONG, offsets);
      MemorySegment copy = rows.isNative() ? null : arena.allocate((part - 1) * stride + used);
      for (long row = 0; row < rowCount; row += part) {
        long count = Math.min(part, rowCount - row);
        MemorySegment from = rows.asSlice(row * stride, (count - 1) * stride + used);
        NativeCodes.index(
            rfc_samples_h.rfc_transpose(
                kernel,
                copy == null ? from : copy.copyFrom(from),
                count,
                stride,
                chosen,
                offsets.length,
                width,
                swapBytes ? 1 : 0,
                columns.asSlice(row * width),
                columnBytes));
      }
    }
  }

  private static boolean isPlain(SampleLayout layout) {
    return (layout.type() == SampleType.FLOAT64 || layout.type() == SampleType.FLOAT32)
        && layout.gain() == 1
        && layout.offset() == 0
        && layout.order().equals(ByteOrder.nativeOrder());
  }

  private static int kernel() {
    return Kernel.chosen().id();
  }

  /** C checks no bounds, so this does. */
  private static Scratch borrowFor(MemorySegment samples, SampleLayout layout, long from, long to) {
    Checks.readable("the segment", samples);
    long spare = samples.byteSize() - layout.byteOffset() - layout.type().byteSize();
    Objects.checkFromToIndex(from, to, spare < 0 ? 0 : spare / layout.stride() + 1);
    // The stubs need the library loaded.
    Kernel.chosen();
    return Scratch.borrow();
  }

  private static void requireWritable(MemorySegment out, long bytes) {
    Checks.readable("the output", out);
    Objects.checkFromIndexSize(0, bytes, out.byteSize());
    if (out.isReadOnly()) {
      throw new IllegalArgumentException("the output is read-only");
    }
  }

  /** Shows as many samples as it can, and returns their number. */
  private static long show(
      NativeSamples part, MemorySegment samples, SampleLayout layout, long from, long to) {
    long count = Math.min(to - from, part.capacity(samples, layout));
    part.show(samples, layout, from, count);
    return count;
  }

  private static MemorySegment pair(Scratch scratch, double first, double second) {
    MemorySegment.copy(new double[] {first, second}, 0, scratch.values(), JAVA_DOUBLE, 0, 2);
    return scratch.values();
  }
}
