package dev.rainflow.io.internal.grid;

import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.grid.StoredArray.Axis;
import dev.rainflow.io.internal.grid.StoredArray.Lanes;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A grid that is stored in one piece, which is known to lie within its bytes. */
public record FlatArray(Bytes bytes, long offset, Coding.Plain coding, long outer, long inner)
    implements StoredArray {
  private static final int PIECE_BYTES = 1 << 18;

  @Override
  public long length(Axis axis) {
    return axis == Axis.OUTER ? outer : inner;
  }

  /** Lanes along the outer axis need an inner one of at most {@code Limits.CHANNELS}. */
  @Override
  public Lanes lanes(Axis along, int[] indexes) {
    return new Reader(along, indexes);
  }

  private final class Reader implements Lanes {
    private final Axis along;
    private final int[] indexes;
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    Reader(Axis along, int[] indexes) {
      this.along = along;
      this.indexes = indexes;
    }

    @Override
    public void read(long start, int count, double[][] into, int first) throws IOException {
      int size = coding.bytes();
      if (along == Axis.INNER) {
        for (int k = 0; k < indexes.length; k++) {
          load(indexes[k] * inner + start, count * size);
          coding.decode(buffer, 0, size, into[first + k], 0, count);
        }
        return;
      }
      int rowBytes = Math.toIntExact(inner * size);
      int rowsPerPiece = Math.max(1, PIECE_BYTES / rowBytes);
      for (int done = 0; done < count; done += rowsPerPiece) {
        int rows = Math.min(rowsPerPiece, count - done);
        load((start + done) * inner, rows * rowBytes);
        for (int k = 0; k < indexes.length; k++) {
          coding.decode(buffer, indexes[k] * size, rowBytes, into[first + k], done, rows);
        }
      }
    }

    private void load(long element, int length) throws IOException {
      if (buffer.capacity() < length) {
        buffer = ByteBuffer.allocate(length);
      }
      bytes.fill(buffer.clear().limit(length), offset + element * coding.bytes());
    }
  }
}
