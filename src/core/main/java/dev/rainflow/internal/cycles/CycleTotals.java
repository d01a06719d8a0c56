package dev.rainflow.internal.cycles;

import dev.rainflow.CycleBatch;

/**
 * What every count knows about its cycles, whatever else it keeps.
 *
 * @param largestCount the count of the cycle with the largest range
 */
public record CycleTotals(double cycles, double largest, double largestCount) {
  static final CycleTotals NONE = new CycleTotals(0, 0, 0);

  static CycleTotals of(CycleList list) {
    Builder builder = new Builder();
    for (CycleRun run : list.runs()) {
      builder.add(run);
    }
    return builder.snapshot();
  }

  CycleTotals plus(CycleTotals other) {
    boolean theirs =
        other.largest > largest || (other.largest == largest && other.largestCount > largestCount);
    CycleTotals top = theirs ? other : this;
    return new CycleTotals(cycles + other.cycles, top.largest, top.largestCount);
  }

  CycleTotals transformed(double weight, double factor) {
    return weight == 0
        ? NONE
        : new CycleTotals(cycles * weight, largest * Math.abs(factor), largestCount * weight);
  }

  public static final class Builder {
    private double cycles;
    private double largest;
    private double largestCount;

    public void add(CycleBatch batch) {
      double sum = 0;
      for (int i = 0, size = batch.size(); i < size; i++) {
        double range = batch.range(i);
        double count = batch.count(i);
        sum += count;
        if (range >= largest) {
          largestCount = range > largest ? count : Math.max(count, largestCount);
          largest = range;
        }
      }
      cycles += sum;
    }

    public void addSmaller(int fullCycles) {
      cycles += fullCycles;
    }

    public double largest() {
      return largest;
    }

    public CycleTotals snapshot() {
      return new CycleTotals(cycles, largest, largestCount);
    }
  }
}
