package dev.rainflow.io.internal.binary;

import dev.rainflow.io.internal.spi.BinaryFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Supplies the bytes of consecutive rows. */
public interface RowBytes extends Closeable {
  /**
   * Puts the next rows, at most so many, into a buffer that has room for just so many. Returns 0
   * only at the end.
   */
  int next(ByteBuffer into, int rows) throws IOException;

  @Override
  default void close() throws IOException {}

  /** Returns the rows of a file, which stays open. */
  static RowBytes of(BinaryFile file, RowExtent extent) {
    return of((into, offset) -> file.fill(into, offset, "a block of rows"), extent);
  }

  static RowBytes of(ByteSource bytes, RowExtent extent) {
    return new RowBytes() {
      private long done;

      @Override
      public int next(ByteBuffer into, int rows) throws IOException {
        int count = (int) Math.min(rows, extent.rows() - done);
        if (count > 0) {
          into.limit(into.position() + (int) (count * extent.rowBytes()));
          bytes.fill(into, extent.start() + done * extent.rowBytes());
        }
        done += count;
        return count;
      }
    };
  }

  /** Rows from a stream, which can only fill an array. */
  abstract class Streamed implements RowBytes {
    private byte[] array = {};

    /** Writes the next rows, at most so many, to the array's start. Returns 0 only at the end. */
    protected abstract int next(byte[] into, int rows) throws IOException;

    @Override
    public final int next(ByteBuffer into, int rows) throws IOException {
      array = array.length < into.remaining() ? new byte[into.remaining()] : array;
      int count = next(array, rows);
      into.put(array, 0, count == 0 ? 0 : count * (into.remaining() / rows));
      return count;
    }
  }
}
