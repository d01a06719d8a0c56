package dev.rainflow.io.internal.binary;

import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Table;
import java.util.List;
import java.util.OptionalLong;

/** A table that its header describes in full, so that only reading is left to a format. */
public abstract class DescribedTable implements Table {
  private final List<Column> columns;
  private final Clock clock;
  private final long rows;

  /** Takes a negative number of rows as unknown. */
  protected DescribedTable(List<Column> columns, Clock clock, long rows) {
    this.columns = List.copyOf(columns);
    this.clock = clock;
    this.rows = rows;
  }

  /** Returns a table that only lists columns of kind OTHER. */
  public static Table listing(List<Column> columns, long rows) {
    return new DescribedTable(columns, new Clock.None(), rows) {
      @Override
      public RowReader read(int[] chosen) {
        return _ -> 0;
      }
    };
  }

  /** Returns an even clock, or none if the header's figures do not make one. */
  public static Clock evenClock(double start, double step) {
    boolean usable = Double.isFinite(start) && Double.isFinite(step) && step > 0;
    return usable ? new Clock.Even(start, step) : new Clock.None();
  }

  @Override
  public final List<Column> columns() {
    return columns;
  }

  @Override
  public final Clock clock() {
    return clock;
  }

  @Override
  public final OptionalLong rows() {
    return rows < 0 ? OptionalLong.empty() : OptionalLong.of(rows);
  }
}
