package dev.rainflow.internal.count;

import dev.rainflow.CountingMethod;
import dev.rainflow.ResidueMode;
import dev.rainflow.internal.cycles.CycleList;
import dev.rainflow.internal.ffi.CycleBuffer;
import dev.rainflow.internal.ffi.NativeCodes;
import dev.rainflow.internal.ffi.NativeLibrary;
import dev.rainflow.internal.ffi.PointBuffer;
import dev.rainflow.internal.ffi.Residue;
import dev.rainflow.internal.ffi.Scratch;
import dev.rainflow.internal.stubs.rfc_h;
import java.lang.foreign.Arena;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Has the C core join and treat residues, and collects the cycles that this closes. */
final class ResidueCounter implements AutoCloseable {
  private final double gate;
  private final @Nullable Scratch scratch;
  private final @Nullable Arena arena;
  private final PointBuffer points;
  private final CycleBuffer cycles;
  private final CycleList.Builder closed = new CycleList.Builder();

  /** Makes room for histories of up to so many points. */
  @SuppressWarnings("MustBeClosedChecker") // close() does.
  ResidueCounter(long longest, double gate) {
    NativeLibrary.require();
    this.gate = gate;
    if (2 * longest <= Scratch.POINT_CAPACITY) {
      scratch = Scratch.borrow();
      arena = null;
      points = scratch.points;
      cycles = scratch.cycles;
    } else {
      scratch = null;
      arena = Arena.ofConfined();
      try {
        points = new PointBuffer(arena, 2 * longest);
        cycles = new CycleBuffer(arena, longest);
      } catch (OutOfMemoryError e) {
        arena.close();
        throw e;
      }
    }
  }

  /** Counts residues laid end to end, and returns what is left. */
  Residue count(CountingMethod method, List<Residue> history) {
    boolean withPositions = load(history);
    NativeCodes.requireOk(
        rfc_h.rfc_count_points(NativeCodes.of(method), gate, points.struct, cycles.struct));
    closed.add(cycles, withPositions);
    return points.toPoints(withPositions);
  }

  void treat(ResidueMode mode, Residue residue) {
    boolean withPositions = load(List.of(residue));
    NativeCodes.requireOk(
        rfc_h.rfc_treat_residue(NativeCodes.of(mode), gate, points.struct, cycles.struct));
    closed.add(cycles, withPositions);
  }

  CycleList closed() {
    return closed.snapshot();
  }

  @Override
  public void close() {
    if (scratch != null) {
      scratch.close();
    }
    if (arena != null) {
      arena.close();
    }
  }

  /** Returns whether all points have positions. */
  private boolean load(List<Residue> history) {
    points.size(0);
    cycles.clear();
    boolean withPositions = true;
    for (Residue part : history) {
      points.append(part);
      withPositions &= part.positions() != null;
    }
    return withPositions;
  }
}
