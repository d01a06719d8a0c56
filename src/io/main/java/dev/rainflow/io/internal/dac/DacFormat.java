package dev.rainflow.io.internal.dac;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.binary.ColumnMajorTable;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.binary.StoredColumn;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;
import java.util.List;

/** nCode DAC: one channel of floats after a header of 512 bytes. */
public final class DacFormat implements Format {
  @Override
  public String name() {
    return "nCode DAC";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    if (source.head().limit() >= DacHeader.BYTES) {
      DacHeader header = new DacHeader(source.head());
      if (header.hasKnownMachine() && header.rateFitsStep() && header.count() > 0) {
        return Match.LAYOUT;
      }
    }
    return source.extension().equals("dac") ? Match.EXTENSION : Match.NO;
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    BinaryFile file = source.binary();
    DacHeader header = new DacHeader(file.read(0, DacHeader.BYTES, "the header"));
    // Whatever machine wrote them, floats that are each other's inverse are IEEE floats.
    if (!header.hasKnownMachine() && !header.rateFitsStep()) {
      throw file.error(
          DacHeader.MACHINE_AT, "not an nCode DAC file, or one whose floats are not IEEE 754");
    }
    if (header.count() < 0) {
      throw file.error(0, "the number of samples is not a count; the header is corrupt");
    }
    RowExtent data =
        new RowExtent(DacHeader.BYTES, Float.BYTES, header.count()).within(file.size(), remarks);
    if (file.size() - data.end() > 4 * DacHeader.BYTES) {
      remarks.note(
          "the last "
              + (file.size() - data.end())
              + " bytes are left out, since the header counts only "
              + data.rows()
              + " samples");
    }
    StoredColumn channel =
        new StoredColumn(header.column(), data.start(), data.rows(), header.coding());
    return Contents.of(new ColumnMajorTable(file, List.of(channel), header.clock(remarks)));
  }
}
