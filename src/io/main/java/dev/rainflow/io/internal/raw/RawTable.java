package dev.rainflow.io.internal.raw;

import dev.rainflow.io.internal.binary.DescribedTable;
import dev.rainflow.io.internal.binary.RowBytes;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.binary.RowField;
import dev.rainflow.io.internal.binary.RowMajorReader;
import dev.rainflow.io.internal.binary.StoredSamplesReader;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.OptionalLong;

/** The nameless channels of a raw file or pipe. */
final class RawTable extends DescribedTable {
  private final Source source;
  private final RawLayout layout;
  private final Remarks remarks;

  private RawTable(Source source, RawLayout layout, long rows, Remarks remarks) {
    super(Collections.nCopies(layout.channels(), Column.numbers("", "")), new Clock.None(), rows);
    this.source = source;
    this.layout = layout;
    this.remarks = remarks;
  }

  static RawTable open(Source source, RawLayout layout, Remarks remarks) throws IOException {
    OptionalLong size = source.size();
    long rows = size.isPresent() ? layout.rows(size.getAsLong(), source, remarks) : -1;
    return new RawTable(source, layout, rows, remarks);
  }

  @Override
  public boolean readsSpans() {
    return source.file().isPresent();
  }

  @Override
  public RowReader read(int[] columns) throws IOException {
    return readsSpans()
        ? read(columns, new RowSpan(0, rows().orElseThrow()))
        : rowsOf(new PipedRows(source, layout, remarks), columns);
  }

  @Override
  public RowReader read(int[] columns, RowSpan span) throws IOException {
    RowExtent extent =
        new RowExtent(
            layout.start() + span.first() * layout.rowBytes(),
            layout.rowBytes(),
            span.end() - span.first());
    return layout.channels() == 1 && layout.order().equals(ByteOrder.LITTLE_ENDIAN)
        ? new StoredSamplesReader(source.binary(), layout.type(), extent)
        : rowsOf(RowBytes.of(source.binary(), extent), columns);
  }

  private RowReader rowsOf(RowBytes bytes, int[] columns) {
    return new RowMajorReader(bytes, layout.rowBytes(), RowField.alike(columns, layout.coding()));
  }
}
