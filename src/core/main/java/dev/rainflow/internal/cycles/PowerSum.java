package dev.rainflow.internal.cycles;

/** Σ count · range^m, held as sum · reference^m so that it neither overflows nor vanishes. */
public record PowerSum(double m, double reference, double sum) {
  private static final int MAX_MULTIPLIED = 64;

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
    return isZero() ? 0 : sum * powerOfRatio(reference, other, m);
  }

  public double dividedBy(PowerSum other) {
    return other.isZero() ? Double.NaN : relativeTo(other.reference) / other.sum;
  }

  /** Working from the largest range gives a lone cycle's load without rounding. */
  public double equivalentLoad(double largest, double neq) {
    if (isZero()) {
      return 0;
    }
    double relative = sum / powerOfRatio(largest, reference, m);
    double factor = Math.pow(relative / neq, 1 / m);
    double load =
        isNormal(relative / neq) && isNormal(factor)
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

  private static boolean isNormal(double value) {
    return value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE;
  }

  private static double powerOfRatio(double a, double b, double m) {
    double ratio = a / b;
    if (!isNormal(ratio)) {
      return Math.exp(m * (Math.log(a) - Math.log(b)));
    }
    int whole = (int) m;
    if (whole != m || whole > MAX_MULTIPLIED) {
      return Math.pow(ratio, m);
    }
    double power = 1;
    for (; whole > 0; whole >>= 1, ratio *= ratio) {
      power *= (whole & 1) != 0 ? ratio : 1;
    }
    return power;
  }

  /** Carries what rounding loses, so that the error does not grow with the number of terms. */
  static final class Builder {
    private final double m;
    private final double largest;
    private double sum;
    private double carry;

    Builder(double m, double largest) {
      this.m = m;
      this.largest = largest;
    }

    public void add(double range, double count) {
      addTerm(count * powerOfRatio(range, largest, m));
    }

    /** Takes a part of the sum, relative to the largest range. */
    void addTerm(double part) {
      double term = part - carry;
      double next = sum + term;
      carry = (next - sum) - term;
      sum = next;
    }

    PowerSum build() {
      return new PowerSum(m, largest, sum);
    }
  }
}
