package dev.rainflow.internal.feed;

import dev.rainflow.Classes;
import dev.rainflow.CountingMethod;
import dev.rainflow.CycleSink;
import dev.rainflow.MissingPolicy;
import dev.rainflow.ReversalSink;
import dev.rainflow.internal.cycles.CycleRun;
import dev.rainflow.internal.ffi.Kernel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A builder's choices. A context gets a {@link #resolved} copy, which nobody changes. */
public final class ContextSettings {
  /** On a small heap the limit must come before an OutOfMemoryError does. */
  private static final long DEFAULT_MAX_CYCLES =
      Math.min(25_000_000, Runtime.getRuntime().maxMemory() / 2 / (CycleRun.WORDS * Long.BYTES));

  public CountingMethod method = CountingMethod.FOUR_POINT;
  public double gate;
  public MissingPolicy missing = MissingPolicy.FAIL;
  public boolean keepCycles;
  public boolean histogram;
  public @Nullable Classes classes;
  public @Nullable CycleSink sink;
  public @Nullable CycleSink unorderedSink;
  public @Nullable ReversalSink reversalSink;
  public long maxResidue = 10_000_000;
  public long maxCycles = DEFAULT_MAX_CYCLES;
  public @Nullable Kernel kernel;
  double[] exponents = {};

  public void addExponent(double m) {
    for (double known : exponents) {
      if (known == m) {
        return;
      }
    }
    exponents = Arrays.copyOf(exponents, exponents.length + 1);
    exponents[exponents.length - 1] = m;
  }

  public ContextSettings resolved() {
    ContextSettings copy = new ContextSettings();
    copy.method = method;
    copy.gate = gate;
    copy.missing = missing;
    copy.keepCycles =
        keepCycles || !(needsTotals() || needsList() || classes != null || reversalSink != null);
    copy.histogram = histogram;
    copy.classes = classes;
    copy.sink = sink;
    copy.unorderedSink = unorderedSink;
    copy.reversalSink = reversalSink;
    copy.maxResidue = maxResidue;
    copy.maxCycles = maxCycles;
    copy.kernel = kernel;
    copy.exponents = exponents;
    if (unorderedSink != null && needsList() && method != CountingMethod.FOUR_POINT) {
      throw new IllegalArgumentException(
          "unorderedSink receives four-point cycles, which the residue of a list by method "
              + method
              + " would not complete; use sink, or a second context");
    }
    return copy;
  }

  /** Returns whether joining pieces gives all that one feed would. */
  public boolean joinsExactly() {
    return !needsList() && classes == null && unorderedSink == null && reversalSink == null;
  }

  boolean needsTotals() {
    return exponents.length > 0 || histogram || unorderedSink != null;
  }

  boolean needsList() {
    return keepCycles || sink != null;
  }

  int kernelId() {
    return (kernel != null ? kernel : Kernel.chosen()).id();
  }
}
