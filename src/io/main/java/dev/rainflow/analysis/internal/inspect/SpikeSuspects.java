package dev.rainflow.analysis.internal.inspect;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.io.internal.message.Message;
import java.util.Optional;

/** Finds leaps out and back, within a few samples, that dwarf the signal's other steps. */
public final class SpikeSuspects {
  private static final int WIDEST = 3;
  private static final double DWARFS = 8;

  /** Steps are counted in bins of half an octave, from their bits. */
  private static final int BIN_SHIFT = 51;

  private final int[] stepCounts = new int[1 << 12];
  private final double[] recentSteps = new double[WIDEST];
  private long steps;
  private double last = Double.NaN;
  private double largest;
  private long largestPosition;

  public void add(double sample, long position) {
    double step = sample - last;
    last = sample;
    if (Double.isNaN(step)) {
      return;
    }
    for (int age = WIDEST - 1; age >= 0; age--) {
      double out = recentSteps[age];
      double height = Math.min(Math.abs(out), Math.abs(step));
      if (height > largest && (out > 0) != (step > 0)) {
        largest = height;
        largestPosition = position - 1 - age;
      }
      recentSteps[age] = age > 0 ? recentSteps[age - 1] : step;
    }
    // The first billion steps show what is usual.
    if (step != 0 && steps < 1_000_000_000) {
      stepCounts[(int) (Double.doubleToRawLongBits(Math.abs(step)) >>> BIN_SHIFT)]++;
      steps++;
    }
  }

  /** Forgets the last sample, which is no neighbour of the next. */
  public void restart() {
    last = Double.NaN;
  }

  public Optional<Message> warning(Signal signal) {
    long allowed = Math.min(steps / 3, Math.max(6, steps / 50));
    int bin = stepCounts.length - 1;
    for (long above = stepCounts[bin]; bin > 0 && above <= allowed; above += stepCounts[bin]) {
      bin--;
    }
    double usual = Double.longBitsToDouble((long) (bin + 1) << BIN_SHIFT);
    if (steps == 0 || !(largest > DWARFS * usual)) {
      return Optional.empty();
    }
    return Optional.of(
        Message.of(
            "spike at sample " + signal.recordPosition(largestPosition),
            "? (a leap of " + MessageFormats.number(largest, 3),
            ", where most steps are below " + MessageFormats.number(usual, 2) + "; see ",
            option("--max-step"),
            ")"));
  }
}
