package dev.rainflow.io.internal.text.rows;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.text.input.Line;

/** Takes a format's own lines out from between the rows, during one pass. */
public interface LineFilter {
  /** Returns whether a line is the format's own. While idle, it is not shown ordinary rows. */
  boolean takes(Line line) throws RecordingException;

  boolean isIdle();

  /** Returns the least number of rows that the headers imply, once so many have been read. */
  default long promisedRows(long rows) {
    return 0;
  }
}
