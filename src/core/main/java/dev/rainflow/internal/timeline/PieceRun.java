package dev.rainflow.internal.timeline;

import dev.rainflow.internal.codec.StoredCount;
import dev.rainflow.internal.count.Snapshot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Pieces that touch, which a merge takes or passes over as one. A piece with holes is alone. */
record PieceRun(List<CountStack> pieces) {
  /** A stretch comes before those that it can stand in for. */
  private static final Comparator<PieceRun> ORDER =
      Comparator.comparingLong(PieceRun::from)
          .thenComparingLong(stretch -> -stretch.to())
          .thenComparing(PieceRun::hasHoles);

  /**
   * Returns the pieces of two timelines in order, without those that the other holds too.
   *
   * @throws IllegalArgumentException if counts cannot tell what both hold
   */
  static List<CountStack> union(Collection<CountStack> ours, Collection<CountStack> theirs) {
    List<PieceRun> all = of(ours);
    all.addAll(of(theirs));
    all.sort(ORDER);
    List<CountStack> union = new ArrayList<>();
    PieceRun taken = null;
    for (PieceRun stretch : all) {
      if (taken == null || taken.to() <= stretch.from()) {
        union.addAll(stretch.pieces);
        taken = stretch;
      } else {
        taken.requireHolds(stretch);
      }
    }
    return union;
  }

  private static List<PieceRun> of(Collection<CountStack> pieces) {
    List<PieceRun> stretches = new ArrayList<>();
    for (CountStack piece : pieces) {
      if (stretches.isEmpty() || !stretches.getLast().pieces.getLast().runsInto(piece)) {
        stretches.add(new PieceRun(new ArrayList<>()));
      }
      stretches.getLast().pieces.add(piece);
    }
    return stretches;
  }

  private void requireHolds(PieceRun other) {
    if (other.to() > to()) {
      throw new IllegalArgumentException(
          ("the counts of " + this + " and of " + other + " overlap in part, and counts cannot be")
              + " cut; add the samples of both to one timeline");
    }
    if (hasHoles() && !StoredCount.areEqual(count(), other.count())) {
      throw new IllegalArgumentException(
          ("the count of " + this + " has settled holes or missing samples, so it may or may not")
              + (" hold " + other + "; merge them before their holes are settled"));
    }
  }

  private Snapshot count() {
    return pieces.stream().reduce(CountStack::followedBy).orElseThrow().count().settled();
  }

  private long from() {
    return pieces.getFirst().from();
  }

  private long to() {
    return pieces.getLast().to();
  }

  private boolean hasHoles() {
    return pieces.getFirst().hasHoles();
  }

  @Override
  public String toString() {
    return "positions " + from() + " to " + (to() - 1);
  }
}
