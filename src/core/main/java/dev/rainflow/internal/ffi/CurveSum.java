package dev.rainflow.internal.ffi;

import dev.rainflow.internal.stubs.rfc_damage;
import dev.rainflow.internal.stubs.rfc_h;
import dev.rainflow.internal.stubs.rfc_sn_line;
import java.util.List;

/** The damage of unordered pairs on an S-N curve, summed by rfc_add_damage. */
public final class CurveSum {
  /** An rfc_sn_line. */
  public record Line(double slope, double range, double cycles, double bottom) {}

  /** An rfc_damage, and its lines after it. */
  private final StructImage structs;

  private final int lineCount;

  /** Each range is multiplied by the scale, and then by the factor. */
  public CurveSum(List<Line> lines, double scale, double factor) {
    lineCount = lines.size();
    structs = new StructImage(rfc_damage.sizeof() + lineCount * rfc_sn_line.sizeof());
    structs.setDouble(rfc_damage.scale$offset(), scale);
    structs.setDouble(rfc_damage.factor$offset(), factor);
    for (int i = 0; i < lineCount; i++) {
      Line line = lines.get(i);
      long start = rfc_damage.sizeof() + i * rfc_sn_line.sizeof();
      structs.setDouble(start + rfc_sn_line.slope$offset(), line.slope());
      structs.setDouble(start + rfc_sn_line.range$offset(), line.range());
      structs.setDouble(start + rfc_sn_line.cycles$offset(), line.cycles());
      structs.setDouble(start + rfc_sn_line.bottom$offset(), line.bottom());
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
    structs.setDouble(rfc_damage.sum$offset(), 0);
    structs.setDouble(rfc_damage.carry$offset(), 0);
    structs.setInt(rfc_damage.kernel$offset(), pairs.kernel());
    structs.store(scratch.curve, 0, structs.byteSize());
    int status =
        rfc_h.rfc_add_damage(
            scratch.curve, pairs.data(), count, lineCount, scratch.curveLines, scratch.work);
    structs.load(scratch.curve, 0, rfc_damage.sizeof());
    return NativeCodes.checked(status) == rfc_h.RFC_OK()
        ? structs.getDouble(rfc_damage.sum$offset()) + structs.getDouble(rfc_damage.carry$offset())
        : Double.POSITIVE_INFINITY;
  }
}
