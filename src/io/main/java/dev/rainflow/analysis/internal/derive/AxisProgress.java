package dev.rainflow.analysis.internal.derive;

import dev.rainflow.analysis.internal.time.RecordClock;
import dev.rainflow.analysis.internal.time.TimedRows;

/** Where the rows at hand of a derivation's time axis lie in their record. */
final class AxisProgress {
  private final RecordClock clock = new RecordClock();
  private int file = -1;
  private long passed;
  private long positionOfRowZero;

  void advance(int fileIndex, TimedRows rows) {
    if (fileIndex != file) {
      file = fileIndex;
      clock.join(rows.block().origin().orElse(null), rows.time(rows.from()), rows.step());
    }
    clock.reach(rows.time(rows.to() - 1), rows.step());
    positionOfRowZero = passed - rows.from();
    passed += rows.to() - rows.from();
  }

  int file() {
    return file;
  }

  long position(int row) {
    return positionOfRowZero + row;
  }

  /** Returns what turns a time of the current file into one of the record. */
  double offset() {
    return clock.offset();
  }
}
