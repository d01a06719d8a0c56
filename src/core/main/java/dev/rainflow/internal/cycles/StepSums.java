package dev.rainflow.internal.cycles;

import dev.rainflow.internal.math.CompensatedSum;
import dev.rainflow.internal.math.Powers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sums the steps of a residue straight from its values. A long decay leaves millions, which as a
 * list of cycles would cost ten times the count itself.
 */
public final class StepSums {
  private static final int BATCH = 512;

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
    return new CycleSummary(totals, sums, List.of(), null, null, null);
  }

  private static PowerSum sum(
      double[] values, double count, double gate, double m, double largest) {
    CompensatedSum total = new CompensatedSum();
    double[] ranges = new double[Math.min(BATCH, values.length)];
    double[] counts = new double[ranges.length];
    for (int first = 0; first + 1 < values.length; first += BATCH) {
      int size = Math.min(BATCH, values.length - 1 - first);
      // The compiler vectorises only a loop whose arrays share their index.
      System.arraycopy(values, first, ranges, 0, size);
      System.arraycopy(values, first + 1, counts, 0, size);
      for (int i = 0; i < size; i++) {
        ranges[i] = Math.abs(counts[i] - ranges[i]);
      }
      Arrays.fill(counts, count);
      for (int i = 0; i < size && gate > 0; i++) {
        counts[i] = ranges[i] > gate ? count : 0;
      }
      total.add(Powers.sum(ranges, counts, size, largest, m));
    }
    return new PowerSum(m, largest, total.value());
  }
}
