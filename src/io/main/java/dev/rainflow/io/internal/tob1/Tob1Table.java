package dev.rainflow.io.internal.tob1;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.DescribedTable;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.binary.RowField;
import dev.rainflow.io.internal.binary.RowMajorReader;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.NumberType;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.text.rows.LoggerMarks;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The records. Their seconds and nanoseconds become one column of stamps, as in TOA5. */
final class Tob1Table extends DescribedTable {
  static final int STAMP_BYTES = 8;

  private static final Instant EPOCH = Instant.parse("1990-01-01T00:00:00Z");
  private static final Coding ULONG = Coding.Plain.littleEndian(NumberType.U32);

  /** The first eight bytes of a header, read as a stamp. */
  private static final double HEADER_SECONDS = 0x424f5422;

  private static final double HEADER_NANOS = 0x222c2231;

  private final BinaryFile file;
  private final RowExtent extent;
  private final List<@Nullable RowField> fields;
  private final long firstSecond;
  private final Remarks remarks;

  private Tob1Table(
      BinaryFile file,
      RowExtent extent,
      List<Column> columns,
      Clock clock,
      List<@Nullable RowField> fields,
      long firstSecond,
      Remarks remarks) {
    super(columns, clock, extent.rows());
    this.file = file;
    this.extent = extent;
    this.fields = fields;
    this.firstSecond = firstSecond;
    this.remarks = remarks;
  }

  /** Takes the columns that follow any stamp, and their fields. */
  static Tob1Table of(
      BinaryFile file,
      RowExtent extent,
      boolean stamped,
      List<Column> columns,
      List<@Nullable RowField> fields,
      Remarks remarks)
      throws IOException {
    if (!stamped) {
      return new Tob1Table(file, extent, columns, new Clock.None(), fields, 0, remarks);
    }
    long first =
        extent.rows() == 0
            ? 0
            : Integer.toUnsignedLong(file.read(extent.start(), 4, "the first stamp").getInt());
    List<Column> all = new ArrayList<>(columns);
    all.addFirst(Column.stamps("TIMESTAMP", extent.rows() == 0 ? null : EPOCH.plusSeconds(first)));
    List<@Nullable RowField> allFields = new ArrayList<>(fields);
    allFields.addFirst(new RowField(0, ULONG));
    return new Tob1Table(file, extent, all, new Clock.FromColumn(0), allFields, first, remarks);
  }

  @Override
  public RowReader read(int[] chosen) {
    return new LoggerMarks(new Reader(chosen), columns(), chosen, LoggerMarks.CAMPBELL, remarks);
  }

  /** Reads the stamps also if they are not chosen, since only they show rows out of step. */
  private final class Reader implements RowReader {
    private final boolean stamped = clock() instanceof Clock.FromColumn;
    private final int[] chosen;
    private final RowReader records;
    private double[] seconds = new double[0];
    private double[] nanos = new double[0];
    private long blockStart;
    private int rows;

    Reader(int[] chosen) {
      this.chosen = chosen;
      List<RowField> wanted = new ArrayList<>();
      for (int column : chosen) {
        wanted.add(Objects.requireNonNull(fields.get(column)));
      }
      if (stamped) {
        wanted.add(new RowField(0, ULONG));
        wanted.add(new RowField(4, ULONG));
      }
      records = RowMajorReader.of(file, extent, wanted.toArray(RowField[]::new));
    }

    @Override
    public int read(double[][] into) throws IOException {
      blockStart += rows;
      rows = stamped ? readStamped(into) : records.read(into);
      return rows;
    }

    private int readStamped(double[][] into) throws IOException {
      if (seconds.length == 0) {
        seconds = new double[into[0].length];
        nanos = new double[into[0].length];
      }
      double[][] all = Arrays.copyOf(into, into.length + 2);
      all[into.length] = seconds;
      all[into.length + 1] = nanos;
      int count = records.read(all);
      for (int row = 0; row < count; row++) {
        if (seconds[row] == HEADER_SECONDS && nanos[row] == HEADER_NANOS) {
          throw error(row, " is the header of a second file; give the two files apart");
        }
        if (nanos[row] >= 1e9) {
          throw error(row, " has no valid time stamp; the file is corrupt");
        }
        if (chosen[0] == 0) {
          into[0][row] = seconds[row] - (double) firstSecond + nanos[row] / 1e9;
        }
      }
      return count;
    }

    private RecordingException error(int row, String problem) {
      return file.error(
          extent.start() + (blockStart + row) * extent.rowBytes(), place(row), problem);
    }

    @Override
    public String place(int row) {
      return "row " + (blockStart + row + 1);
    }

    @Override
    public @Nullable Object whyMissing(int chosenColumn, int row) {
      return records.whyMissing(chosenColumn, row);
    }

    @Override
    public void close() throws IOException {
      records.close();
    }
  }
}
