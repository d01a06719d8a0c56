package dev.rainflow.analysis.internal.step;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.Preparation;
import dev.rainflow.io.internal.message.Message;

/** Takes spikes as missing: short excursions that begin with a leap of more than so much. */
public record MaxStep(double leap) implements Step {
  @Override
  public Message optionName() {
    return option("--max-step");
  }

  @Override
  public Preparation.Reach reach() {
    return Preparation.Reach.STREAM;
  }

  @Override
  public Stage open(StepContext channel, Stage next) {
    return new SpikeFilter(leap, next);
  }
}
