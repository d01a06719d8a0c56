package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Channels of one group that share a clock. */
final class TdmsTable implements Table {
  private final BinaryFile file;
  private final TdmsObjects catalogue;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Integer, TdmsChannelValues> signals = new HashMap<>();
  private Clock clock;
  private long rows;

  TdmsTable(BinaryFile file, TdmsObjects catalogue, Clock clock) {
    this.file = file;
    this.catalogue = catalogue;
    this.clock = clock;
  }

  void add(Column column, @Nullable TdmsChannelValues signal) {
    if (signal != null) {
      signals.put(columns.size(), signal);
      rows = Math.max(rows, signal.node().length());
      // LabVIEW gives plain arrays a step of 1, which says less than a channel of times does.
      boolean isTime = column.kind() != Column.Kind.NUMBERS;
      if (isTime && clock instanceof Clock.Even even && even.step() == 1) {
        clock = new Clock.Guess();
      }
    }
    columns.add(column);
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public OptionalLong rows() {
    return OptionalLong.of(rows);
  }

  @Override
  public boolean storesSamples() {
    return true;
  }

  @Override
  public RowReader read(int[] chosen) {
    List<TdmsChannelValues> wanted = new ArrayList<>();
    for (int column : chosen) {
      wanted.add(Objects.requireNonNull(signals.get(column)));
    }
    return new TdmsReader(new ReadWindow(file), catalogue, wanted);
  }
}
