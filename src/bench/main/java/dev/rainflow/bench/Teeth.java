package dev.rainflow.bench;

import dev.rainflow.RainflowCount;
import dev.rainflow.ResidueMode;
import dev.rainflow.Spectrum;
import java.util.SplittableRandom;

/**
 * A block of saw teeth of random height and length, each from 0 back to 0. With the residue as half
 * cycles every tooth is exactly one cycle, so any number of blocks has a load in closed form.
 */
final class Teeth {
  static final double M = 4;
  static final int TALLEST = 1000;
  private static final int LONGEST = 16;

  final double[] samples;
  private long teeth;
  private double powerSum;

  Teeth(int length) {
    samples = new double[length];
    SplittableRandom random = new SplittableRandom(1);
    for (int start = 0; start + LONGEST + 1 < length; teeth++) {
      int rise = random.nextInt(1, LONGEST + 1);
      double height = random.nextInt(1, TALLEST + 1);
      for (int i = 1; i <= rise; i++) {
        samples[start + i] = height * i / rise;
      }
      powerSum += Math.pow(height, M);
      start += rise + 1;
    }
  }

  /** Returns the relative error of the load of so many blocks, and throws if the count is wrong. */
  double check(RainflowCount count, long blocks, double tolerance) {
    Spectrum spectrum = count.spectrum(ResidueMode.HALF_CYCLES);
    double load = spectrum.damageEquivalentLoad(M, 1);
    double expected = Math.pow(powerSum * (double) blocks, 1 / M);
    double error = Math.abs(load / expected - 1);
    if (count.samples() - count.missingSamples() == blocks * samples.length
        && spectrum.cycleCount() == (double) (blocks * teeth)
        && error <= tolerance) {
      return error;
    }
    String format = "%d samples, %.1f cycles and a load of %s";
    throw new IllegalStateException(
        ("counted " + format.formatted(count.samples(), spectrum.cycleCount(), load))
            + ", but fed "
            + format.formatted(blocks * samples.length, (double) (blocks * teeth), expected));
  }
}
