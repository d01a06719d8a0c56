package dev.rainflow.cli.signals;

/**
 * Random numbers by SplitMix64 and Marsaglia's polar method. The JDK's fast generators do not
 * promise the same numbers in every release.
 */
final class RandomDraws {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private long state;
  private double spare = Double.NaN;

  /** Starts one of a seed's many independent streams. */
  RandomDraws(long seed, long stream) {
    state = mix(mix(seed + GOLDEN_GAMMA) + stream);
  }

  /** Returns a number from 0 up to 1. */
  double uniform() {
    state += GOLDEN_GAMMA;
    return (double) (mix(state) >>> 11) * 0x1p-53;
  }

  double from(SyntheticSignal.Spread spread) {
    return spread.median() + spread.deviation() * normal();
  }

  private double normal() {
    if (!Double.isNaN(spare)) {
      double value = spare;
      spare = Double.NaN;
      return value;
    }
    while (true) {
      double x = 2 * uniform() - 1;
      double y = 2 * uniform() - 1;
      double square = x * x + y * y;
      if (square < 1 && square > 0) {
        double factor = Math.sqrt(-2 * StrictMath.log(square) / square);
        spare = y * factor;
        return x * factor;
      }
    }
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
