package dev.rainflow.analysis.internal.step;

import dev.rainflow.analysis.internal.coverage.Place;
import dev.rainflow.analysis.internal.time.StepEstimate;
import dev.rainflow.analysis.internal.time.TimedRows;
import dev.rainflow.io.internal.message.Message;

/** One channel of some timed rows of a file. The offset puts them on the record's time axis. */
public record FileFacts(String file, TimedRows rows, int column, double offset)
    implements RowFacts {
  @Override
  public double time(int row) {
    return rows.time(row) + offset;
  }

  @Override
  public Place place(int row) {
    return new Place(file, rows.block().place(row));
  }

  @Override
  public Message whyMissing(int row) {
    return rows.block().reasonMissing(column, row);
  }

  @Override
  public StepEstimate step() {
    return rows.step();
  }

  @Override
  public boolean hasStatedStep() {
    return rows.times() == null;
  }
}
