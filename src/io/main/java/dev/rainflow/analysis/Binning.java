package dev.rainflow.analysis;

import dev.rainflow.BinEdges;
import dev.rainflow.analysis.internal.Arguments;
import dev.rainflow.analysis.internal.count.BinRule;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How an axis of a histogram is cut into bins. All but given edges cost a pass over the inputs, and
 * make one grid per channel that holds all of them. Immutable, and equal by value.
 */
public final class Binning {
  final BinRule rule;

  private Binning(BinRule rule) {
    this.rule = rule;
  }

  /**
   * Returns about 10 to 25 bins of a round width; for samples snapped to classes, one bin for each
   * value that can occur.
   */
  public static Binning automatic() {
    return new Binning(BinRule.AUTOMATIC);
  }

  /**
   * Returns so many equal bins: of ranges from 0 to the span, of values from minimum to maximum.
   *
   * @throws IllegalArgumentException unless there are 1 to 100,000
   */
  public static Binning count(int bins) {
    var _ = BinEdges.evenly(bins, 0, 1);
    return new Binning(BinRule.count(bins));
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
        new BinRule(
            "width=" + width,
            null,
            span -> BinEdges.ofWidth(width, span.minimum(), span.maximum())));
  }

  /**
   * Returns the bins between two or more rising edges, in the signal's unit after scaling. For
   * level crossings, they are the levels, and one is enough. The array is copied, and checked when
   * the task or the settings are built.
   */
  public static Binning edges(double... edges) {
    double[] copy = edges.clone();
    return new Binning(new BinRule("edges=" + Arrays.toString(copy), copy, _ -> BinEdges.of(copy)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Binning that && rule.label().equals(that.rule.label());
  }

  @Override
  public int hashCode() {
    return rule.label().hashCode();
  }

  @Override
  public String toString() {
    return "Binning[" + rule.label() + "]";
  }
}
