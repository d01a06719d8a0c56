package dev.rainflow.internal.feed;

import dev.rainflow.internal.ffi.Residue;
import java.util.ArrayList;
import java.util.List;

/** The residues of the stretches that gaps have ended. */
final class EndedStretches {
  private final List<Residue> ended = new ArrayList<>();
  private long size;

  /** The first is kept even without a step, since a join needs to know how the count begins. */
  void end(Residue residue) {
    if (ended.isEmpty() || residue.size() > 1) {
      ended.add(residue);
      size += residue.size();
    }
  }

  List<Residue> with(Residue current) {
    List<Residue> all = new ArrayList<>(ended);
    all.add(current);
    return all;
  }

  long size() {
    return size;
  }

  void clear() {
    ended.clear();
    size = 0;
  }
}
