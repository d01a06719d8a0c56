package dev.rainflow.analysis.internal.count;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.CountingMethod;
import dev.rainflow.CycleHistogram;
import dev.rainflow.HistogramKind;
import dev.rainflow.ResidueMode;
import dev.rainflow.ReversalHistogram;
import dev.rainflow.analysis.Counting;
import dev.rainflow.io.internal.message.Refusal;
import org.jspecify.annotations.Nullable;

/** Refuses the choices for a histogram that cannot work, before any file is read. */
public final class HistogramRules {
  private HistogramRules() {}

  public static void checkCounting(HistogramKind kind, Counting counting, long repeats) {
    boolean fourPoint = counting.method() == CountingMethod.FOUR_POINT;
    if (!kind.isRainflow() && !(fourPoint && counting.residueMode() == ResidueMode.HALF_CYCLES)) {
      throw new Refusal(
          option("--kind"),
          " ",
          kind,
          " counts no rainflow cycles, so it takes no ",
          option("--method"),
          " or ",
          option("--residue", "residueMode(...)"));
    }
    if (kind == HistogramKind.FROM_TO && repeats > 1 && !fourPoint) {
      throw new Refusal(
          option("--kind from-to", "kind(FROM_TO)"),
          " with ",
          option("--repeat"),
          " needs ",
          option("--method four-point", "method(FOUR_POINT)"),
          ", since the directions that ",
          (counting.method() + " gives do not carry over from one repeat to the next"));
    }
  }

  public static void checkChoices(
      HistogramKind kind, @Nullable BinRule meanBins, @Nullable Double reference) {
    if (meanBins != null && kind != HistogramKind.RANGE_MEAN) {
      throw new Refusal(
          "bins for means need ", option("--kind range-mean", "kind(RANGE_MEAN)"), ", not ", kind);
    }
    if (reference != null && kind != HistogramKind.LEVEL_CROSSING && kind != HistogramKind.PEAK) {
      throw new Refusal(
          option("--reference-level"),
          " needs ",
          option("--kind level-crossing", "kind(LEVEL_CROSSING)"),
          " or peak, not ",
          kind);
    }
    if (reference != null && !Double.isFinite(reference)) {
      throw new Refusal(option("--reference-level"), " must be finite, not ", reference);
    }
  }

  /** Sets up the bins that are known already, which throws if they are wrong or too many. */
  public static void checkBins(HistogramKind kind, BinRule bins, BinRule meanBins) {
    double[] levels = bins.edges();
    Object _ =
        switch (kind) {
          case RANGE, PEAK, SIMPLE_RANGE -> bins.trial();
          case RANGE_MEAN -> CycleHistogram.rangeMean(bins.trial(), meanBins.trial());
          case FROM_TO -> CycleHistogram.fromTo(bins.trial());
          case LEVEL_CROSSING ->
              levels == null ? bins.trial() : ReversalHistogram.levelCrossing(levels, 0);
        };
  }
}
