package dev.rainflow.internal.filter;

import static dev.rainflow.internal.stubs.rfc_filter_h.RFC_FILTER_GAIN;
import static dev.rainflow.internal.stubs.rfc_filter_h.RFC_FILTER_GROUP;
import static dev.rainflow.internal.stubs.rfc_filter_h.RFC_FILTER_LAST;
import static dev.rainflow.internal.stubs.rfc_filter_h.RFC_FILTER_ROW;
import static dev.rainflow.internal.stubs.rfc_filter_h.RFC_FILTER_SIZE;
import static dev.rainflow.internal.stubs.rfc_filter_h.RFC_FILTER_STATES;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import dev.rainflow.internal.ffi.Kernel;
import dev.rainflow.internal.ffi.NativeCodes;
import dev.rainflow.internal.stubs.rfc_filter_h;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;

/**
 * One or two sections of one kind, as the matrix that rfc_filter runs. Their states are kept
 * relative to the latest sample, so a settled state is zero, an offset costs no digits, and a
 * constant stays exactly constant.
 */
final class SectionGroup {
  private final double[] image = new double[RFC_FILTER_SIZE()];
  private boolean started;

  /** Each row of the matrix is what the sections make of one unit change, or one unit state. */
  SectionGroup(List<PolePair> sections) {
    double gainAtRest = sections.getFirst().passesLow() ? 1 : 0;
    int group = RFC_FILTER_GROUP();
    for (int row = 0; row < group + RFC_FILTER_STATES(); row++) {
      double[] states = new double[RFC_FILTER_STATES()];
      if (row >= group) {
        states[row - group] = 1;
      }
      for (int sample = 0; sample < group; sample++) {
        double change = sample == row ? 1 : 0;
        double output = 0;
        for (int i = 0; i < sections.size(); i++) {
          states[2 * i + 1] -= i == 0 ? change : gainAtRest * change;
          output = sections.get(i).step(output, states, 2 * i);
        }
        image[row * RFC_FILTER_ROW() + sample] = output;
      }
      System.arraycopy(states, 0, image, row * RFC_FILTER_ROW() + group, states.length);
    }
    image[RFC_FILTER_GAIN()] = gainAtRest;
  }

  void restart() {
    Arrays.fill(image, RFC_FILTER_LAST(), image.length, 0);
    started = false;
  }

  /** Filters at least one value in place. Both segments are native. */
  void apply(MemorySegment values, int count, MemorySegment work) {
    if (!started) {
      MemorySegment.copy(values, JAVA_DOUBLE, 0, image, RFC_FILTER_LAST(), 1);
      started = true;
    }
    MemorySegment.copy(image, 0, work, JAVA_DOUBLE, 0, image.length);
    NativeCodes.index(rfc_filter_h.rfc_filter(Kernel.chosen().id(), values, count, work));
    MemorySegment.copy(work, JAVA_DOUBLE, 0, image, 0, image.length);
  }
}
