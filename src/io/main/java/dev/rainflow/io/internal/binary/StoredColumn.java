package dev.rainflow.io.internal.binary;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Remarks;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A column whose values follow each other in the file. */
public record StoredColumn(Column column, long start, long rows, Coding coding) {
  /**
   * Returns what a file of this size holds of columns that follow each other, and reports a file
   * that is cut off.
   *
   * @param ofFile empty, or such as " of run.dat" if that is not the file that was opened
   */
  public static List<StoredColumn> within(
      List<StoredColumn> columns, long size, String ofFile, Remarks remarks)
      throws RecordingException {
    List<StoredColumn> present = new ArrayList<>();
    boolean reported = false;
    for (StoredColumn whole : columns) {
      StoredColumn part = whole.upTo(size);
      if (part.rows < whole.rows && !reported) {
        reported = true;
        remarks.truncated(
            "at byte " + size + ofFile + ", before the end of channel " + (present.size() + 1),
            present.size()
                + " of "
                + columns.size()
                + " channels and "
                + part.rows
                + " of the next one's "
                + whole.rows
                + " samples");
      }
      present.add(part);
    }
    return present;
  }

  public StoredColumn as(Column other) {
    return new StoredColumn(other, start, rows, coding);
  }

  public double valueAt(BinaryFile file, long row) throws IOException {
    ByteBuffer bytes = file.read(start + row * coding.bytes(), coding.bytes(), "a sample");
    SampleColumn value = new SampleColumn();
    coding.decode(MemorySegment.ofBuffer(bytes), 1, value);
    return value.get(0);
  }

  private StoredColumn upTo(long size) {
    long present = Math.max(0, size - start) / coding.bytes();
    if (present >= rows) {
      return this;
    }
    Column lost =
        Column.of(column.name(), column.unit(), Column.Kind.OTHER)
            .described("lost, since the file is cut off");
    return new StoredColumn(present == 0 ? lost : column, start, present, coding);
  }
}
