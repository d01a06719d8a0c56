package dev.rainflow.analysis.internal.align;

import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.Signal;
import java.util.function.IntToDoubleFunction;

/**
 * The sink of a task that takes several channels of a record at once. It gets the positions at
 * which all of them have a sample.
 */
public interface AlignedSink<R> extends AutoCloseable {
  /** Takes the next channel, before any samples. What it throws fails them all. */
  void add(Signal signal);

  /** Is told that all channels have come. It throws if they are too few. */
  void start();

  /** Takes an array for each channel, all of one length, and their times: NaN without an axis. */
  void accept(double[][] samples, IntToDoubleFunction times);

  /** Is told that the next samples start a new stretch, which no cycle may span. */
  void gap();

  /** Returns the result, given what all channels have in common. */
  R finish(Coverage coverage);

  @Override
  void close();
}
