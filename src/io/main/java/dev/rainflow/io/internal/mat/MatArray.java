package dev.rainflow.io.internal.mat;

import dev.rainflow.io.internal.binary.ArrayTable;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.grid.StoredArray;
import dev.rainflow.io.internal.grid.StoredArray.Axis;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** A vector, or a matrix whose channels run along one axis. */
record MatArray(ArrayName name, StoredArray grid, Axis along) implements ArrayTable.Part {
  int channels() {
    return (int) grid.length(along.other());
  }

  long rows() {
    return grid.length(along);
  }

  @Override
  public List<Column> columns() {
    return IntStream.range(0, channels()).mapToObj(this::column).toList();
  }

  @Override
  public boolean readsSpans() {
    return grid.readsSpans();
  }

  @Override
  public RowReader read(int[] columns, RowSpan span) throws IOException {
    return grid.lanes(along, columns, span);
  }

  private Column column(int index) {
    String text = channels() == 1 ? name.text() : name.text() + ":" + (index + 1);
    return Column.of(text, "", isTime() ? Kind.TIME : Kind.NUMBERS);
  }

  boolean isTime() {
    return name.isTime() && channels() == 1;
  }
}
