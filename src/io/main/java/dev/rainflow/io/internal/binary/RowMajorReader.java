package dev.rainflow.io.internal.binary;

import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.ColumnReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Reads columns out of rows of one size that follow each other. */
public final class RowMajorReader implements ColumnReader {
  /** Small enough to stay in the cache while each column is picked from it. */
  private static final int BUFFER_BYTES = 1 << 18;

  private final RowBytes source;
  private final int rowBytes;
  private final RowField[] fields;
  private final int[] offsets;
  private final int[] widths;
  private @Nullable ColumnBuffer columns;
  private @Nullable ByteBuffer tile;

  public RowMajorReader(RowBytes source, int rowBytes, RowField[] fields) {
    this.source = source;
    this.rowBytes = rowBytes;
    this.fields = fields;
    offsets = new int[fields.length];
    widths = new int[fields.length];
    for (int i = 0; i < fields.length; i++) {
      offsets[i] = fields[i].offset();
      widths[i] = fields[i].coding().bytes();
    }
  }

  public static RowMajorReader of(BinaryFile file, RowExtent extent, RowField[] fields) {
    return new RowMajorReader(RowBytes.of(file, extent), (int) extent.rowBytes(), fields);
  }

  @Override
  public int read(SampleColumn[] into, int rows) throws IOException {
    if (columns == null) {
      columns = new ColumnBuffer(widths, rows);
    }
    int done = 0;
    for (int count; done < rows && (count = fill(columns, done, rows - done)) > 0; ) {
      done += count;
    }
    for (int i = 0; i < fields.length; i++) {
      fields[i].coding().decode(columns.column(i), done, into[i]);
    }
    return done;
  }

  /** Reads at most so many rows into the columns from row {@code at}, and returns their number. */
  private int fill(ColumnBuffer block, int at, int most) throws IOException {
    if (fields.length == 1 && widths[0] == rowBytes) {
      return source.next(block.room(0, at, most), most);
    }
    int wanted = Math.clamp(BUFFER_BYTES / rowBytes, 1, most);
    if (tile == null) {
      tile = block.allocate(wanted * rowBytes);
    }
    int count = source.next(tile.clear().limit(wanted * rowBytes), wanted);
    if (count > 0) {
      block.gather(tile, offsets, rowBytes, 0, at, count);
    }
    return count;
  }

  @Override
  public @Nullable String whyMissing(int chosenColumn, int row) {
    return fields[chosenColumn].coding().whyMissing();
  }

  @Override
  public void close() throws IOException {
    try (ColumnBuffer _ = columns) {
      source.close();
      columns = null;
    }
  }
}
