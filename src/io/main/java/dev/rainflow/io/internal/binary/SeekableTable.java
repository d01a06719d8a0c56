package dev.rainflow.io.internal.binary;

import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.util.List;

/** A described table whose reader can start at any row, so that threads can share its rows. */
public abstract class SeekableTable extends DescribedTable {
  protected SeekableTable(List<Column> columns, Clock clock, long rows) {
    super(columns, clock, rows);
  }

  @Override
  public boolean readsSpans() {
    return true;
  }

  @Override
  public final RowReader read(int[] columns) throws IOException {
    return read(columns, new RowSpan(0, rows().orElse(Long.MAX_VALUE)));
  }

  @Override
  public abstract RowReader read(int[] columns, RowSpan span) throws IOException;
}
