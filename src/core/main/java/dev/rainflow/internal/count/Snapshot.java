package dev.rainflow.internal.count;

import dev.rainflow.Classes;
import dev.rainflow.CountingMethod;
import dev.rainflow.ResidueMode;
import dev.rainflow.internal.Checks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that a context knows at one moment. Immutable.
 *
 * @param first the position of its first sample
 * @param classed the count of the samples snapped to classes
 * @param forced whether a reversal was forced
 */
public record Snapshot(
    CountingMethod method,
    long first,
    long samples,
    long missing,
    boolean forced,
    ClosedAndResidue exact,
    @Nullable ClosedAndResidue classed) {

  public @Nullable Classes classes() {
    return classed == null ? null : classesOf(classed);
  }

  /** Returns the mode, if it means something here. */
  public ResidueMode allowed(CountingMethod asked, ResidueMode mode) {
    if (!asked.allows(mode)) {
      throw new IllegalArgumentException(
          ("residue mode " + mode + " is defined for a four-point residue only, and that of ")
              + (asked + " has lost points that it needs; use method four-point"));
    }
    if (forced && (asked != method || !CountingMethod.ASTM.allows(mode))) {
      throw new IllegalStateException(
          "after forceReversal() the residue need not alternate, so it can only be discarded or"
              + " counted step by step");
    }
    return mode;
  }

  public Snapshot followedBy(Snapshot next) {
    requireJoinable();
    next.requireJoinable();
    requireSame("methods", method, next.method);
    requireSame("gates", exact.gate(), next.exact.gate());
    long shift = first + samples - next.first;
    ClosedAndResidue classedBoth = null;
    if (classed != null && next.classed != null) {
      requireSame("classes", classesOf(classed), classesOf(next.classed));
      classedBoth = classed.followedBy(next.classed, shift);
    }
    return new Snapshot(
        method,
        first,
        Math.addExact(samples, next.samples),
        missing + next.missing,
        false,
        exact.followedBy(next.exact, shift),
        classedBoth);
  }

  public Snapshot repeated(long times) {
    Checks.between(
        "the number of repeats", times, 1, (Long.MAX_VALUE - first) / Math.max(1, samples));
    requireJoinable();
    if (times == 1) {
      return this;
    }
    return new Snapshot(
        method,
        first,
        samples * times,
        missing * times,
        false,
        exact.repeated(times, samples),
        classed == null ? null : classed.repeated(times, samples));
  }

  /** Returns the count without the cycles that a sink has received. */
  public Snapshot withoutClosed() {
    return new Snapshot(method, first, samples, missing, forced, exact.withoutClosed(), null);
  }

  /** Returns a count like this of a range of missing samples, which is a gap unless it is empty. */
  public Snapshot missingBetween(long from, long to) {
    boolean gap = to > from;
    return new Snapshot(
        method,
        from,
        to - from,
        to - from,
        false,
        exact.withoutSamples(gap),
        classed == null ? null : classed.withoutSamples(gap));
  }

  /** Returns the same cycles, in a size that does not depend on the number of gaps. */
  public Snapshot settled() {
    return new Snapshot(
        method,
        first,
        samples,
        missing,
        forced,
        exact.withInnerSettled(),
        classed == null ? null : classed.withInnerSettled());
  }

  /** Returns what closed the cycles. Only four-point counts can be joined. */
  public CountingMethod rule() {
    return classed != null ? classed.rule() : exact.rule();
  }

  private void requireJoinable() {
    if (forced) {
      throw new IllegalStateException(
          "a count with a forced reversal cannot be joined or repeated: it may have lost ranges");
    }
    CountingMethod rule = rule();
    if (rule != CountingMethod.FOUR_POINT) {
      throw new IllegalStateException(
          ("cycles listed by method " + rule + " cannot be joined or repeated; count by the")
              + (" four-point method, and ask the result for spectrum(" + rule.name() + ", mode)"));
    }
  }

  private static Classes classesOf(ClosedAndResidue counted) {
    return Objects.requireNonNull(counted.closed().cells()).classes();
  }

  private static void requireSame(String what, Object ours, Object theirs) {
    if (!ours.equals(theirs)) {
      throw new IllegalArgumentException(
          "counts with different " + what + " cannot be joined: " + ours + " and " + theirs);
    }
  }
}
