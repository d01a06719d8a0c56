package dev.rainflow.analysis.internal.step;

import dev.rainflow.analysis.SampleRun;
import dev.rainflow.analysis.SignalSink;

/** A sink that takes its samples with their times, and so only as {@link SampleRun}s. */
public interface TimedSink<R> extends SignalSink<R> {
  @Override
  void accept(SampleRun samples);

  @Override
  default void accept(double[] samples, int offset, int length) {
    throw new UnsupportedOperationException("this sink needs the samples' times");
  }
}
