package dev.rainflow.io.internal.openfast;

import dev.rainflow.io.internal.binary.Coding;

/** Value = (stored - offset) / scale. A product with 1 / scale would round differently. */
record PackedCoding(Coding stored, double scale, double offset) implements Coding.Converted {
  /** A scale and an offset that are both NaN stand for a channel of zeros. */
  static Coding of(Coding stored, double scale, double offset) {
    return Double.isNaN(scale) && Double.isNaN(offset)
        ? new Coding.Scaled(stored, 0, 0)
        : new PackedCoding(stored, scale, offset);
  }

  @Override
  public void convert(double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = (values[i] - offset) / scale;
    }
  }
}
