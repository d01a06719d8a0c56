package dev.rainflow.analysis.internal.derive;

import dev.rainflow.analysis.internal.time.TimedRows;
import dev.rainflow.io.internal.message.Message;

/** The prepared samples of one input, at the rows of the derived channel. */
interface InputSamples {
  /** Writes some of the rows to the start of an array, and returns whether all are finite. */
  boolean fill(TimedRows rows, int from, int to, double[] into);

  /** Returns why one of the latest rows is not finite. */
  Message whyMissing(TimedRows rows, int row);
}
