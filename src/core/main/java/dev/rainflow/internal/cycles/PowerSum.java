package dev.rainflow.internal.cycles;

import dev.rainflow.internal.math.CompensatedSum;
import dev.rainflow.internal.math.Powers;

/** Σ count · range^m, held as sum · reference^m so that it neither overflows nor vanishes. */
public record PowerSum(double m, double reference, double sum) {

  static PowerSum of(CycleList cycles, double m, double largest) {
    Builder builder = new Builder(m, largest);
    for (CycleRun run : cycles.runs()) {
      for (int i = 0; i < run.size(); i++) {
        builder.add(run.range(i), run.count(i));
      }
    }
    return builder.build();
  }

  public boolean isZero() {
    return sum == 0;
  }

  /** Returns Σ count · (range / other)^m. */
  public double relativeTo(double other) {
    return isZero() ? 0 : sum * Powers.ofRatio(reference, other, m);
  }

  public double dividedBy(PowerSum other) {
    return other.isZero() ? Double.NaN : relativeTo(other.reference) / other.sum;
  }

  /** Working from the largest range gives a lone cycle's load without rounding. */
  public double equivalentLoad(double largest, double neq) {
    if (isZero()) {
      return 0;
    }
    double relative = sum / Powers.ofRatio(largest, reference, m);
    double factor = Math.pow(relative / neq, 1 / m);
    double load =
        Powers.isNormal(relative / neq) && Powers.isNormal(factor)
            ? largest * factor
            : Math.exp(Math.log(largest) + (Math.log(relative) - Math.log(neq)) / m);
    if (!Double.isFinite(load)) {
      throw new ArithmeticException(
          "the load for m = " + m + " and Neq = " + neq + " is too large for a double");
    }
    return load;
  }

  PowerSum plus(PowerSum other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    double common = Math.max(reference, other.reference);
    return new PowerSum(m, common, relativeTo(common) + other.relativeTo(common));
  }

  PowerSum transformed(double weight, double factor) {
    return new PowerSum(m, reference * Math.abs(factor), sum * weight);
  }

  /** Sums ranges of which none exceeds the largest. */
  static final class Builder {
    private final double m;
    private final double largest;
    private final CompensatedSum sum = new CompensatedSum();

    Builder(double m, double largest) {
      this.m = m;
      this.largest = largest;
    }

    void add(double range, double count) {
      sum.add(count * Powers.ofRatio(range, largest, m));
    }

    PowerSum build() {
      return new PowerSum(m, largest, sum.value());
    }
  }
}
