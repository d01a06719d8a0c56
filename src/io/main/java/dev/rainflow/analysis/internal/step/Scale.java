package dev.rainflow.analysis.internal.step;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.Preparation;
import dev.rainflow.io.internal.message.Message;

/** Multiplies by a factor. Unless that is 1 or -1, the samples then have no unit. */
public record Scale(double factor) implements Step {
  @Override
  public Message optionName() {
    return option("--scale");
  }

  @Override
  public Preparation.Reach reach() {
    return Preparation.Reach.SAMPLE;
  }

  @Override
  public String unit(String before) {
    return Math.abs(factor) == 1 ? before : "";
  }

  @Override
  public Stage open(StepContext channel, Stage next) {
    // Adding -0.0 changes no number, not even the sign of a zero.
    return new LinearMap(factor, -0.0, "when scaled", next);
  }
}
