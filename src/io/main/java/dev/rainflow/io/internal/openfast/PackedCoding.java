package dev.rainflow.io.internal.openfast;

import dev.rainflow.io.internal.binary.Coding;
import org.jspecify.annotations.Nullable;

/** Value = (stored - offset) / scale. A product with 1 / scale would round differently. */
record PackedCoding(Coding stored, double scale, double offset) implements Coding.Converted {
  @Override
  public @Nullable String whyMissing() {
    return Double.isFinite(scale) && scale != 0
        ? null
        : "OpenFAST lost the whole channel, since it held NaN or infinity; the run may have diverged";
  }

  @Override
  public void convert(double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = (values[i] - offset) / scale;
    }
  }
}
