package dev.rainflow;

import dev.rainflow.ComparisonRecord.RowRecord;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How much the choice of method and residue mode matters for one signal, from {@link
 * RainflowCount#compare}. Immutable.
 */
public final class Comparison {
  /** The result of one method with one residue mode. Immutable. */
  public sealed interface Row permits RowRecord {
    /** Returns the counting rule. */
    CountingMethod method();

    /** Returns what the residue adds. */
    ResidueMode residueMode();

    /** Returns the number of cycles; a half cycle counts 0.5. */
    double cycleCount();

    /** Returns the load, which is a range in the signal's unit. */
    double damageEquivalentLoad();

    /**
     * Returns the damage divided by that of the {@linkplain Comparison#exact() exact count}, or
     * without one by that of ASTM half cycles; NaN if the signal does no damage.
     */
    double damageRatio();
  }

  private final double m;
  private final double neq;
  private final long repeats;
  private final Spectrum reference;
  private final List<RowRecord> rows = new ArrayList<>();
  private final @Nullable RowRecord exact;

  Comparison(RainflowCount count, double m, double neq, long repeats, @Nullable Spectrum exact) {
    this.m = m;
    this.neq = neq;
    this.repeats = repeats;
    reference =
        exact != null ? exact : count.spectrum(CountingMethod.ASTM, ResidueMode.HALF_CYCLES);
    for (CountingMethod method : CountingMethod.values()) {
      for (ResidueMode mode : ResidueMode.values()) {
        if (method.allows(mode)) {
          rows.add(rate(method, mode, count.spectrum(method, mode).times((double) repeats)));
        }
      }
    }
    this.exact =
        exact == null ? null : rate(CountingMethod.FOUR_POINT, ResidueMode.HALF_CYCLES, exact);
  }

  /** Returns the slope of the S-N curve. */
  public double m() {
    return m;
  }

  /** Returns the number of cycles that the loads are for. */
  public double neq() {
    return neq;
  }

  /**
   * Returns a row for each method and each residue mode that it allows, in the order of the enums.
   * With repeats, each has the cycles of one pass taken so many times.
   */
  public List<Row> rows() {
    return List.copyOf(rows);
  }

  /**
   * Returns one row.
   *
   * @throws IllegalArgumentException if the method does not allow the mode
   */
  public Row row(CountingMethod method, ResidueMode mode) {
    Objects.requireNonNull(method);
    Objects.requireNonNull(mode);
    for (Row row : rows) {
      if (row.method() == method && row.residueMode() == mode) {
        return row;
      }
    }
    throw new IllegalArgumentException("method " + method + " has no residue mode " + mode);
  }

  /** Returns the true count of the repeated signal, if repeats were given. */
  public Optional<Row> exact() {
    return Optional.ofNullable(exact);
  }

  /** Returns one plain sentence on what the residue does to this signal. Its words may change. */
  public String summary() {
    if (reference.cycleCount() == 0) {
      return "The signal has no cycles, so the residue rule makes no difference.";
    }
    String slope = "At m = " + BigDecimal.valueOf(m).stripTrailingZeros().toPlainString();
    double repeated = row(CountingMethod.FOUR_POINT, ResidueMode.REPEATED).damageRatio();
    if (exact != null) {
      double half = row(CountingMethod.ASTM, ResidueMode.HALF_CYCLES).damageRatio();
      return slope
          + (" over " + repeats + (repeats == 1 ? " repeat" : " repeats"))
          + (", half cycles (ASTM) give " + relation(half) + " the true count")
          + (", and the repeated residue (DIN) gives " + relation(repeated) + " it.");
    }
    double closed = row(CountingMethod.FOUR_POINT, ResidueMode.DISCARD).damageRatio();
    return slope
        + (" the residue does " + percent(Math.max(0, 1 - closed)) + " of the damage")
        + (", and repeating it (DIN) gives " + relation(repeated) + " half cycles (ASTM).");
  }

  /** Returns the comparison as a plain record. */
  public ComparisonRecord toRecord() {
    return new ComparisonRecord(m, neq, repeats, rows, exact);
  }

  private RowRecord rate(CountingMethod method, ResidueMode mode, Spectrum spectrum) {
    return new RowRecord(
        method,
        mode,
        spectrum.cycleCount(),
        spectrum.damageEquivalentLoad(m, neq),
        spectrum.damageRelativeTo(reference, m));
  }

  private static String relation(double ratio) {
    if (Math.abs(ratio - 1) < 1e-9) {
      return "the same damage as";
    }
    return percent(Math.abs(ratio - 1)) + (ratio > 1 ? " more" : " less") + " damage than";
  }

  private static String percent(double share) {
    BigDecimal value = BigDecimal.valueOf(share < 1e-9 ? 0 : 100 * share);
    return value.round(new MathContext(3)).stripTrailingZeros().toPlainString() + " %";
  }

  private List<?> values() {
    return Arrays.asList(m, neq, repeats, rows, exact);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Comparison that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Comparison[m=" + m + ", neq=" + neq + ", repeats=" + repeats + ", rows=" + rows + "]";
  }
}
