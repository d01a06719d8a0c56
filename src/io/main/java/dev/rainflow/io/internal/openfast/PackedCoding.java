package dev.rainflow.io.internal.openfast;

import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.column.SampleColumn;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Value = (stored - offset) / scale. A product with 1 / scale would round differently. */
record PackedCoding(Coding stored, double scale, double offset) implements Coding {
  /** Up to here, integers less the offset differ by more than a division rounds. */
  private static final double LARGEST_USUAL = 0x1p40;

  @Override
  public int bytes() {
    return stored.bytes();
  }

  @Override
  public @Nullable String whyMissing() {
    return Double.isFinite(scale) && scale != 0
        ? null
        : "OpenFAST lost the whole channel, since it held NaN or infinity; the run may have diverged";
  }

  @Override
  public void decode(MemorySegment values, int count, SampleColumn into) {
    stored.decode(values, count, into);
    double size = Math.abs(scale);
    if (Math.abs(offset) < LARGEST_USUAL && size >= Float.MIN_VALUE && size <= Float.MAX_VALUE) {
      into.scale(count, 1, -offset);
      into.divide(scale);
      return;
    }
    double[] numbers = into.editable(count);
    for (int i = 0; i < count; i++) {
      numbers[i] = (numbers[i] - offset) / scale;
    }
  }
}
