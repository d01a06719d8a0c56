package dev.rainflow.analysis.internal;

import dev.rainflow.analysis.SignalSink;

/**
 * A sink that gets each sample's time too.
 *
 * @param <R> the result
 */
public interface TimedSink<R> extends SignalSink<R> {
  /** Takes the next samples, which are finite. Both arguments are valid during this call only. */
  void accept(double[] samples, int offset, int length, SampleTimes times);

  @Override
  default void accept(double[] samples, int offset, int length) {
    throw new IllegalStateException("this sink needs the samples' times");
  }
}
