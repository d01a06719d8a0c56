package dev.rainflow.io.internal.binary;

import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Columns that are stored apart from the others, with a clock of their own. */
public record Series(List<Column> columns, Clock clock, long rows, Opener opener)
    implements ArrayTable.Part {
  /** Returns a reader of the chosen columns that fills every block but the last. */
  public interface Opener {
    RowReader open(int[] columns) throws IOException;
  }

  /** Returns columns that are the fields of rows. */
  public static Series ofRows(
      List<Column> columns, Clock clock, BinaryFile file, RowExtent extent, RowField... fields) {
    return new Series(
        columns,
        clock,
        extent.rows(),
        chosen ->
            RowMajorReader.of(
                file,
                extent,
                Arrays.stream(chosen).mapToObj(index -> fields[index]).toArray(RowField[]::new)));
  }

  /** Sets series of one length side by side, under the first one's clock. */
  public static Series join(List<Series> parts) {
    Series first = parts.getFirst();
    ArrayTable table = new ArrayTable(parts, first.rows);
    return new Series(table.columns(), first.clock, first.rows, table::read);
  }

  @Override
  public boolean readsSpans() {
    return false;
  }

  /** The span is all of the rows. */
  @Override
  public RowReader read(int[] chosen, RowSpan span) throws IOException {
    return opener.open(chosen);
  }

  Table table() {
    if (clock instanceof Clock.Guess) {
      return new ArrayTable(List.of(this), rows);
    }
    return new DescribedTable(columns, clock, rows) {
      @Override
      public RowReader read(int[] chosen) throws IOException {
        return opener.open(chosen);
      }
    };
  }
}
