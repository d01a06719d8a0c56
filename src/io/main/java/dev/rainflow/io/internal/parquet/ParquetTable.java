package dev.rainflow.io.internal.parquet;

import static dev.rainflow.io.internal.message.Message.option;

import dev.hardwood.metadata.FileMetaData;
import dev.hardwood.metadata.LogicalType;
import dev.hardwood.metadata.PhysicalType;
import dev.hardwood.metadata.RowGroup;
import dev.hardwood.schema.ColumnSchema;
import dev.hardwood.schema.FileSchema;
import dev.hardwood.schema.SchemaNode;
import dev.rainflow.io.internal.TimeUnits;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.parquet.FixedWidthPages.Workspace;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The top-level columns of a file. */
final class ParquetTable implements Table {
  private static final Pattern UNIT = Pattern.compile("(\\[[^\\[\\]]*\\]|(?<=[ _])\\([^()]*\\))$");

  private static final int SPAN_COLUMNS = 32;
  private static final int SPAN_GROUP_ROWS = 1 << 21;

  private record Numeric(ColumnSchema schema, PageValues values) {}

  private final Source source;
  private final FileMetaData footer;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Integer, Numeric> readable = new HashMap<>();
  private final long rows;

  private ParquetTable(Source source) throws IOException {
    this.source = source;
    footer = Footer.read(source);
    rows = footer.rowGroups().stream().mapToLong(RowGroup::numRows).reduce(0, Math::addExact);
    if (rows != footer.numRows()) {
      throw new IOException("it states " + footer.numRows() + " rows, and its row groups " + rows);
    }
  }

  static Table open(Source source, Remarks remarks) throws IOException {
    ParquetTable table = new ParquetTable(source);
    FileSchema schema = FileSchema.fromSchemaElements(table.footer.schema());
    List<SchemaNode> nodes = schema.getRootNode().children();
    long[] durations = ArrowDurations.ticksPerSecond(table.footer, nodes.size());
    PandasColumns pandas = new PandasColumns(table.footer);
    for (int i = 0; i < nodes.size(); i++) {
      String name = nodes.get(i).name().strip();
      if (nodes.get(i) instanceof SchemaNode.PrimitiveNode leaf && leaf.maxRepetitionLevel() == 0) {
        table.add(name, schema.getColumn(leaf.columnIndex()), durations[i], pandas, remarks);
      } else {
        table.columns.add(Column.of(name, "", Kind.OTHER).described("a list, map or struct"));
        remarks.note(
            "column "
                + LibraryCalls.printable(name)
                + " is left out, since it is a list, map or struct; flatten it to count it");
      }
    }
    return table;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public Clock clock() {
    return new Clock.Guess();
  }

  @Override
  public OptionalLong rows() {
    return OptionalLong.of(rows);
  }

  /** Takes one column at a time, so that opening a wide table does not hold a page of each. */
  @Override
  public double[][] preview(int[] chosen) throws IOException {
    int wanted = (int) Math.min(rows, Math.min(PREVIEW_ROWS, RowReader.blockRows(chosen.length)));
    double[][] preview = new double[chosen.length][wanted];
    for (int i = 0; i < chosen.length; i++) {
      try (Arena arena = Arena.ofConfined()) {
        cursor(chosen[i], new Workspace(arena), 0).read(preview[i], 0, wanted);
      }
    }
    return preview;
  }

  @Override
  public RowReader read(int[] chosen) {
    return read(chosen, new RowSpan(0, rows));
  }

  /**
   * A span begins by passing over the pages before it in its row group, and holds its own of each
   * column.
   */
  @Override
  public boolean readsSpans() {
    return columns.size() <= SPAN_COLUMNS
        && footer.rowGroups().stream().allMatch(group -> group.numRows() <= SPAN_GROUP_ROWS);
  }

  @Override
  public RowReader read(int[] chosen, RowSpan span) {
    return new Reader(chosen, span);
  }

  private void add(
      String name, ColumnSchema schema, long durationTicks, PandasColumns pandas, Remarks remarks)
      throws IOException {
    // A program that changed the column's type may have passed pandas' metadata on.
    boolean plainLongs =
        schema.type() == PhysicalType.INT64
            && (schema.logicalType() == null
                || schema.logicalType() instanceof LogicalType.IntType);
    String period = plainLongs ? pandas.period(schema.name()) : null;
    PageValues values =
        period != null ? PageValues.ofPeriods(period) : PageValues.of(schema, durationTicks);
    if (values == null && period != null) {
      String what = "pandas periods of the frequency " + LibraryCalls.printable(period);
      columns.add(Column.of(name, "", Kind.OTHER).described(what));
      remarks.note(
          "column "
              + LibraryCalls.printable(name)
              + " holds "
              + what
              + ", and gives no times; convert it with to_timestamp()");
      return;
    }
    if (values == null) {
      LogicalType type = schema.logicalType();
      String what = type == null ? "bytes" : "values of type " + type;
      columns.add(
          Column.of(name, "", Kind.OTHER)
              .described(type instanceof LogicalType.StringType ? "text" : what));
      return;
    }
    if (values.hasDates()) {
      values = values.since(firstSecond(schema, values));
    }
    readable.put(columns.size(), new Numeric(schema, values));
    Matcher unit = UNIT.matcher(name);
    columns.add(
        switch (values.meaning()) {
          case DATE, STAMP ->
              Column.stamps(name, null).dated(Instant.ofEpochSecond(values.origin()), zone(schema));
          case TIME_OF_DAY -> Column.stamps(name, null);
          case DURATION -> Column.of(name, "s", Kind.TIME);
          default ->
              Column.of(
                  name,
                  unit.find() ? Names.unbracket(unit.group()) : "",
                  pandas.isIndex(schema.name()) ? indexKind(name, schema, remarks) : Kind.NUMBERS);
        });
  }

  /** An index is no load. Fractions that rise are times, and anything else numbers the rows. */
  private Kind indexKind(String name, ColumnSchema schema, Remarks remarks) throws IOException {
    boolean fractions = schema.type() == PhysicalType.DOUBLE || schema.type() == PhysicalType.FLOAT;
    double[] first = preview(new int[] {columns.size()})[0];
    boolean time =
        fractions
            && first.length > 1
            && IntStream.range(1, first.length).allMatch(i -> first[i] > first[i - 1]);
    if (PandasColumns.isNameless(name) ? fractions : !TimeUnits.namesTime(name, "")) {
      remarks.note(
          "column "
              + LibraryCalls.printable(name)
              + " is the index of a pandas table, so it is taken as "
              + (time ? "time" : "no load")
              + " (",
          option("-c", "choosing it"),
          " counts it)");
    }
    return time ? Kind.TIME : Kind.COUNTER;
  }

  /** Spark's old 96-bit stamps are moments, as are those adjusted to UTC. */
  private static @Nullable ZoneOffset zone(ColumnSchema schema) {
    boolean utc =
        schema.logicalType() instanceof LogicalType.TimestampType type
            ? type.isAdjustedToUTC()
            : schema.type() == PhysicalType.INT96;
    return utc ? ZoneOffset.UTC : null;
  }

  /** Looks no further than a page's worth of rows, since a column may hold nothing but nulls. */
  private long firstSecond(ColumnSchema schema, PageValues values) throws IOException {
    double[] seconds = new double[PREVIEW_ROWS];
    try (Arena arena = Arena.ofConfined()) {
      ColumnCursor cursor = cursor(new Numeric(schema, values), new Workspace(arena), 0);
      for (long left = Math.min(rows, 1 << 20); left > 0; left -= seconds.length) {
        int count = (int) Math.min(left, seconds.length);
        cursor.read(seconds, 0, count);
        for (int row = 0; row < count; row++) {
          if (!Double.isNaN(seconds[row])) {
            return (long) Math.floor(seconds[row]);
          }
        }
      }
    }
    return 0;
  }

  private ColumnCursor cursor(int index, Workspace shared, long firstRow) throws IOException {
    return cursor(Objects.requireNonNull(readable.get(index)), shared, firstRow);
  }

  private ColumnCursor cursor(Numeric column, Workspace shared, long firstRow) throws IOException {
    ColumnPages pages = new ColumnPages(source, footer, column.schema(), column.values(), shared);
    return new ColumnCursor(pages, new PageBuffer(shared.arena), firstRow);
  }

  private final class Reader implements RowReader {
    private final Workspace shared = new Workspace(Arena.ofConfined());
    private final List<ColumnCursor> cursors = new ArrayList<>();
    private final int[] chosen;
    private final long end;
    private long row;

    Reader(int[] chosen, RowSpan span) {
      this.chosen = chosen;
      this.row = span.first();
      this.end = span.end();
    }

    @Override
    public int read(SampleColumn[] into, int most) throws IOException {
      int count = advance(most);
      for (int i = 0; i < into.length && count > 0; i++) {
        cursors.get(i).read(into[i], count);
      }
      return count;
    }

    @Override
    public int read(double[][] into) throws IOException {
      int count = advance(into[0].length);
      for (int i = 0; i < into.length; i++) {
        cursors.get(i).read(into[i], 0, count);
      }
      return count;
    }

    @Override
    public void close() {
      shared.arena.close();
    }

    /** Seeking may fail, so it waits until somebody has this reader to close. */
    private int advance(int most) throws IOException {
      while (cursors.size() < chosen.length) {
        cursors.add(cursor(chosen[cursors.size()], shared, row));
      }
      int count = (int) Math.min(most, end - row);
      row += count;
      return count;
    }
  }
}
