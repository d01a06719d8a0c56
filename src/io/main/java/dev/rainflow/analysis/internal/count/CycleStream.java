package dev.rainflow.analysis.internal.count;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.CountingMethod;
import dev.rainflow.CycleSink;
import dev.rainflow.RainflowContext;
import dev.rainflow.ResidueMode;
import dev.rainflow.analysis.Counting;
import dev.rainflow.io.internal.message.Refusal;

/** The method and residue mode by which cycles that stream into a sum give a counting's totals. */
public record CycleStream(CountingMethod method, ResidueMode mode) {
  /** Only a four-point residue can follow itself. It gives the others' usual totals too. */
  public static CycleStream of(Counting counting, boolean repeats) {
    CountingMethod method = counting.method();
    if (!repeats || method == CountingMethod.FOUR_POINT) {
      return new CycleStream(method, counting.residueMode());
    }
    if (!canRepeat(counting)) {
      throw new Refusal(
          "a repeated record cannot be counted by ",
          option("--method"),
          " ",
          method,
          " with ",
          option("--residue", "residueMode(...)"),
          " ",
          counting.residueMode(),
          " here; use ",
          option("--method four-point", "method(FOUR_POINT)"));
    }
    return new CycleStream(
        CountingMethod.FOUR_POINT,
        method == CountingMethod.HCM ? ResidueMode.CLORMANN_SEEGER : ResidueMode.HALF_CYCLES);
  }

  public static boolean canRepeat(Counting counting) {
    return counting.method() == CountingMethod.FOUR_POINT
        || counting.residueMode() == counting.method().usualResidueMode();
  }

  public void attach(RainflowContext.Builder context, CycleSink sink) {
    context.method(method).unorderedSink(sink);
  }
}
