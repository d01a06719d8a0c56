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
      cursor(chosen[i]).read(preview[i], wanted);
    }
    return preview;
  }

  @Override
  public RowReader read(int[] chosen) throws IOException {
    List<Cursor> cursors = new ArrayList<>();
    for (int index : chosen) {
      cursors.add(cursor(index));
    }
    return new RowReader() {
      private long left = rows;

      @Override
      public int read(double[][] into) throws IOException {
        int count = (int) Math.min(into[0].length, left);
        for (int i = 0; i < into.length; i++) {
          cursors.get(i).read(into[i], count);
        }
        left -= count;
        return count;
      }
    };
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
    ColumnPages pages = new ColumnPages(source, footer, schema);
    for (long seen = 0; seen < Math.min(rows, 1 << 20); ) {
      for (double second : pages.next(values)) {
        if (!Double.isNaN(second)) {
          return (long) Math.floor(second);
        }
        seen++;
      }
    }
    return 0;
  }

  private Cursor cursor(int index) throws IOException {
    Numeric column = Objects.requireNonNull(readable.get(index));
    return new Cursor(new ColumnPages(source, footer, column.schema()), column.values());
  }

  /** Hands out a column's values across the ends of its pages. */
  private static final class Cursor {
    private final ColumnPages pages;
    private final PageValues values;
    private double[] page = {};
    private int used;

    Cursor(ColumnPages pages, PageValues values) {
      this.pages = pages;
      this.values = values;
    }

    void read(double[] into, int count) throws IOException {
      for (int done = 0; done < count; ) {
        if (used == page.length) {
          page = pages.next(values);
          used = 0;
        }
        int some = Math.min(count - done, page.length - used);
        System.arraycopy(page, used, into, done, some);
        used += some;
        done += some;
      }
    }
  }
}
