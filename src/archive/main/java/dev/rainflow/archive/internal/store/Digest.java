package dev.rainflow.archive.internal.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hash of samples in their order. That of two runs in a row follows from theirs. */
public final class Digest {
  private static final long BASE = 0x9e3779b97f4a7c15L;

  @SuppressWarnings("ConstantOverflow") // All of this is modulo 2^64.
  private static final long SQUARE = BASE * BASE;

  @SuppressWarnings("ConstantOverflow")
  private static final long FOURTH_POWER = SQUARE * SQUARE;

  private Digest() {}

  public static long append(long digest, double sample) {
    return digest * BASE + of(sample);
  }

  /** Appends samples four at a time, so that their products need not wait for each other. */
  public static long append(long digest, double[] samples, int from, int to) {
    long result = digest;
    int i = from;
    for (; i < to - 3; i += 4) {
      long firstPair = of(samples[i]) * BASE + of(samples[i + 1]);
      long secondPair = of(samples[i + 2]) * BASE + of(samples[i + 3]);
      result = result * FOURTH_POWER + (firstPair * SQUARE + secondPair);
    }
    for (; i < to; i++) {
      result = append(result, samples[i]);
    }
    return result;
  }

  /** Returns the digest of fragments in a row, or null if one of them has none. */
  public static @Nullable Long of(List<FragmentValues> fragments) {
    long digest = 0;
    for (FragmentValues next : fragments) {
      Long own = next.digest();
      if (own == null) {
        return null;
      }
      for (long n = next.samples(), power = BASE; n > 0; n >>= 1, power *= power) {
        digest *= (n & 1) != 0 ? power : 1;
      }
      digest += own;
    }
    return digest;
  }

  /** Round numbers differ in their top bits alone, which a product would soon push out. */
  public static long of(double sample) {
    long bits = Double.doubleToLongBits(sample + 0.0);
    bits = (bits ^ (bits >>> 32)) * BASE;
    return bits ^ (bits >>> 29);
  }
}
