package dev.rainflow.io.internal.raw;

import dev.rainflow.io.internal.binary.RowBytes;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.binary.RowField;
import dev.rainflow.io.internal.binary.RowMajorReader;
import dev.rainflow.io.internal.binary.SeekableTable;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;
import java.util.Collections;
import java.util.OptionalLong;

/** The nameless channels of a raw file or pipe. */
final class RawTable extends SeekableTable {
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
  public RowReader read(int[] columns, RowSpan span) throws IOException {
    RowBytes bytes =
        readsSpans()
            ? RowBytes.of(
                source.binary(),
                new RowExtent(layout.start(), layout.rowBytes(), rows().orElseThrow()).part(span))
            : new PipedRows(source, layout, remarks);
    return new RowMajorReader(bytes, layout.rowBytes(), RowField.alike(columns, layout.coding()));
  }
}
