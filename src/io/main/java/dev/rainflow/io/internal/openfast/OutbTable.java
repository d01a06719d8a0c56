package dev.rainflow.io.internal.openfast;

import dev.rainflow.internal.unit.Unit;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.JoinedReader;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.binary.RowField;
import dev.rainflow.io.internal.binary.RowMajorReader;
import dev.rainflow.io.internal.binary.SeekableTable;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.NumberType;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The channels of a .outb file, with time as the first. */
final class OutbTable extends SeekableTable {
  private final BinaryFile file;
  private final OutbCounts counts;
  private final ByteBuffer header;
  private final RowExtent data;

  private OutbTable(
      BinaryFile file, OutbCounts counts, ByteBuffer header, List<Column> columns, RowExtent data) {
    super(columns, clock(counts, header, columns.getFirst()), data.rows());
    this.file = file;
    this.counts = counts;
    this.header = header;
    this.data = data;
  }

  static OutbTable open(BinaryFile file, Remarks remarks) throws IOException {
    OutbCounts counts = OutbCounts.of(file.read(0, OutbCounts.BYTES, "the header"));
    String problem = counts.problem();
    if (problem != null) {
      throw file.error(0, "not a readable OpenFAST binary file: " + problem);
    }
    ByteBuffer header = file.read(0, counts.namesAt(0), "the header");
    int description = header.getInt(counts.descriptionAt());
    file.require(counts.namesAt(0), description, "the description");
    ByteBuffer labels =
        file.read(counts.namesAt(description), counts.namesAndUnitsBytes(), "the list of names");
    RowExtent data = counts.data(description).within(file.size(), remarks);
    long surplus = file.size() - data.end();
    if (surplus >= data.rowBytes()) {
      remarks.assume(surplus + " bytes after the last step that the header counts are ignored");
    }
    List<Column> columns = columns(counts, labels);
    if (counts.isPacked()) {
      PackedNanTail.report(file, data, columns.subList(1, columns.size()), remarks);
    }
    return new OutbTable(file, counts, header, columns, data);
  }

  @Override
  public RowReader read(int[] columns, RowSpan span) {
    int first = columns[0] == 0 ? 1 : 0;
    RowField[] fields = new RowField[columns.length - first];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = field(columns[first + i] - 1);
    }
    JoinedReader joined = new JoinedReader();
    if (first == 1) {
      joined.add(times(span), 1);
    }
    if (fields.length > 0) {
      joined.add(RowMajorReader.of(file, data.part(span), fields), fields.length);
    }
    return joined;
  }

  private RowField field(int channel) {
    if (!counts.isPacked()) {
      return new RowField(channel * Double.BYTES, Coding.Plain.littleEndian(NumberType.F64));
    }
    double scale = header.getFloat(counts.scalesAt() + channel * Float.BYTES);
    double offset =
        header.getFloat(counts.scalesAt() + (counts.channels() + channel) * Float.BYTES);
    Coding stored = Coding.Plain.littleEndian(NumberType.I16);
    return new RowField(channel * Short.BYTES, new PackedCoding(stored, scale, offset));
  }

  private RowReader times(RowSpan span) {
    double first = header.getDouble(counts.clockAt());
    double second = header.getDouble(counts.clockAt() + Double.BYTES);
    if (!counts.hasTimes()) {
      return new StatedTimes(first, second, span);
    }
    long start = counts.timesAt(header.getInt(counts.descriptionAt()));
    Coding packed = new PackedCoding(Coding.Plain.littleEndian(NumberType.I32), first, second);
    return RowMajorReader.of(
        file,
        new RowExtent(start, Integer.BYTES, data.rows()).part(span),
        new RowField[] {new RowField(0, packed)});
  }

  private static List<Column> columns(OutbCounts counts, ByteBuffer labels) {
    int count = counts.channels() + 1;
    int width = counts.width();
    List<Column> columns = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      String name = Names.field(labels, i * width, width);
      String unit = Names.unbracket(Names.field(labels, (count + i) * width, width));
      columns.add(Column.of(name, unit, i == 0 ? Column.Kind.TIME : Column.Kind.NUMBERS));
    }
    return columns;
  }

  /** An axis that is not in seconds, such as the cases of a steady run, is judged by its unit. */
  private static Clock clock(OutbCounts counts, ByteBuffer header, Column time) {
    if (counts.hasTimes() || !Unit.areSame(time.unit(), "s")) {
      return new Clock.FromColumn(0);
    }
    return evenClock(
        header.getDouble(counts.clockAt()), header.getDouble(counts.clockAt() + Double.BYTES));
  }
}
