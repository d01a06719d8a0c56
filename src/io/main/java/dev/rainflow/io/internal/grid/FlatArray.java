package dev.rainflow.io.internal.grid;

import dev.rainflow.io.internal.binary.ByteSource;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.ColumnMajorReader;
import dev.rainflow.io.internal.binary.RowBytes;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.binary.RowField;
import dev.rainflow.io.internal.binary.RowMajorReader;
import dev.rainflow.io.internal.binary.StoredColumn;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.grid.StoredArray.Axis;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.RowReader;
import java.util.Arrays;

/** A grid that is stored in one piece, which is known to lie within its bytes. */
public record FlatArray(ByteSource bytes, long offset, Coding.Plain coding, long outer, long inner)
    implements StoredArray {

  @Override
  public long length(Axis axis) {
    return axis == Axis.OUTER ? outer : inner;
  }

  @Override
  public boolean readsSpans() {
    return true;
  }

  /** Lanes along the outer axis need an inner one of at most {@code Limits.CHANNELS}. */
  @Override
  public RowReader lanes(Axis along, int[] indexes, RowSpan span) {
    long rowBytes = inner * coding.bytes();
    if (along == Axis.OUTER) {
      return new RowMajorReader(
          RowBytes.of(bytes, new RowExtent(offset, rowBytes, outer).part(span)),
          Math.toIntExact(rowBytes),
          RowField.alike(indexes, coding));
    }
    Column nameless = Column.numbers("", "");
    StoredColumn[] lanes = new StoredColumn[indexes.length];
    Arrays.setAll(
        lanes, k -> new StoredColumn(nameless, offset + indexes[k] * rowBytes, inner, coding));
    return new ColumnMajorReader(bytes, lanes, ColumnMajorReader.Groups.NONE, span);
  }
}
