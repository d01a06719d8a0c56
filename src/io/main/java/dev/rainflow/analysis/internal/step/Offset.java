package dev.rainflow.analysis.internal.step;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.Preparation;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;

/** Adds a constant, after any scale. */
public record Offset(double amount) implements Step {
  public Offset {
    if (!Double.isFinite(amount)) {
      throw new Refusal(option("--offset"), " must be finite, not " + amount);
    }
  }

  @Override
  public Message optionName() {
    return option("--offset");
  }

  @Override
  public Preparation.Reach reach() {
    return Preparation.Reach.SAMPLE;
  }

  @Override
  public Stage open(StepContext channel, Stage next) {
    return new LinearMap(1, amount, "with the offset", next);
  }
}
