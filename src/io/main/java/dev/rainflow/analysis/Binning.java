package dev.rainflow.analysis;

import dev.rainflow.BinEdges;
import dev.rainflow.analysis.internal.Arguments;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How an axis of a histogram is cut into bins. All but given edges cost a pass over the inputs, and
 * make one grid per channel that holds all of them. Immutable, and equal by value.
 */
public final class Binning {
  private static final int MOST_AUTOMATIC_BINS = 25;
  private static final Binning AUTOMATIC = new Binning("automatic", null, Binning::round);

  /** States the rule in full, so it decides equality. */
  private final String label;

  private final double @Nullable [] edges;
  private final Function<Span, BinEdges> rule;

  private Binning(String label, double @Nullable [] edges, Function<Span, BinEdges> rule) {
    this.label = label;
    this.edges = edges;
    this.rule = rule;
  }

  /**
   * Returns about 10 to 25 bins of a round width; for samples snapped to classes, one bin for each
   * value that can occur.
   */
  public static Binning automatic() {
    return AUTOMATIC;
  }

  /**
   * Returns so many equal bins: of ranges from 0 to the span, of values from minimum to maximum.
   *
   * @throws IllegalArgumentException unless there are 1 to 100,000
   */
  public static Binning count(int bins) {
    var _ = BinEdges.evenly(bins, 0, 1);
    return new Binning(
        "count=" + bins, null, span -> BinEdges.evenly(bins, span.minimum(), span.maximum()));
  }

  /**
   * Returns bins whose edges are the multiples of a width, in the signal's unit after scaling. A
   * channel that would need over 100,000 fails.
   *
   * @throws IllegalArgumentException unless it is positive and finite
   */
  public static Binning width(double width) {
    Arguments.positive("the bin width", width);
    return new Binning(
        "width=" + width, null, span -> BinEdges.ofWidth(width, span.minimum(), span.maximum()));
  }

  /**
   * Returns the bins between two or more rising edges, in the signal's unit after scaling. For
   * level crossings, they are the levels, and one is enough. The array is copied, and checked when
   * the task or the settings are built.
   */
  public static Binning edges(double... edges) {
    double[] copy = edges.clone();
    return new Binning("edges=" + Arrays.toString(copy), copy, _ -> BinEdges.of(copy));
  }

  boolean isAutomatic() {
    return equals(AUTOMATIC);
  }

  double @Nullable [] givenEdges() {
    return edges;
  }

  BinEdges over(Span span) {
    return rule.apply(span);
  }

  /** Returns as many bins as there will be, or one if that depends on the signal. */
  BinEdges trial() {
    return over(new Span(0, 0));
  }

  private static BinEdges round(Span span) {
    double least = span.range() / MOST_AUTOMATIC_BINS;
    double largest = Math.max(Math.abs(span.minimum()), Math.abs(span.maximum()));
    if (!(least > 4 * Math.ulp(largest) && Double.isFinite(2 * largest))) {
      return BinEdges.evenly(1, span.minimum(), span.maximum());
    }
    BigDecimal decimal = BigDecimal.valueOf(least);
    int exponent = decimal.precision() - decimal.scale() - 1;
    double leading = decimal.scaleByPowerOfTen(-exponent).doubleValue();
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    double width = BigDecimal.valueOf(digit, -exponent).doubleValue();
    return BinEdges.ofWidth(width, span.minimum(), span.maximum());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Binning that && label.equals(that.label);
  }

  @Override
  public int hashCode() {
    return label.hashCode();
  }

  @Override
  public String toString() {
    return "Binning[" + label + "]";
  }
}
