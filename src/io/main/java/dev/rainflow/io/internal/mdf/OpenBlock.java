package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.spi.BinaryFile;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * The last DT block of an unfinished recording, whose length was never written. It reaches to the
 * next block, or to the end of the file.
 *
 * @param zeros how many bytes at its end are zero, and so may be padding or reserved space
 */
record OpenBlock(DataBlock piece, long zeros) {
  private static final int SCAN_BYTES = 1 << 16;

  static OpenBlock measure(BinaryFile file, long block) throws IOException {
    long start = block + MdfBlock.HEADER;
    long end = file.size();
    long usedEnd = start;
    for (long at = start; at < end; at += SCAN_BYTES) {
      ByteBuffer bytes = file.read(at, Math.min(SCAN_BYTES, end - at), "the last DT block");
      int used = bytes.limit();
      // Blocks begin at multiples of eight, with four zeros after their kind.
      for (int i = 0; i + 8 <= used; i += 8) {
        if (bytes.getInt(i + 4) == 0 && !MdfBlock.kind(bytes, i).isEmpty()) {
          used = i;
          end = at + i;
        }
      }
      while (used > 0 && bytes.get(used - 1) == 0) {
        used--;
      }
      usedEnd = used > 0 ? at + used : usedEnd;
    }
    return new OpenBlock(DataBlock.plain(block, end - start), end - usedEnd);
  }
}
