package dev.rainflow.io.internal.binary;

import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.RowReader;
import java.util.List;

/** Columns that each lie in one piece. */
public final class ColumnMajorTable extends SeekableTable {
  private final BinaryFile file;
  private final List<StoredColumn> stored;

  public ColumnMajorTable(BinaryFile file, List<StoredColumn> stored, Clock clock) {
    super(columnsOf(stored), clock, stored.stream().mapToLong(StoredColumn::rows).max().orElse(0));
    this.file = file;
    this.stored = List.copyOf(stored);
  }

  public static List<Column> columnsOf(List<StoredColumn> stored) {
    return stored.stream().map(StoredColumn::column).toList();
  }

  @Override
  public RowReader read(int[] columns, RowSpan span) {
    return new ColumnMajorReader(
        file, stored, columns, ColumnMajorReader.Groups.NONE, span.first(), span.end());
  }
}
