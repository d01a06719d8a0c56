package dev.rainflow.analysis.internal.step;

import dev.rainflow.analysis.Span;
import dev.rainflow.analysis.internal.coverage.Ledger;
import dev.rainflow.analysis.internal.time.TimeTrack;
import dev.rainflow.io.Channel;
import dev.rainflow.io.internal.message.Message;
import org.jspecify.annotations.Nullable;

/** What a step may ask about the channel that it works on, and tell of it. */
public interface StepContext {
  Channel channel();

  /** Returns the books of this pass. */
  Ledger ledger();

  /** Returns where the times of all positions are kept, if the task has asked for them. */
  @Nullable TimeTrack timeTrack();

  /** Is told how many rows were left out at the record's start. */
  void trimmed(long rows);

  /** Tells the user something, in the parts of a {@linkplain Message#of message}. */
  void note(Object... text);

  /** Has something done when the record is closed, also after a failure. */
  void atClose(Runnable cleanUp);

  /** Returns what a pass ahead of counting has found. The step's reach must be the record. */
  <T> T survey(Survey<T> survey);

  /** Returns the extremes of the channels of this name in all inputs, before any classes. */
  Span overallSpan();
}
