package dev.rainflow.io.internal.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Decodes Parquet's mix of repeated and bit-packed integers: levels, and dictionary indexes. */
final class HybridRuns {
  /** A buffer must have this capacity beyond its limit, since whole words are loaded. */
  static final int PADDING = Long.BYTES;

  private HybridRuns() {}

  /** Returns whether one run repeats a 1 so often, as in the levels of a page without nulls. */
  static boolean allOnes(ByteBuffer levels, int count) throws IOException {
    ByteBuffer runs = levels.duplicate();
    long header = header(runs);
    return (header & 1) == 0 && header >> 1 >= count && runs.get() == 1;
  }

  /** Decodes what remains of a little-endian buffer. */
  static void decode(ByteBuffer runs, int bits, int[] into, int count) throws IOException {
    if (bits < 0 || bits > Integer.SIZE) {
      throw new IOException("an index takes " + bits + " bits");
    }
    ByteBuffer words = runs.duplicate().clear().order(runs.order());
    for (int done = 0; done < count; ) {
      long header = header(runs);
      boolean packed = (header & 1) == 1;
      int some = (int) Math.min(count - done, packed ? (header >> 1) * 8 : header >> 1);
      long bytes = Math.ceilDiv((packed ? some : 1L) * bits, 8);
      if (bytes > runs.remaining()) {
        throw new IOException("a page ends inside its values");
      }
      unpack(words, runs.position(), bits, into, done, packed ? some : 1);
      if (!packed) {
        Arrays.fill(into, done, done + some, into[done]);
      }
      runs.position(runs.position() + (int) bytes);
      done += some;
    }
  }

  private static void unpack(ByteBuffer words, int start, int bits, int[] into, int at, int count) {
    long mask = (1L << bits) - 1;
    for (int i = 0; i < count; i++) {
      int bit = i * bits;
      into[at + i] = (int) (words.getLong(start + (bit >>> 3)) >>> (bit & 7) & mask);
    }
  }

  private static long header(ByteBuffer runs) throws IOException {
    long header = 0;
    for (int shift = 0; shift < 35 && runs.hasRemaining(); shift += 7) {
      byte next = runs.get();
      header |= (long) (next & 0x7f) << shift;
      if (next >= 0) {
        return header;
      }
    }
    throw new IOException("a page ends inside its values");
  }
}
