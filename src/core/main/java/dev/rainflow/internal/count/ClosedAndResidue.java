package dev.rainflow.internal.count;

import dev.rainflow.CountingMethod;
import dev.rainflow.ResidueMode;
import dev.rainflow.internal.cycles.CycleList;
import dev.rainflow.internal.cycles.CycleSummary;
import dev.rainflow.internal.cycles.StepSums;
import dev.rainflow.internal.ffi.Residue;
import dev.rainflow.internal.math.Repetition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Closed cycles and what they left. Immutable.
 *
 * @param rule what closed the cycles. A four-point count also gives the other methods' totals
 * @param residues one for each stretch. The first or last is empty if a gap lies at that end
 * @param settled what further residues add, which lay between the first and the last
 */
public record ClosedAndResidue(
    CountingMethod rule,
    double gate,
    CycleSummary closed,
    List<Residue> residues,
    @Nullable SettledResidues settled) {
  public ClosedAndResidue(
      CountingMethod rule, double gate, CycleSummary closed, List<Residue> residues) {
    this(rule, gate, closed, residues, null);
  }

  public long residueSize() {
    long size = 0;
    for (Residue residue : residues) {
      size += residue.size();
    }
    return size;
  }

  public double[] residueValues() {
    double[] values = new double[Math.toIntExact(residueSize())];
    int filled = 0;
    for (Residue residue : residues) {
      System.arraycopy(residue.values(), 0, values, filled, residue.size());
      filled += residue.size();
    }
    return values;
  }

  /** Applies another method once, to the four-point residue, which gives that method's totals. */
  public ClosedAndResidue under(CountingMethod method) {
    if (!needsRecount(method)) {
      return this;
    }
    try (ResidueCounter work = new ResidueCounter(longestResidue(), gate)) {
      List<Residue> left = new ArrayList<>();
      for (Residue residue : residues) {
        left.add(work.count(method, List.of(residue)));
      }
      return new ClosedAndResidue(method, gate, closed.plus(work.closed()), left);
    }
  }

  /** Returns all cycles but the closed ones. */
  public CycleSummary ofResidues(CountingMethod method, ResidueMode mode) {
    return plusSettled(CycleSummary.of(residueCycles(method, mode)), method, mode);
  }

  private CycleList residueCycles(CountingMethod method, ResidueMode mode) {
    boolean recount = needsRecount(method);
    try (ResidueCounter work = new ResidueCounter(longestResidue(), gate)) {
      for (Residue residue : residues) {
        work.treat(mode, recount ? work.count(method, List.of(residue)) : residue);
      }
      return work.closed();
    }
  }

  public CycleSummary treated(CountingMethod method, ResidueMode mode) {
    boolean stepwise = mode == ResidueMode.HALF_CYCLES || mode == ResidueMode.FULL_CYCLES;
    CycleSummary all = plusSettled(closed, method, mode);
    if (!stepwise || method != rule || !closed.hasOnlySums()) {
      return all.plus(residueCycles(method, mode));
    }
    for (Residue residue : residues) {
      all =
          all.plus(
              StepSums.of(
                  residue.values(),
                  mode == ResidueMode.HALF_CYCLES ? 0.5 : 1,
                  gate,
                  closed.sums()));
    }
    return all;
  }

  ClosedAndResidue followedBy(ClosedAndResidue next, long shift) {
    Residue end = residues.getLast();
    Residue start = next.residues.getFirst().shifted(shift);
    try (ResidueCounter work = new ResidueCounter((long) end.size() + start.size(), gate)) {
      List<Residue> joined = new ArrayList<>(residues.subList(0, residues.size() - 1));
      joined.add(work.count(rule, List.of(end, start)));
      for (Residue residue : next.residues.subList(1, next.residues.size())) {
        joined.add(residue.shifted(shift));
      }
      CycleSummary both = closed.plus(next.closed.shifted(shift));
      return new ClosedAndResidue(
          rule, gate, both.plus(work.closed()), joined, settledPlus(next.settled));
    }
  }

  /** Returns the count of nothing, or of a gap alone, in the same forms. */
  ClosedAndResidue withoutSamples(boolean gap) {
    Residue none = new Residue(new double[0], closed.list() == null ? null : new long[0]);
    return new ClosedAndResidue(
        rule, gate, closed.times(0), gap ? List.of(none, none) : List.of(none));
  }

  /**
   * Returns it with the first and last residue alone. Beside a list, the others take little room.
   */
  ClosedAndResidue withInnerSettled() {
    if (residues.size() <= 2 || closed.list() != null) {
      return this;
    }
    List<Residue> inner =
        residues.subList(1, residues.size() - 1).stream().filter(each -> each.size() > 0).toList();
    SettledResidues more =
        inner.isEmpty()
            ? null
            : SettledResidues.of(new ClosedAndResidue(rule, gate, closed.times(0), inner));
    List<Residue> ends = List.of(residues.getFirst(), residues.getLast());
    return new ClosedAndResidue(rule, gate, closed, ends, settledPlus(more));
  }

  private @Nullable SettledResidues settledPlus(@Nullable SettledResidues more) {
    return settled == null ? more : more == null ? settled : settled.plus(more);
  }

  private CycleSummary plusSettled(CycleSummary cycles, CountingMethod method, ResidueMode mode) {
    return settled == null ? cycles : cycles.plus(settled.under(method, mode));
  }

  /** Returns the residues alone, with an empty list for the cycles that they go on to close. */
  ClosedAndResidue withoutClosed() {
    return new ClosedAndResidue(rule, gate, CycleSummary.of(CycleList.of(List.of())), residues);
  }

  /** N repeats hold N times the closed cycles, N − 1 joints that close the same, and a residue. */
  ClosedAndResidue repeated(long times, long samples) {
    if (residues.size() > 1) {
      throw new IllegalStateException(
          "a signal with gaps cannot be repeated, since what joins its stretches is unknown");
    }
    Residue residue = residues.getFirst();
    CycleList joint;
    try (ResidueCounter work = new ResidueCounter(2L * residue.size(), gate)) {
      work.count(rule, List.of(residue, residue.shifted(samples)));
      joint = work.closed().transformed(Repetition.joints(times), 1, 0);
    }
    try (ResidueCounter work = new ResidueCounter(2L * residue.size(), gate)) {
      Residue left = work.count(rule, List.of(residue, residue.shifted((times - 1) * samples)));
      return new ClosedAndResidue(
          rule, gate, closed.times((double) times).plus(joint), List.of(left));
    }
  }

  private boolean needsRecount(CountingMethod method) {
    if (method != rule && rule != CountingMethod.FOUR_POINT) {
      throw new IllegalStateException(
          ("cycles listed by method " + rule + " do not give those of " + method)
              + "; count by the four-point method, which gives all");
    }
    return method != rule;
  }

  private int longestResidue() {
    int longest = 0;
    for (Residue residue : residues) {
      longest = Math.max(longest, residue.size());
    }
    return longest;
  }
}
