package dev.rainflow.analysis.internal.count;

import dev.rainflow.BinEdges;
import dev.rainflow.Classes;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.Span;
import java.math.BigDecimal;

/** What a histogram's axis measures, which decides where its bins must lie. */
public enum HistogramAxis {
  RANGE,
  MEAN,
  VALUE;

  public BinEdges edges(BinRule binning, Signal signal) {
    double[] given = binning.edges();
    if (given != null) {
      return BinEdges.of(given);
    }
    Classes classes = signal.snappedTo().orElse(null);
    if (classes != null && binning.equals(BinRule.AUTOMATIC)) {
      return around(classes);
    }
    Span span = classes == null ? signal.overallSpan() : snapped(signal.overallSpan(), classes);
    if (this != RANGE) {
      return binning.over().apply(span);
    }
    BinEdges ranges = binning.over().apply(new Span(0, span.range()));
    // Bins for a constant signal would lie around 0, but no range is negative.
    return ranges.edge(0) < 0 ? BinEdges.evenly(ranges.binCount(), 0, 1) : ranges;
  }

  /** Snapped values lie in the middle of these bins, where rounding cannot move them to another. */
  private BinEdges around(Classes classes) {
    int count = classes.count();
    double start = this == RANGE ? 0 : classes.offset();
    double margin = this == RANGE ? 0.5 : this == MEAN ? 0.25 : 0;
    long bins = this == RANGE ? count - 1 : this == MEAN ? 2L * count - 1 : count;
    return BinEdges.evenly(
        Math.clamp(bins, 1, Integer.MAX_VALUE),
        inDecimals(start, margin, classes.width()),
        inDecimals(start, count - margin, classes.width()));
  }

  private static double inDecimals(double start, double steps, double width) {
    BigDecimal distance = BigDecimal.valueOf(steps).multiply(BigDecimal.valueOf(width));
    return BigDecimal.valueOf(start).add(distance).doubleValue();
  }

  private static Span snapped(Span span, Classes classes) {
    return new Span(snapped(span.minimum(), classes), snapped(span.maximum(), classes));
  }

  /** A value outside the classes fails its channel, and needs no bin. */
  private static double snapped(double value, Classes classes) {
    double inside = Math.clamp(value, classes.limit(0), classes.limit(classes.count()));
    return classes.midpoint(classes.indexOf(inside));
  }
}
