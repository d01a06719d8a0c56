package dev.rainflow.analysis.internal.derive;

import dev.rainflow.analysis.internal.step.Step;
import dev.rainflow.analysis.internal.step.Steps;
import dev.rainflow.io.Channel;
import java.util.List;

/**
 * An input of a derivation.
 *
 * @param name the channel's label
 * @param steps what is done to it first
 */
public record Operand(Channel channel, String name, Steps steps) {
  /** Returns its unit after the steps. */
  public String unit() {
    return steps.unit(channel.unit());
  }

  /** Returns the steps that someone has asked for. */
  List<Step> chosenSteps() {
    return steps.list().stream().filter(step -> !Steps.NONE.list().contains(step)).toList();
  }
}
