package dev.rainflow.analysis.internal.step;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.Preparation;
import dev.rainflow.io.internal.message.Message;

/** Names the unit that the samples have by now. It converts nothing. */
public record NameUnit(String name) implements Step {
  @Override
  public Message optionName() {
    return option("--unit");
  }

  @Override
  public Preparation.Reach reach() {
    return Preparation.Reach.SAMPLE;
  }

  @Override
  public String unit(String before) {
    return name;
  }

  @Override
  public Stage open(StepContext channel, Stage next) {
    return next;
  }
}
