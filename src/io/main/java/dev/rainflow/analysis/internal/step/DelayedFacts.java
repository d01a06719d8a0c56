package dev.rainflow.analysis.internal.step;

import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.coverage.Place;
import dev.rainflow.analysis.internal.time.StepEstimate;
import dev.rainflow.io.internal.message.Message;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;

/**
 * The facts of finite samples that leave a stage long after their block has gone.
 *
 * @param start the place of an earlier sample
 * @param distances gives for a row how many of the file's samples it lies after that
 */
record DelayedFacts(
    IntToDoubleFunction times,
    Place start,
    IntToLongFunction distances,
    StepEstimate step,
    boolean hasStatedStep)
    implements RowFacts {
  @Override
  public double time(int row) {
    return times.applyAsDouble(row);
  }

  @Override
  public Place place(int row) {
    long distance = distances.applyAsLong(row);
    return distance == 0
        ? start
        : new Place(
            start.file(), MessageFormats.count(distance, "sample") + " after " + start.where());
  }

  @Override
  public Message whyMissing(int row) {
    throw new AssertionError("delayed samples are finite");
  }
}
