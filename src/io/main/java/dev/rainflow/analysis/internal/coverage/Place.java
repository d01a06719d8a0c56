package dev.rainflow.analysis.internal.coverage;

import java.io.Serializable;

/** A file, and a place in it such as "line 17". */
public record Place(String file, String where) implements Serializable {
  /** Leaves out the file where the message has named it already. */
  String within(String record) {
    return file.equals(record) ? where : where + " of " + file;
  }
}
