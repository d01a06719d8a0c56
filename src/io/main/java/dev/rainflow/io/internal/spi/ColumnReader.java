package dev.rainflow.io.internal.spi;

import dev.rainflow.io.internal.column.SampleColumn;
import java.io.IOException;

/** A reader that hands over columns as they are stored. Its doubles are those columns, widened. */
public interface ColumnReader extends RowReader {
  @Override
  int read(SampleColumn[] into, int rows) throws IOException;

  @Override
  default int read(double[][] into) throws IOException {
    SampleColumn[] columns = new SampleColumn[into.length];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = new SampleColumn(into[i]);
    }
    int rows = read(columns, into[0].length);
    for (SampleColumn column : columns) {
      column.editable(rows);
    }
    return rows;
  }
}
