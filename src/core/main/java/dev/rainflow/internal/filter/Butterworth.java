package dev.rainflow.internal.filter;

import java.util.ArrayList;
import java.util.List;

/**
 * A Butterworth low-pass, high-pass, or one after the other, at work on one signal. It starts
 * settled: as if the first sample had always been there.
 */
public final class Butterworth {
  private final List<SectionGroup> groups = new ArrayList<>();
  private int poles;

  /** The cut-offs are shares of the sample rate, below 1/2, or 0 for none. Each has the order. */
  public Butterworth(double lowPass, double highPass, int order) {
    add(highPass, order, false);
    add(lowPass, order, true);
  }

  private void add(double cutOff, int order, boolean passesLow) {
    if (cutOff == 0) {
      return;
    }
    double k = StrictMath.tan(Math.PI * cutOff);
    List<PolePair> sections = new ArrayList<>();
    if (order % 2 == 1) {
      sections.add(new PolePair(k, Double.NaN, passesLow));
    }
    // Those that ring most come last, so that nothing grows on the way.
    for (int j = order / 2; j >= 1; j--) {
      double damping = 2 * StrictMath.sin((2 * j - 1) * Math.PI / (2 * order));
      sections.add(new PolePair(k, damping, passesLow));
    }
    for (int i = 0; i < sections.size(); i += 2) {
      groups.add(new SectionGroup(sections.subList(i, Math.min(i + 2, sections.size()))));
    }
    poles += order;
  }

  int poles() {
    return poles;
  }

  /** Forgets the signal, and settles on the next sample. */
  public void restart() {
    groups.forEach(SectionGroup::restart);
  }

  /** Filters the next samples in place. */
  public void apply(double[] values, int from, int to) {
    if (from < to) {
      for (SectionGroup group : groups) {
        group.apply(values, from, to);
      }
    }
  }
}
