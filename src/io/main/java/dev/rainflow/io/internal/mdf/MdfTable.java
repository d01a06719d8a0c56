package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** One channel group. */
record MdfTable(BinaryFile file, DataGroup data, int group, GroupChannels channels, long count)
    implements Table {
  @Override
  public List<Column> columns() {
    return channels.columns;
  }

  @Override
  public Clock clock() {
    return channels.clock;
  }

  @Override
  public OptionalLong rows() {
    return OptionalLong.of(count);
  }

  @Override
  public RowReader read(int[] columns) {
    List<ChannelDecoder> signals = new ArrayList<>();
    for (int column : columns) {
      signals.add(Objects.requireNonNull(channels.signals.get(column)));
    }
    return new Reader(data.records(group), signals);
  }

  private final class Reader implements RowReader {
    private final Records records;
    private final List<ChannelDecoder> signals;
    private long firstRow;
    private int size;

    Reader(Records records, List<ChannelDecoder> signals) {
      this.records = records;
      this.signals = signals;
    }

    @Override
    public int read(double[][] into) throws IOException {
      firstRow += size;
      size = 0;
      if (firstRow == count) {
        return 0;
      }
      size = records.next((int) Math.min(into[0].length, count - firstRow));
      if (size == 0) {
        throw file.error(
            data.groups.get(group).block().position(),
            "the group states "
                + count
                + " records, but has "
                + firstRow
                + "; the file is corrupt");
      }
      for (int column = 0; column < into.length; column++) {
        signals.get(column).decode(records, firstRow, into[column], size);
      }
      return size;
    }

    @Override
    public @Nullable String whyMissing(int chosenColumn, int row) {
      return signals.get(chosenColumn).whyMissing(records, firstRow, row);
    }
  }
}
