package dev.rainflow.io.internal.binary;

import dev.rainflow.io.internal.spi.BinaryFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Supplies the bytes of consecutive rows. */
public interface RowBytes extends Closeable {
  /** Writes the next rows, at most so many, to the array's start. Returns 0 only at the end. */
  int next(byte[] into, int rows) throws IOException;

  @Override
  default void close() throws IOException {}

  /** Returns the rows of a file, which stays open. */
  static RowBytes of(BinaryFile file, RowExtent extent) {
    return new RowBytes() {
      private long done;

      @Override
      public int next(byte[] into, int rows) throws IOException {
        int count = (int) Math.min(rows, extent.rows() - done);
        if (count > 0) {
          file.fill(
              ByteBuffer.wrap(into, 0, (int) (count * extent.rowBytes())),
              extent.start() + done * extent.rowBytes(),
              "a block of rows");
        }
        done += count;
        return count;
      }
    };
  }
}
