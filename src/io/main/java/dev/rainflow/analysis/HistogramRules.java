package dev.rainflow.analysis;

import dev.rainflow.CountingMethod;
import dev.rainflow.CycleHistogram;
import dev.rainflow.HistogramKind;
import dev.rainflow.ResidueMode;
import dev.rainflow.ReversalHistogram;
import org.jspecify.annotations.Nullable;

/** Refuses the choices for a histogram that cannot work, before any file is read. */
final class HistogramRules {
  private HistogramRules() {}

  static void checkCounting(HistogramKind kind, Counting counting, long repeats) {
    boolean fourPoint = counting.method() == CountingMethod.FOUR_POINT;
    if (!kind.isRainflow() && !(fourPoint && counting.residueMode() == ResidueMode.HALF_CYCLES)) {
      throw new IllegalArgumentException(
          "--kind " + kind + " counts no rainflow cycles, so it takes no --method or --residue");
    }
    if (kind == HistogramKind.FROM_TO && repeats > 1 && !fourPoint) {
      throw new IllegalArgumentException(
          "--kind from-to with --repeat needs --method four-point, since the directions that "
              + (counting.method() + " gives do not carry over from one repeat to the next"));
    }
  }

  static void checkChoices(
      HistogramKind kind, @Nullable Binning meanBins, @Nullable Double reference) {
    if (meanBins != null && kind != HistogramKind.RANGE_MEAN) {
      throw new IllegalArgumentException("bins for means need --kind range-mean, not " + kind);
    }
    if (reference != null && kind != HistogramKind.LEVEL_CROSSING && kind != HistogramKind.PEAK) {
      throw new IllegalArgumentException(
          "--reference-level needs --kind level-crossing or peak, not " + kind);
    }
    if (reference != null && !Double.isFinite(reference)) {
      throw new IllegalArgumentException("--reference-level must be finite, not " + reference);
    }
  }

  /** Sets up the bins that are known already, which throws if they are wrong or too many. */
  static void checkBins(HistogramKind kind, Binning bins, Binning meanBins) {
    double[] levels = bins.givenEdges();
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
