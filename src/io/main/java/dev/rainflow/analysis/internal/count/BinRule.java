package dev.rainflow.analysis.internal.count;

import dev.rainflow.BinEdges;
import dev.rainflow.analysis.Binning;
import dev.rainflow.analysis.Span;
import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How an axis is cut into bins: what is behind a {@link Binning}.
 *
 * @param label states the rule in full, so it decides a binning's equality
 * @param edges those that were given, or null
 */
public record BinRule(
    String label,
    @SuppressWarnings("ArrayRecordComponent") double @Nullable [] edges,
    Function<Span, BinEdges> over) {
  public static final BinRule AUTOMATIC = new BinRule("automatic", null, BinRule::round);

  private static final int MOST_AUTOMATIC_BINS = 25;

  public static BinRule count(int bins) {
    return new BinRule(
        "count=" + bins, null, span -> BinEdges.evenly(bins, span.minimum(), span.maximum()));
  }

  /** Returns as many bins as there will be, or one if that depends on the signal. */
  BinEdges trial() {
    return over.apply(new Span(0, 0));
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
}
