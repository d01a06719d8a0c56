package dev.rainflow.analysis.internal.step;

import dev.rainflow.analysis.internal.coverage.Place;
import dev.rainflow.analysis.internal.time.StepEstimate;
import dev.rainflow.io.internal.message.Message;

/** What is known of rows besides their values. */
public interface RowFacts {
  /** Returns seconds on the record's axis, or NaN without one. */
  double time(int row);

  Place place(int row);

  /** Returns why the file has no finite value there. */
  Message whyMissing(int row);

  StepEstimate step();

  /** Returns whether the times come from a stated step, and not from a column. */
  boolean hasStatedStep();
}
