package dev.rainflow.internal.ffi;

import dev.rainflow.internal.stubs.rfc_damage;
import dev.rainflow.internal.stubs.rfc_h;
import dev.rainflow.internal.stubs.rfc_sn_line;
import java.lang.foreign.MemorySegment;
import java.util.List;

/** The damage of unordered pairs on an S-N curve, summed by rfc_add_damage. */
public final class CurveSum {
  /** An rfc_sn_line. */
  public record Line(double slope, double range, double cycles, double bottom) {}

  /** The structs are built on the heap, and copied to the scratch for each call. */
  private final MemorySegment structs;

  private final int lineCount;

  /** Each range is multiplied by the scale, and then by the factor. */
  public CurveSum(List<Line> lines, double scale, double factor) {
    lineCount = lines.size();
    long bytes = rfc_damage.sizeof() + lineCount * rfc_sn_line.sizeof();
    structs = MemorySegment.ofArray(new long[(int) (bytes / Long.BYTES)]);
    rfc_damage.scale(structs, scale);
    rfc_damage.factor(structs, factor);
    for (int i = 0; i < lineCount; i++) {
      Line line = lines.get(i);
      MemorySegment struct = rfc_sn_line.asSlice(structs.asSlice(rfc_damage.sizeof()), i);
      rfc_sn_line.slope(struct, line.slope());
      rfc_sn_line.range(struct, line.range());
      rfc_sn_line.cycles(struct, line.cycles());
      rfc_sn_line.bottom(struct, line.bottom());
    }
  }

  /** Returns whether the scratch has room for a curve of so many lines. */
  public static boolean takes(int lines) {
    return lines <= Scratch.MAX_CURVE_LINES;
  }

  /** Returns the damage of a batch that is on loan, or infinity if that overflows. */
  public double damage(PairView pairs) {
    int count = pairs.size();
    Scratch scratch = pairs.scratch();
    MemorySegment damage = scratch.curve;
    MemorySegment.copy(structs, 0, damage, 0, structs.byteSize());
    rfc_damage.kernel(damage, pairs.kernel());
    int status =
        rfc_h.rfc_add_damage(
            damage, pairs.data(), count, lineCount, scratch.curveLines, scratch.work);
    return NativeCodes.checked(status) == rfc_h.RFC_OK()
        ? rfc_damage.sum(damage) + rfc_damage.carry(damage)
        : Double.POSITIVE_INFINITY;
  }
}
