package dev.rainflow.internal.feed;

import dev.rainflow.Classes;
import dev.rainflow.CountingMethod;
import dev.rainflow.CycleSink;
import dev.rainflow.MissingPolicy;
import dev.rainflow.ReversalSink;
import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.internal.count.Snapshot;
import dev.rainflow.internal.cycles.CycleRun;
import dev.rainflow.internal.cycles.CycleSummary;
import dev.rainflow.internal.ffi.Kernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  List<DamageModel> models = List.of();

  /** Returns the settings that keep what a count keeps. */
  public static ContextSettings of(Snapshot count) {
    CycleSummary closed = count.exact().closed();
    ContextSettings settings = new ContextSettings();
    settings.method = count.method();
    settings.gate = count.exact().gate();
    settings.keepCycles = closed.list() != null;
    settings.histogram = closed.histogram() != null;
    settings.classes = count.classes();
    settings.models = closed.models();
    closed.exponents().forEach(settings::addExponent);
    return settings;
  }

  public void addModel(DamageModel model) {
    if (!models.contains(model)) {
      List<DamageModel> more = new ArrayList<>(models);
      more.add(model);
      models = List.copyOf(more);
    }
  }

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
    copy.models = models;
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

  public boolean hasSink() {
    return sink != null || unorderedSink != null || reversalSink != null;
  }

  boolean needsTotals() {
    return exponents.length > 0 || !models.isEmpty() || histogram || unorderedSink != null;
  }

  boolean needsList() {
    return keepCycles || sink != null;
  }

  int kernelId() {
    return (kernel != null ? kernel : Kernel.chosen()).id();
  }
}
