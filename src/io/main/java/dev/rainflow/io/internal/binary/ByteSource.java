package dev.rainflow.io.internal.binary;

import dev.rainflow.io.internal.spi.BinaryFile;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Random access to stored bytes. */
public interface ByteSource {
  /** Fills what remains of the buffer. The caller has checked the range. */
  void fill(ByteBuffer into, long offset) throws IOException;

  static ByteSource of(BinaryFile file) {
    return (into, offset) -> file.fill(into, offset, "an array");
  }

  static ByteSource of(ByteBuffer held) {
    return (into, offset) -> into.put(held.slice(Math.toIntExact(offset), into.remaining()));
  }
}
