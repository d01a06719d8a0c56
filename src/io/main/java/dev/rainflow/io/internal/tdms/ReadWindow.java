package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.spi.BinaryFile;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A piece of the file in memory, so that many small segments cost one read. */
final class ReadWindow {
  static final int BYTES = 1 << 16;

  final BinaryFile file;
  final ByteBuffer buffer;
  private long start;

  ReadWindow(BinaryFile file) {
    this.file = file;
    this.buffer = ByteBuffer.allocate(Math.clamp(file.size(), 0, BYTES)).limit(0);
  }

  /** Returns where a range of the file is in the buffer, or -1 unless all of it is. */
  int find(long position, long length) {
    long index = position - start;
    return index >= 0 && length <= buffer.limit() - index ? (int) index : -1;
  }

  /** Loads a range unless it is there, with what follows up to {@code wanted} bytes. */
  int load(long position, int length, long wanted) throws IOException {
    int index = find(position, length);
    if (index >= 0) {
      return index;
    }
    file.require(position, length, "a segment");
    buffer.clear().limit(Math.clamp(wanted, length, (int) Math.min(BYTES, file.size() - position)));
    file.fill(buffer, position, "a segment");
    start = position;
    return 0;
  }
}
