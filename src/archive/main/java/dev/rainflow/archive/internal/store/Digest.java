package dev.rainflow.archive.internal.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hash of samples in their order. That of two runs in a row follows from theirs. */
public final class Digest {
  private static final long BASE = 0x9e3779b97f4a7c15L;

  private Digest() {}

  public static long append(long digest, double sample) {
    return digest * BASE + of(sample);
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
