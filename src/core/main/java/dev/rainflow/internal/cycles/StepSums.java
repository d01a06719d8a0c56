package dev.rainflow.internal.cycles;

import java.util.ArrayList;
import java.util.List;

/**
 * Sums the steps of a residue straight from its values. A long decay leaves millions, which as a
 * list of cycles would cost ten times the count itself.
 */
public final class StepSums {
  private static final int BATCH = 512;
  private static final int MAX_MULTIPLIED = 64;

  private StepSums() {}

  /**
   * Returns the steps above the gate, each with the given count, for the exponents of a summary.
   */
  public static CycleSummary of(double[] values, double count, double gate, List<PowerSum> like) {
    double largest = 0;
    for (int i = 1; i < values.length; i++) {
      double range = Math.abs(values[i] - values[i - 1]);
      if (range > largest) {
        largest = range;
      }
    }
    long passed = Math.max(0, values.length - 1);
    for (int i = 1; i < values.length && gate > 0; i++) {
      passed -= Math.abs(values[i] - values[i - 1]) > gate ? 0 : 1;
    }
    CycleTotals totals =
        passed == 0 ? CycleTotals.NONE : new CycleTotals(count * (double) passed, largest, count);
    List<PowerSum> sums = new ArrayList<>();
    for (PowerSum sum : like) {
      sums.add(
          passed == 0 ? new PowerSum(sum.m(), 0, 0) : sum(values, count, gate, sum.m(), largest));
    }
    return new CycleSummary(totals, sums, null, null, null);
  }

  private static PowerSum sum(
      double[] values, double count, double gate, double m, double largest) {
    PowerSum.Builder total = new PowerSum.Builder(m, largest);
    if (m != (int) m || m > MAX_MULTIPLIED) {
      for (int i = 1; i < values.length; i++) {
        double range = Math.abs(values[i] - values[i - 1]);
        total.add(range, range > gate ? count : 0);
      }
      return total.build();
    }
    double[] ratios = new double[Math.min(BATCH, values.length)];
    double[] powers = new double[ratios.length];
    for (int first = 0; first + 1 < values.length; first += BATCH) {
      int size = Math.min(BATCH, values.length - 1 - first);
      System.arraycopy(values, first, ratios, 0, size);
      System.arraycopy(values, first + 1, powers, 0, size);
      total.addTerm(count * sumOfPowers(ratios, powers, size, gate, (int) m, largest));
    }
    return total.build();
  }

  /** Takes the steps' two ends. One operation a loop lets the compiler use the vector unit. */
  private static double sumOfPowers(
      double[] ratios, double[] powers, int size, double gate, int m, double largest) {
    for (int i = 0; i < size && gate > 0; i++) {
      powers[i] = Math.abs(powers[i] - ratios[i]) > gate ? powers[i] : ratios[i];
    }
    for (int i = 0; i < size; i++) {
      ratios[i] = Math.abs(powers[i] - ratios[i]) / largest;
    }
    System.arraycopy(ratios, 0, powers, 0, size);
    for (int bit = Integer.highestOneBit(m) >> 1; bit > 0; bit >>= 1) {
      multiply(powers, powers, size);
      if ((m & bit) != 0) {
        multiply(powers, ratios, size);
      }
    }
    // Four sums, since each addition must wait for the one before it.
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < size; i += 4) {
      a += powers[i];
      b += powers[i + 1];
      c += powers[i + 2];
      d += powers[i + 3];
    }
    for (; i < size; i++) {
      a += powers[i];
    }
    return (a + b) + (c + d);
  }

  private static void multiply(double[] products, double[] factors, int size) {
    for (int i = 0; i < size; i++) {
      products[i] *= factors[i];
    }
  }
}
