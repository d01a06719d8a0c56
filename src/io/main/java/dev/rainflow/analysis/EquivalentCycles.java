package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.Arguments;

/** Neq, the number of cycles that an equivalent load is for: given, or by frequency. Immutable. */
final class EquivalentCycles {
  private static final EquivalentCycles ONE_HERTZ = new EquivalentCycles(new double[] {1}, true);

  private final double[] values;
  private final boolean perSecond;

  private EquivalentCycles(double[] values, boolean perSecond) {
    this.values = values;
    this.perSecond = perSecond;
  }

  /** Returns 1 Hz; for a signal without a time axis, Neq = 1 with a note. */
  static EquivalentCycles usual() {
    return ONE_HERTZ;
  }

  /** Returns these numbers of cycles, which must be positive and finite. */
  static EquivalentCycles of(double... neq) {
    return new EquivalentCycles(Arguments.allPositive("--neq", neq), false);
  }

  /** Returns so many cycles for each second of data. A signal without a time axis then fails. */
  static EquivalentCycles atFrequencies(double... hertz) {
    return new EquivalentCycles(Arguments.allPositive("--frequency", hertz), true);
  }

  /** Returns each Neq for so many seconds of data. A frequency gives 0 for no time. */
  private double[] forDuration(double seconds) {
    double[] neq = values.clone();
    for (int i = 0; perSecond && i < neq.length; i++) {
      neq[i] *= seconds;
    }
    return neq;
  }

  /** Fails before a long read that could give no result. */
  void check(Signal signal) {
    if (perSecond && !equals(ONE_HERTZ) && !signal.channel().hasTime()) {
      throw new IllegalArgumentException(
          "--frequency needs a time axis; give --rate, --time or --neq");
    }
  }

  /** Returns each Neq for a signal that is played so many times. */
  double[] resolve(Signal signal, Coverage coverage, long repeats) {
    if (!perSecond) {
      return values.clone();
    }
    double duration = coverage.durationOf(repeats).orElse(0);
    if (duration > 0) {
      return forDuration(duration);
    }
    if (signal.channel().hasTime() && coverage.countedSamples() > 1) {
      throw new IllegalArgumentException(
          coverage.missingSamples() > 0
              ? "its samples stand alone between missing ones, so it has no duration and a frequency gives no Neq; give --neq"
              : "its times span no duration, so a frequency gives no Neq; give --rate or --neq");
    }
    signal.noteOnRecord(
        (signal.channel().hasTime() ? "there is no duration" : "there is no time axis")
            + ", so Neq is 1; --neq or --rate sets another");
    return new double[] {1};
  }
}
