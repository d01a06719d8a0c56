package dev.rainflow.internal.filter;

import java.util.Arrays;
import java.util.List;

/**
 * One or two sections of one kind at work. Their states are kept relative to the latest sample, so
 * a settled state is zero, an offset costs no digits, and a constant stays exactly constant.
 */
final class SectionGroup {
  private static final int STATES = 4;

  /** States that fade are dropped before they become subnormal, which is slow. */
  private static final double FADED = 1e-290;

  private final List<PolePair> sections;
  private final double gainAtRest;
  private final double[] state = new double[STATES];
  private double last = Double.NaN;

  SectionGroup(List<PolePair> sections) {
    this.sections = List.copyOf(sections);
    gainAtRest = sections.getFirst().passesLow() ? 1 : 0;
  }

  void restart() {
    Arrays.fill(state, 0);
    last = Double.NaN;
  }

  void apply(double[] values, int from, int to) {
    last = Double.isNaN(last) ? values[from] : last;
    for (int i = from; i < to; i++) {
      double change = values[i] - last;
      last = values[i];
      values[i] = gainAtRest * last + step(change, state);
    }
    for (int i = 0; i < STATES; i++) {
      state[i] = Math.abs(state[i]) < FADED ? 0 : state[i];
    }
  }

  /** Takes the change from the last sample, and returns how far the output is from its rest. */
  private double step(double change, double[] states) {
    double output = 0;
    for (int i = 0; i < sections.size(); i++) {
      states[2 * i + 1] -= i == 0 ? change : gainAtRest * change;
      output = sections.get(i).step(output, states, 2 * i);
    }
    return output;
  }
}
