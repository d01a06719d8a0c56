package dev.rainflow.io.internal.uff;

import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.binary.RowField;
import dev.rainflow.io.internal.binary.Series;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.Remarks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function, and where its values lie.
 *
 * @param extent for text, only its start and rows count
 * @param fields any abscissa, then the ordinate; none for text
 * @param obstacle why it is not read, or null
 */
record UffFunction(
    FunctionHeader header, RowExtent extent, List<RowField> fields, @Nullable String obstacle) {
  static UffFunction leftOut(FunctionHeader header, String obstacle) {
    return new UffFunction(header, new RowExtent(0, 0, 0), List.of(), obstacle);
  }

  Series series(String name, BinaryFile file, Remarks remarks) {
    double seconds = header.secondsPerUnit(remarks);
    List<Column> columns = new ArrayList<>();
    Clock clock = header.isEven() ? header.evenClock(seconds) : new Clock.None();
    if (!header.isEven() && Double.isNaN(seconds)) {
      columns.add(Column.of("x", "", Kind.COUNTER));
    } else if (!header.isEven()) {
      columns.add(Column.of("time", header.axisUnit(), Kind.TIME));
      clock = new Clock.FromColumn(0);
    }
    columns.add(Column.numbers(name, header.unit()).described(header.response()));
    return fields.isEmpty()
        ? new Series(
            columns, clock, extent.rows(), chosen -> new TextValues(file, header, extent, chosen))
        : Series.ofRows(columns, clock, file, extent, fields.toArray(RowField[]::new));
  }
}
