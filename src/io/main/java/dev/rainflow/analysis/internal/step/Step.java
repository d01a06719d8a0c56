package dev.rainflow.analysis.internal.step;

import dev.rainflow.analysis.Preparation;
import dev.rainflow.io.internal.message.Message;

/**
 * One step of a preparation: a value, from which each pass over a channel opens a {@link Stage}.
 * {@link Steps} has their order.
 */
public interface Step {
  /** Returns the option that asks for it, for messages. */
  Message optionName();

  /** Returns how much of a record it must see. Whoever cuts a record into pieces asks this. */
  Preparation.Reach reach();

  /** Returns the unit of its samples, given that of those it takes. */
  default String unit(String before) {
    return before;
  }

  /** Returns how many positions it makes of each one that it takes. */
  default int rateFactor() {
    return 1;
  }

  /** Starts on one channel, and hands what it makes to the next stage. */
  Stage open(StepContext channel, Stage next);
}
