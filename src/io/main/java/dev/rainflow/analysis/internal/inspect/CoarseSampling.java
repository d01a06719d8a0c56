package dev.rainflow.analysis.internal.inspect;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.internal.message.Message;
import java.util.Optional;

/**
 * Estimates the damage that is lost with the peaks between samples. A sine that advances by ω a
 * sample loses ω²/24 of its peaks on average, and so ω²/6 of its damage at m = 4. For any signal, ω
 * follows from the mean square of its steps, which is 2 - 2 cos ω times its variance.
 */
public final class CoarseSampling {
  private static final int FEWEST_STEPS = 100;
  private static final double WORTH_TELLING = 0.05;

  private double first = Double.NaN;
  private double last = Double.NaN;
  private double lastStep;
  private double sum;
  private double squares;
  private double stepSquares;
  private long steps;
  private long stepsOnward;

  public void add(double sample) {
    double step = sample - last;
    last = sample;
    if (Double.isNaN(step)) {
      first = Double.isNaN(first) ? sample : first;
      return;
    }
    sum += sample - first;
    squares += (sample - first) * (sample - first);
    stepSquares += step * step;
    steps++;
    stepsOnward += step * lastStep > 0 ? 1 : 0;
    lastStep = step;
  }

  /** Forgets the last sample, which is no neighbour of the next. */
  public void restart() {
    last = Double.NaN;
    lastStep = 0;
  }

  public Optional<Message> warning() {
    double spread = squares - sum * sum / (double) steps;
    double advance = Math.acos(Math.max(-1, 1 - stepSquares / (2 * spread)));
    double lost = -Math.expm1(-advance * advance / 6);
    // What never goes on in one direction is a list of reversals, or a switch.
    if (steps < FEWEST_STEPS || stepsOnward == 0 || !(lost >= WORTH_TELLING)) {
      return Optional.empty();
    }
    return Optional.of(
        Message.of(
            "coarsely sampled: peaks between samples are lost, and about " + Math.round(100 * lost),
            " % of the damage at m = 4 (see ",
            option("--upsample"),
            ")"));
  }
}
