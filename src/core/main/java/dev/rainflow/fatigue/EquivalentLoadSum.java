package dev.rainflow.fatigue;

import dev.rainflow.CycleBatch;
import dev.rainflow.CycleSink;
import dev.rainflow.RainflowCount;
import dev.rainflow.ResidueMode;
import dev.rainflow.Spectrum;
import dev.rainflow.internal.Checks;
import dev.rainflow.internal.count.SinkCheck;
import dev.rainflow.internal.cycles.PowerSum;
import dev.rainflow.internal.math.CompensatedSum;
import java.util.Arrays;
import java.util.Objects;

/**
 * Exact damage-equivalent loads of cycles that stream, each corrected for its mean. It is used like
 * a {@link DamageSum}, by one thread at a time.
 */
public final class EquivalentLoadSum implements CycleSink {
  private final MeanStressCorrection correction;
  private final double scale;
  private final double[] exponents;
  private final RangeBlock block;

  /** Each is Σ count · (range / largest)^m, which neither overflows nor vanishes. */
  private final CompensatedSum[] sums;

  private final CompensatedSum cycles = new CompensatedSum();
  private double largest;
  private double largestCount;

  /**
   * Creates an empty sum.
   *
   * @param scale what a sample of 1 is in the unit of the strength and of the loads
   * @param exponents the slopes m that will be asked for; they are copied
   * @throws IllegalArgumentException if the scale is 0 or not finite, or unless there is one slope
   *     or more, each positive and finite
   */
  public EquivalentLoadSum(MeanStressCorrection correction, double scale, double[] exponents) {
    if (exponents.length == 0) {
      throw new IllegalArgumentException("name at least one exponent m");
    }
    Checks.positive("the size of the scale", Math.abs(scale));
    this.correction = Objects.requireNonNull(correction);
    this.scale = scale;
    this.exponents = exponents.clone();
    this.block = new RangeBlock(scale, correction, 1);
    this.sums = new CompensatedSum[exponents.length];
    for (int i = 0; i < sums.length; i++) {
      Checks.positive("m", exponents[i]);
      sums[i] = new CompensatedSum();
    }
  }

  /**
   * Adds cycles, in the samples' unit.
   *
   * @throws ArithmeticException if a mean reaches the strength, or a range overflows. The sum then
   *     holds only some of the cycles, so discard it
   */
  @Override
  public void accept(CycleBatch batch) {
    for (int first = 0; first < batch.size(); first += RangeBlock.LENGTH) {
      cycles.add(block.load(batch, first));
      int top = block.largest();
      raiseLargest(block.range(top), block.count(top));
      for (int i = 0; i < sums.length && largest > 0; i++) {
        sums[i].add(block.powerSum(0, Double.POSITIVE_INFINITY, largest, exponents[i]));
      }
    }
  }

  /**
   * Adds a spectrum's cycles, and returns this sum.
   *
   * @throws IllegalStateException unless they were kept
   * @throws ArithmeticException as {@link #accept} does
   */
  public EquivalentLoadSum add(Spectrum spectrum) {
    spectrum.sendTo(this);
    return this;
  }

  /**
   * Adds another sum so many times, and returns this sum. The other is not changed.
   *
   * @throws IllegalArgumentException if their settings differ, or the weight is negative or not
   *     finite
   */
  public EquivalentLoadSum add(EquivalentLoadSum other, double weight) {
    if (!correction.equals(other.correction)
        || scale != other.scale
        || !Arrays.equals(exponents, other.exponents)) {
      throw new IllegalArgumentException("sums with different settings cannot be merged");
    }
    if (Checks.notNegative("the weight", weight) > 0) {
      cycles.add(weight * other.cycles.value());
      raiseLargest(other.largest, weight * other.largestCount);
      for (int i = 0; i < sums.length; i++) {
        sums[i].add(weight * other.powerSum(exponents[i]).relativeTo(largest));
      }
    }
    return this;
  }

  /** Returns a new sum for the whole signal, and throws, as {@link DamageSum#withResidue} does. */
  public EquivalentLoadSum withResidue(RainflowCount count, ResidueMode mode, long repeats) {
    Spectrum rest = count.residueSpectrum(mode, repeats);
    SinkCheck.requireAllClosed(
        count,
        cycles.value(),
        "Build the context with keepCycles(), and add the count's spectrum to a new sum; or with"
            + " damage(model) on a curve of slope m");
    return new EquivalentLoadSum(correction, scale, exponents)
        .add(rest)
        .add(this, (double) repeats);
  }

  /**
   * Returns {@link Spectrum#damageEquivalentLoad} of the corrected cycles: a range, in the unit
   * after scaling.
   *
   * @throws IllegalArgumentException unless m and Neq are positive and finite
   * @throws IllegalStateException if m was not named at the start
   * @throws ArithmeticException if the load is too large for a double
   */
  public double damageEquivalentLoad(double m, double neq) {
    return powerSum(m).equivalentLoad(largest, Checks.positive("Neq", neq));
  }

  /**
   * Returns the share of the damage, from 0 to 1, that the largest corrected cycle does.
   *
   * @throws IllegalArgumentException unless m is positive and finite
   * @throws IllegalStateException if m was not named at the start
   */
  public double largestShare(double m) {
    PowerSum sum = powerSum(m);
    return sum.isZero() ? 0 : Math.min(1, largestCount / sum.sum());
  }

  private PowerSum powerSum(double m) {
    Checks.positive("m", m);
    for (int i = 0; i < sums.length; i++) {
      if (exponents[i] == m) {
        return new PowerSum(m, largest, sums[i].value());
      }
    }
    throw new IllegalStateException("no sum was kept for m = " + m + "; name it at the start");
  }

  private void raiseLargest(double range, double count) {
    if (Double.isInfinite(range)) {
      throw new ArithmeticException("a range is too large for a double; scale the signal down");
    }
    if (range > largest) {
      for (int i = 0; i < sums.length; i++) {
        sums[i].multiply(Math.pow(largest / range, exponents[i]));
      }
      largest = range;
      largestCount = count;
    } else if (range == largest) {
      largestCount = Math.max(largestCount, count);
    }
  }
}
