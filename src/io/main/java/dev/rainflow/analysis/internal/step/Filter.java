package dev.rainflow.analysis.internal.step;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.internal.filter.Butterworth;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;

/** A Butterworth filter. Its cut-offs are in hertz, and 0 for none. */
public record Filter(double lowPass, double highPass, int order, boolean zeroPhase)
    implements Step {
  /** The defaults, which are no step yet. */
  public static final Filter NONE = new Filter(0, 0, 4, false);

  public static final Message LOW_PASS = option("--low-pass");
  public static final Message HIGH_PASS = option("--high-pass");
  private static final int HIGHEST_ORDER = 20;

  public Filter {
    if (order < 1 || order > HIGHEST_ORDER) {
      throw new Refusal(
          option("--filter-order"), " must be from 1 to " + HIGHEST_ORDER + ", not " + order);
    }
  }

  /** Refuses settings that make no filter together. */
  public void requireComplete() {
    if (lowPass == 0 && highPass == 0) {
      throw new Refusal(
          option(zeroPhase ? "--zero-phase" : "--filter-order"),
          " needs ",
          LOW_PASS,
          " or ",
          HIGH_PASS);
    }
    if (lowPass > 0 && highPass >= lowPass) {
      throw new Refusal(
          HIGH_PASS,
          " must lie below ",
          LOW_PASS,
          ", or nothing passes; they are " + MessageFormats.number(highPass),
          " and " + MessageFormats.number(lowPass) + " Hz");
    }
  }

  @Override
  public Message optionName() {
    return lowPass > 0 ? LOW_PASS : HIGH_PASS;
  }

  @Override
  public Preparation.Reach reach() {
    return zeroPhase ? Preparation.Reach.RECORD : Preparation.Reach.HISTORY;
  }

  @Override
  public Stage open(StepContext channel, Stage next) {
    if (!channel.channel().hasTime()) {
      throw new Refusal(
          optionName(), " needs a time axis; give ", option("--rate"), " or ", option("--time"));
    }
    return zeroPhase
        ? new ZeroPhaseStage(this, channel, next)
        : new FilterStage(this, channel, next);
  }

  /** Returns the filter for samples that are so many seconds apart. */
  Butterworth design(double step) {
    double highest = Math.max(lowPass, highPass);
    // A measured step misses the round one by a little.
    if (!(highest * step < 0.5 * (1 - 1e-6))) {
      throw new Refusal(
          optionName(),
          " must lie below half the sample rate, " + MessageFormats.number(0.5 / step, 6),
          " Hz, but is " + MessageFormats.number(highest) + " Hz");
    }
    return new Butterworth(lowPass * step, highPass * step, order);
  }
}
