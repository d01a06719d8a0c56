package dev.rainflow.analysis.internal.coverage;

import dev.rainflow.analysis.SignalSink;

/** Hears what lies between samples, as a {@link SignalSink} does. */
public interface SignalBreaks {
  /** Is told that so many positions before the next sample have none. */
  void skip(long count);

  /** Is told that the next sample starts a new stretch, which no cycle may span. */
  void gap();
}
