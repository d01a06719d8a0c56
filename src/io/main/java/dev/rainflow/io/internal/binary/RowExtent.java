package dev.rainflow.io.internal.binary;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.spi.Remarks;

/** Where a header says that rows of equal size lie. */
public record RowExtent(long start, long rowBytes, long rows) {
  /** Returns the part that a file of this size holds, and reports a file that is cut off. */
  public RowExtent within(long size, Remarks remarks) throws RecordingException {
    return within(size, "", remarks);
  }

  /** Does the same for another file than the one that was opened, such as " of run.dat". */
  public RowExtent within(long size, String ofFile, Remarks remarks) throws RecordingException {
    long present = rowBytes == 0 ? rows : Math.max(0, size - start) / rowBytes;
    if (present >= rows) {
      return this;
    }
    remarks.truncated(
        "at byte " + size + ofFile + ", before the end of row " + (present + 1),
        present + " of " + rows + " rows");
    return new RowExtent(start, rowBytes, present);
  }

  public RowExtent part(RowSpan span) {
    return new RowExtent(start + span.first() * rowBytes, rowBytes, span.end() - span.first());
  }

  public long end() {
    return start + rows * rowBytes;
  }
}
