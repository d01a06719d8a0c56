package dev.rainflow.analysis.internal.count;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.internal.Arguments;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Neq, the number of cycles that an equivalent load is for: given, or by frequency. Immutable.
 *
 * @param given whether the user chose it, so that it must not give way to Neq = 1
 */
public record EquivalentCycles(List<Double> values, boolean perSecond, boolean given)
    implements Serializable {
  /** 1 Hz; for a signal without a time axis, Neq = 1 with a note. */
  public static final EquivalentCycles USUAL = new EquivalentCycles(List.of(1.0), true, false);

  private static final Message NEQ = option("--neq");
  private static final Message RATE = option("--rate");
  private static final Message FREQUENCY = option("--frequency", "frequencies(...)");

  /** Returns these numbers of cycles, which must be positive and finite. */
  public static EquivalentCycles of(double... neq) {
    return new EquivalentCycles(
        Arrays.stream(Arguments.allPositive(NEQ, neq)).boxed().toList(), false, true);
  }

  /** Returns so many cycles for each second of data. A signal without a time axis then fails. */
  public static EquivalentCycles atFrequencies(double... hertz) {
    return new EquivalentCycles(
        Arrays.stream(Arguments.allPositive(FREQUENCY, hertz)).boxed().toList(), true, true);
  }

  /** Returns each Neq for so many seconds of data. If those are NaN, a frequency gives 1. */
  public double[] over(double seconds) {
    double[] neq = new double[values.size()];
    for (int i = 0; i < neq.length; i++) {
      neq[i] = !perSecond ? values.get(i) : Double.isNaN(seconds) ? 1 : values.get(i) * seconds;
    }
    return neq;
  }

  /** Fails before a long read that could give no result. */
  public void check(boolean hasTime) {
    if (perSecond && given && !hasTime) {
      throw new Refusal(
          FREQUENCY, " needs a time axis; give ", RATE, ", ", option("--time"), " or ", NEQ);
    }
  }

  /**
   * Returns each Neq for a signal that is played so many times, and tells if that falls back to 1.
   */
  public double[] resolve(Coverage coverage, long repeats, Consumer<Message> notes) {
    boolean hasTime = coverage.duration().isPresent();
    check(hasTime);
    double duration = coverage.durationOf(repeats).orElse(0);
    if (!perSecond || duration > 0) {
      return over(duration);
    }
    if (hasTime && coverage.countedSamples() > 1) {
      throw coverage.missingSamples() > 0
          ? new Refusal(
              "its samples stand alone between missing ones, so it has no duration and a frequency gives no Neq; give ",
              NEQ)
          : new Refusal(
              "its times span no duration, so a frequency gives no Neq; give ", RATE, " or ", NEQ);
    }
    notes.accept(fallback(hasTime ? "there is no duration" : "there is no time axis"));
    return new double[] {1};
  }

  /** Returns the note that Neq is 1, for a reason. */
  public static Message fallback(String why) {
    return Message.of(why, ", so Neq is 1; ", NEQ, " or ", RATE, " sets another");
  }
}
