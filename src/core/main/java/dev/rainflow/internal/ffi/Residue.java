package dev.rainflow.internal.ffi;

import org.jspecify.annotations.Nullable;

/** The residue of one stretch. Nobody changes the arrays. */
public final class Residue {
  private final double[] values;
  private final long @Nullable [] positions;

  public Residue(double[] values, long @Nullable [] positions) {
    this.values = values;
    this.positions = positions;
  }

  public int size() {
    return values.length;
  }

  public double[] values() {
    return values;
  }

  public long @Nullable [] positions() {
    return positions;
  }

  public Residue shifted(long shift) {
    if (positions == null || shift == 0) {
      return this;
    }
    long[] moved = positions.clone();
    for (int i = 0; i < moved.length; i++) {
      moved[i] += shift;
    }
    return new Residue(values, moved);
  }
}
