package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.binary.ColumnBuffer;
import dev.rainflow.io.internal.binary.RowField;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.ColumnReader;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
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

  private final class Reader implements ColumnReader {
    private final Records records;
    private final List<ChannelDecoder> signals;

    /** The plain fields, and the chosen column of each. */
    private final List<RowField> fields = new ArrayList<>();

    private final List<Integer> columnOfField = new ArrayList<>();
    private @Nullable ColumnBuffer buffer;
    private long firstRow;
    private int size;

    Reader(Records records, List<ChannelDecoder> signals) {
      this.records = records;
      this.signals = signals;
      for (int column = 0; column < signals.size(); column++) {
        RowField field = signals.get(column).plainField();
        if (field != null) {
          fields.add(field);
          columnOfField.add(column);
        }
      }
    }

    @Override
    public int read(SampleColumn[] into, int rows) throws IOException {
      firstRow += size;
      size = 0;
      if (firstRow == count) {
        return 0;
      }
      size = records.next((int) Math.min(rows, count - firstRow));
      if (size == 0) {
        throw file.error(
            data.groups.get(group).block().position(),
            "the group states "
                + count
                + " records, but has "
                + firstRow
                + "; the file is corrupt");
      }
      gatherPlainFields(into, rows);
      for (int column = 0; column < into.length; column++) {
        signals.get(column).decode(records, firstRow, into[column], size);
      }
      return size;
    }

    private void gatherPlainFields(SampleColumn[] into, int rows) {
      int[] offsets = new int[fields.size()];
      if (buffer == null) {
        int[] widths = new int[offsets.length];
        Arrays.setAll(widths, i -> fields.get(i).coding().bytes());
        buffer = new ColumnBuffer(widths, rows);
      }
      Arrays.setAll(offsets, i -> records.start + fields.get(i).offset());
      buffer.gather(records.buffer, offsets, records.stride, 0, 0, size);
      for (int i = 0; i < offsets.length; i++) {
        fields.get(i).coding().decode(buffer.column(i), size, into[columnOfField.get(i)]);
      }
    }

    @Override
    public void close() {
      if (buffer != null) {
        buffer.close();
        buffer = null;
      }
    }

    @Override
    public @Nullable String whyMissing(int chosenColumn, int row) {
      return signals.get(chosenColumn).whyMissing(records, firstRow, row);
    }
  }
}
