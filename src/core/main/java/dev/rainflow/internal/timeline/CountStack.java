package dev.rainflow.internal.timeline;

import dev.rainflow.internal.count.Snapshot;
import dev.rainflow.internal.cycles.CycleList;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a timeline: the count of a range of positions. Immutable.
 *
 * <p>It is a stack of counts, each less than half as long as the one below, as in pairwise
 * summation. Joining each block to the whole would copy a long residue or cycle list every time,
 * and let rounding grow with the number of blocks.
 */
final class CountStack {
  private final @Nullable CountStack below;
  private final Snapshot top;
  private final long from;
  private final boolean hasHoles;
  private final long residueBound;
  private final long listedCycles;

  private CountStack(@Nullable CountStack below, Snapshot top, boolean hasHoles) {
    this.below = below;
    this.top = top;
    this.hasHoles = hasHoles;
    CycleList cycles = top.exact().closed().list();
    from = below == null ? top.first() : below.from;
    residueBound = top.exact().residueSize() + (below == null ? 0 : below.residueBound);
    listedCycles = (cycles == null ? 0 : cycles.size()) + (below == null ? 0 : below.listedCycles);
  }

  static CountStack of(Snapshot count, boolean hasHoles) {
    return new CountStack(null, count, hasHoles);
  }

  long from() {
    return from;
  }

  long to() {
    return top.first() + top.samples();
  }

  long length() {
    return to() - from;
  }

  /** Returns whether some of its positions, which it cannot name, may never have been seen. */
  boolean hasHoles() {
    return hasHoles;
  }

  /** Returns at least the size of its residue: joining the stack may close more cycles. */
  long residueBound() {
    return residueBound;
  }

  long listedCycles() {
    return listedCycles;
  }

  /** Returns whether every position from its start to the other's end has been seen. */
  boolean runsInto(CountStack next) {
    return to() == next.from && !hasHoles && !next.hasHoles;
  }

  /** Returns this and a later piece as one. What lies between them becomes a gap. */
  CountStack followedBy(CountStack next) {
    CountStack start = next.from == to() ? this : pushed(top.missingBetween(to(), next.from), true);
    return next.onto(start);
  }

  Snapshot count() {
    Snapshot count = top;
    for (CountStack piece = below; piece != null; piece = piece.below) {
      count = piece.top.followedBy(count);
    }
    return count;
  }

  /** Returns it without the residues that lie between gaps. */
  CountStack settled() {
    CountStack settledBelow = below == null ? null : below.settled();
    return new CountStack(settledBelow, top.settled(), hasHoles);
  }

  private CountStack onto(CountStack start) {
    return (below == null ? start : below.onto(start)).pushed(top, hasHoles);
  }

  private CountStack pushed(Snapshot next, boolean holes) {
    Snapshot joined = next;
    CountStack rest = this;
    for (; rest != null && rest.top.samples() / 2 <= joined.samples(); rest = rest.below) {
      joined = rest.top.followedBy(joined);
    }
    return new CountStack(rest, joined, hasHoles || holes);
  }
}
