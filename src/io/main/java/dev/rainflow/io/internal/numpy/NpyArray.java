package dev.rainflow.io.internal.numpy;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.ArrayTable;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.ColumnMajorReader;
import dev.rainflow.io.internal.binary.ColumnMajorTable;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.binary.RowField;
import dev.rainflow.io.internal.binary.RowMajorReader;
import dev.rainflow.io.internal.binary.StoredColumn;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Unreadable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The columns of one array. Samples run along its longer axis. */
final class NpyArray implements ArrayTable.Part {
  private static final int DATE_PREVIEW_BYTES = 1 << 16;

  private final ArrayBytes bytes;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Integer, RowField> fields = new HashMap<>();
  private List<StoredColumn> columnMajor = List.of();
  private RowExtent extent;
  private @Nullable ByteBuffer firstRows;

  private NpyArray(ArrayBytes bytes, RowExtent extent) {
    this.bytes = bytes;
    this.extent = extent;
  }

  /** Takes an empty name for the array of a .npy file. */
  static NpyArray of(String name, NpyHeader header, ArrayBytes bytes, Remarks remarks)
      throws IOException, Unreadable {
    RecordType type = new RecordType(name, header.descr(), bytes);
    List<Long> lengths = header.lengths();
    requireSignals(header, type);
    // An empty axis is the one of the samples.
    boolean wide =
        lengths.size() == 2
            && lengths.get(0) > 0
            && (lengths.get(1) > lengths.get(0) || lengths.get(1) == 0);
    long rows = lengths.isEmpty() ? 1 : lengths.get(wide ? 1 : 0);
    long width = lengths.size() == 2 ? Math.max(1, lengths.get(wide ? 0 : 1)) : 1;
    if (width > Limits.CHANNELS) {
      throw new Unreadable("has more than " + Limits.CHANNELS + " channels, which is the limit");
    }
    if (wide) {
      remarks.note(
          "the array"
              + bytes.ofFile()
              + " is wider than tall, so each of its "
              + width
              + " rows is taken as a channel of "
              + rows
              + " samples");
    }
    RowExtent promised = new RowExtent(header.dataStart(), width * type.bytes(), rows);
    if (bytes.size() > promised.end()) {
      remarks.note(
          "the last "
              + (bytes.size() - promised.end())
              + " bytes"
              + bytes.ofFile()
              + " are left out; only the first array is read");
    }
    NpyArray array = new NpyArray(bytes, promised);
    if (width > 1 && wide != header.fortranOrder()) {
      array.addWholeColumns(name, type.leaves().getFirst().type(), (int) width, remarks);
    } else {
      array.addRows(type, (int) width, remarks);
    }
    return array;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  RowExtent extent() {
    return extent;
  }

  @Override
  public boolean readsSpans() {
    return bytes.isPlainFile();
  }

  @Override
  public RowReader read(int[] chosen, RowSpan span) throws IOException {
    if (!columnMajor.isEmpty()) {
      return new ColumnMajorReader(
          bytes.file(),
          columnMajor,
          chosen,
          ColumnMajorReader.Groups.NONE,
          span.first(),
          span.end());
    }
    RowField[] picked = new RowField[chosen.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = Objects.requireNonNull(fields.get(chosen[i]));
    }
    return new RowMajorReader(bytes.rows(extent.part(span)), (int) extent.rowBytes(), picked);
  }

  private static void requireSignals(NpyHeader header, RecordType type) throws Unreadable {
    boolean records = header.descr() instanceof List;
    if (type.leaves().isEmpty() || type.bytes() == 0) {
      throw new Unreadable("has no fields that hold anything");
    }
    Scalar first = type.leaves().getFirst().type();
    if (!records && first.coding() == null) {
      throw new Unreadable(first.reason());
    }
    int axes = header.lengths().size();
    if (axes > (records || first.kind() == 'M' ? 1 : 2)) {
      throw new Unreadable(
          "has " + axes + " axes; numbers may have two, and records and dates one, so reshape it");
    }
  }

  private void addRows(RecordType type, int width, Remarks remarks) throws IOException {
    extent = extent.within(bytes.size(), bytes.ofFile(), remarks);
    for (int i = 0; i < width; i++) {
      for (RecordType.Leaf leaf : type.leaves()) {
        String name = width == 1 ? leaf.name() : RecordType.numbered(leaf.name(), i + 1L);
        add(name, leaf.type(), i * type.bytes() + leaf.offset(), remarks);
      }
    }
  }

  private void add(String name, Scalar type, int offset, Remarks remarks) throws IOException {
    Coding coding = type.coding();
    if (coding == null) {
      columns.add(Column.of(name, "", Column.Kind.OTHER).described(type.reason()));
      if (!type.isText()) {
        remarks.note("'" + name + "' is left out: it " + type.reason());
      }
    } else if (type.kind() == 'M' && coding instanceof Ticks since1970) {
      Ticks ticks = since1970.fromFirstOf(firstRows(), offset, (int) extent.rowBytes());
      fields.put(columns.size(), new RowField(offset, ticks));
      columns.add(Column.stamps(name, ticks.origin()));
    } else {
      fields.put(columns.size(), new RowField(offset, coding));
      columns.add(numbers(name, type));
    }
  }

  private void addWholeColumns(String name, Scalar type, int width, Remarks remarks)
      throws RecordingException {
    Coding coding = Objects.requireNonNull(type.coding());
    List<StoredColumn> promised = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      long start = extent.start() + i * extent.rows() * type.bytes();
      promised.add(
          new StoredColumn(
              numbers(RecordType.numbered(name, i + 1L), type), start, extent.rows(), coding));
    }
    columnMajor = StoredColumn.within(promised, bytes.size(), bytes.ofFile(), remarks);
    columns.addAll(ColumnMajorTable.columnsOf(columnMajor));
    extent = new RowExtent(extent.start(), extent.rowBytes(), columnMajor.getFirst().rows());
  }

  private ByteBuffer firstRows() throws IOException {
    if (firstRows == null) {
      long rows = Math.min(extent.rows(), 1 + DATE_PREVIEW_BYTES / extent.rowBytes());
      firstRows = ByteBuffer.wrap(bytes.read(extent.start(), (int) (rows * extent.rowBytes())));
    }
    return firstRows;
  }

  private static Column numbers(String name, Scalar type) {
    // NumPy has no place for a unit but the name, as in "force [kN]". "x [2]" is an index.
    int open = name.endsWith("]") ? name.lastIndexOf(" [") : -1;
    String unit = open < 0 ? "" : Names.unbracket(name.substring(open));
    return Column.numbers(name, type.kind() == 'm' ? "s" : unit.matches("\\d+") ? "" : unit);
  }
}
