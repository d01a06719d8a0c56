package dev.rainflow.internal.math;

/**
 * Powers of ranges, relative to a reference so that they neither overflow nor vanish. A whole
 * exponent is multiplied out, since Math.pow would take longer than all the counting.
 */
public final class Powers {
  private static final int MAX_MULTIPLIED = 64;

  private Powers() {}

  /** Returns (range / reference)^m. */
  public static double ofRatio(double range, double reference, double m) {
    double ratio = range / reference;
    if (!isNormal(ratio)) {
      return Math.exp(m * (Math.log(range) - Math.log(reference)));
    }
    if (!isMultiplied(m)) {
      return Math.pow(ratio, m);
    }
    double power = 1;
    for (int bits = (int) m; bits > 0; bits >>= 1, ratio *= ratio) {
      power *= (bits & 1) != 0 ? ratio : 1;
    }
    return power;
  }

  /**
   * Returns Σ count · (range / reference)^m of a short block, and overwrites both arrays. One
   * operation a loop lets the compiler use the vector unit.
   */
  public static double sum(double[] ranges, double[] counts, int size, double reference, double m) {
    if (isMultiplied(m)) {
      for (int i = 0; i < size; i++) {
        ranges[i] /= reference;
      }
      for (int bits = (int) m; bits > 0; bits >>= 1) {
        if ((bits & 1) != 0) {
          multiply(counts, ranges, size);
        }
        if (bits > 1) {
          multiply(ranges, ranges, size);
        }
      }
    } else {
      for (int i = 0; i < size; i++) {
        counts[i] *= ofRatio(ranges[i], reference, m);
      }
    }
    // Four sums, since each addition must wait for the one before it.
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < size; i += 4) {
      a += counts[i];
      b += counts[i + 1];
      c += counts[i + 2];
      d += counts[i + 3];
    }
    for (; i < size; i++) {
      a += counts[i];
    }
    return (a + b) + (c + d);
  }

  /** Returns whether a value is positive and finite, and has all its digits. */
  public static boolean isNormal(double value) {
    return value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE;
  }

  private static boolean isMultiplied(double m) {
    return m == (int) m && m <= MAX_MULTIPLIED;
  }

  private static void multiply(double[] products, double[] factors, int size) {
    for (int i = 0; i < size; i++) {
      products[i] *= factors[i];
    }
  }
}
