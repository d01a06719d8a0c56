package dev.rainflow.io.internal.numpy;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.RowBytes;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.spi.BinaryFile;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The bytes of one array with its header: a file, or a member of an archive. */
interface ArrayBytes {
  long size();

  /** Returns the words that name a member in a message, such as " of load.npy". */
  String ofFile();

  /**
   * Returns whether the bytes lie in a file as they are, so that rows can be read from anywhere.
   */
  default boolean isPlainFile() {
    return false;
  }

  RowBytes rows(RowExtent extent) throws IOException;

  /** Returns random access, for which a member is unpacked first. */
  BinaryFile file() throws IOException;

  RecordingException error(Object... problem);

  /** Reads a part of the header. */
  default byte[] read(long offset, int length) throws IOException {
    if (offset + length > size()) {
      throw error("it is cut off at byte " + size() + ", inside the header");
    }
    byte[] bytes = new byte[length];
    try (RowBytes rows = rows(new RowExtent(offset, 1, length))) {
      rows.next(ByteBuffer.wrap(bytes), length);
    }
    return bytes;
  }
}
