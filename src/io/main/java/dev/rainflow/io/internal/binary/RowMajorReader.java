package dev.rainflow.io.internal.binary;

import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Reads columns out of rows of one size that follow each other. */
public final class RowMajorReader implements RowReader {
  /** Small enough to stay in the cache while each column is picked from it. */
  private static final int BUFFER_BYTES = 1 << 18;

  private final RowBytes source;
  private final int rowBytes;
  private final RowField[] fields;
  private @Nullable ByteBuffer buffer;

  public RowMajorReader(RowBytes source, int rowBytes, RowField[] fields) {
    this.source = source;
    this.rowBytes = rowBytes;
    this.fields = fields;
  }

  public static RowMajorReader of(BinaryFile file, RowExtent extent, RowField[] fields) {
    return new RowMajorReader(RowBytes.of(file, extent), (int) extent.rowBytes(), fields);
  }

  @Override
  public int read(double[][] into) throws IOException {
    int wanted = into[0].length;
    int perFill = Math.clamp(BUFFER_BYTES / rowBytes, 1, wanted);
    if (buffer == null) {
      buffer = ByteBuffer.allocate(perFill * rowBytes);
    }
    int done = 0;
    while (done < wanted) {
      int rows = source.next(buffer.array(), Math.min(perFill, wanted - done));
      if (rows == 0) {
        break;
      }
      for (int i = 0; i < fields.length; i++) {
        fields[i].coding().decode(buffer, fields[i].offset(), rowBytes, into[i], done, rows);
      }
      done += rows;
    }
    return done;
  }

  @Override
  public @Nullable String whyMissing(int chosenColumn, int row) {
    return fields[chosenColumn].coding().whyMissing();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
