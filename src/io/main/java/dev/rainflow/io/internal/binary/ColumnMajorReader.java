package dev.rainflow.io.internal.binary;

import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.ColumnReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads columns whose values follow each other, all of them or a group at a time. */
public final class ColumnMajorReader implements ColumnReader {
  /** Each column has so many values in one piece, and its pieces start so many bytes apart. */
  public record Groups(long rows, long bytesApart) {
    public static final Groups NONE = new Groups(Long.MAX_VALUE, 0);
  }

  private final ByteSource source;
  private final StoredColumn[] columns;
  private final Groups groups;
  private final long end;
  private long blockStart;
  private long next;
  private @Nullable ColumnBuffer buffer;

  /** Reads the rows from {@code first} up to, but without, {@code end}. */
  public ColumnMajorReader(
      BinaryFile file, List<StoredColumn> all, int[] chosen, Groups groups, long first, long end) {
    this(
        (into, offset) -> file.fill(into, offset, "a block of samples"),
        Arrays.stream(chosen).mapToObj(all::get).toArray(StoredColumn[]::new),
        groups,
        new RowSpan(first, end));
  }

  public ColumnMajorReader(ByteSource source, StoredColumn[] columns, Groups groups, RowSpan span) {
    this.source = source;
    this.columns = columns;
    this.groups = groups;
    this.next = span.first();
    this.end = span.end();
  }

  @Override
  public int read(SampleColumn[] into, int rows) throws IOException {
    if (buffer == null) {
      int[] widths = new int[columns.length];
      Arrays.setAll(widths, i -> columns[i].coding().bytes());
      buffer = new ColumnBuffer(widths, rows);
    }
    int count = (int) Math.min(rows, end - next);
    blockStart = next;
    for (int i = 0; i < columns.length; i++) {
      int present = Math.clamp(columns[i].rows() - blockStart, 0, count);
      fill(buffer, i, present);
      columns[i].coding().decode(buffer.column(i), present, into[i]);
      into[i].pad(present, count);
    }
    next += count;
    return count;
  }

  @Override
  public @Nullable String whyMissing(int chosenColumn, int row) {
    StoredColumn column = columns[chosenColumn];
    return blockStart + row < column.rows() ? column.coding().whyMissing() : null;
  }

  private void fill(ColumnBuffer block, int index, int count) throws IOException {
    StoredColumn column = columns[index];
    int bytes = column.coding().bytes();
    for (int done = 0; done < count; ) {
      long row = blockStart + done;
      long inGroup = row % groups.rows();
      int piece = (int) Math.min(count - done, groups.rows() - inGroup);
      long offset = column.start() + row / groups.rows() * groups.bytesApart() + inGroup * bytes;
      source.fill(block.room(index, done, piece), offset);
      done += piece;
    }
  }

  @Override
  public void close() {
    if (buffer != null) {
      buffer.close();
      buffer = null;
    }
  }
}
