package dev.rainflow.io.internal.catman;

import dev.rainflow.internal.unit.Unit;
import dev.rainflow.internal.unit.Unit.Dimension;
import dev.rainflow.io.internal.binary.ColumnMajorTable;
import dev.rainflow.io.internal.binary.StoredColumn;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Settles the times of catman channels that were sampled together. */
final class RateGroup {
  private static final List<String> TIME_WORDS =
      List.of("time", "zeit", "temps", "tiempo", "tempo", "时间");
  private static final double UNIX_EPOCH_DAYS = 25_569;
  private static final double LAST_DAY = 1e6;
  private static final double MILLIS_PER_DAY = 86_400_000;

  /** A channel that starts later holds absolute times, which do not count from the start. */
  private static final double MAX_START = 1e8;

  private RateGroup() {}

  /** The header's step is finer than stored times, but only those show pauses in the storage. */
  static Table table(
      BinaryFile file, List<CatmanChannel> channels, List<StoredColumn> stored, Remarks remarks)
      throws IOException {
    double step = exactStep(channels);
    Instant origin = origin(channels.getFirst().startDays());
    Clock clock =
        step > 0 && Double.isFinite(step)
            ? new Clock.Even(0, step, origin, null)
            : new Clock.None();
    List<StoredColumn> columns = new ArrayList<>(stored);
    boolean settled = false;
    for (int i = 0; i < columns.size(); i++) {
      StoredColumn column = columns.get(i);
      double seconds = seconds(column.column().unit());
      if (Double.isNaN(seconds) || column.rows() == 0) {
        continue;
      }
      double start = column.valueAt(file, 0) * seconds;
      double span = column.valueAt(file, column.rows() - 1) * seconds - start;
      double expected = (double) (column.rows() - 1) * step;
      boolean even =
          clock instanceof Clock.Even
              && span > 0
              && Math.abs(span - expected) <= step / 2 + 1e-4 * expected;
      if (even || namesTime(column.column().name())) {
        Column time = column.column().as(Column.Kind.TIME);
        columns.set(i, column.as(Math.abs(start) < MAX_START ? time.dated(origin, null) : time));
        if (!settled && span > 0) {
          settled = true;
          clock =
              even
                  ? new Clock.Even(Math.abs(start) < MAX_START ? start : 0, step, origin, null)
                  : new Clock.FromColumn(i);
          if (!even) {
            remarks.assume(
                "times come from '"
                    + column.column().name()
                    + "', since the header's step does not fit them");
          }
        }
      }
    }
    return new ColumnMajorTable(file, columns, clock);
  }

  /** Prefers the step of a measured channel, which has all its digits. */
  private static double exactStep(List<CatmanChannel> channels) {
    for (CatmanChannel channel : channels) {
      if (Double.isNaN(seconds(channel.unit()))) {
        return channel.step();
      }
    }
    return channels.getFirst().step();
  }

  private static double seconds(String unit) {
    return Unit.of(unit).sizeAs(Dimension.TIME);
  }

  private static boolean namesTime(String name) {
    return TIME_WORDS.stream().anyMatch(name.toLowerCase(Locale.ROOT)::contains);
  }

  private static @Nullable Instant origin(double days) {
    return days > 0 && days < LAST_DAY
        ? Instant.ofEpochMilli(Math.round((days - UNIX_EPOCH_DAYS) * MILLIS_PER_DAY))
        : null;
  }
}
