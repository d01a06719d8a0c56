package dev.rainflow.archive.internal.write;

import dev.rainflow.RainflowCount;
import dev.rainflow.Spectrum;
import dev.rainflow.archive.internal.store.Digest;
import dev.rainflow.archive.internal.store.FragmentValues;
import java.util.Arrays;
import java.util.List;

/** How new fragments relate to a stored one whose time they share. */
enum Overlap {
  /** They are its samples. */
  SAME,
  /** They are its samples but for the last, as when a line was still being written. */
  LAST_DIFFERS,
  /** They cover a part of it, and agree with all that its count tells about that part. */
  PART,
  DIFFERENT,
  /** They run over one of its ends, so they cannot be compared. */
  UNCUT;

  static Overlap of(FragmentValues stored, List<FragmentValues> given) {
    long first = given.getFirst().first();
    long last = given.getLast().last();
    if (first < stored.first() || last > stored.last()) {
      return UNCUT;
    }
    RainflowCount old = stored.count();
    RainflowCount joined =
        given.stream().map(FragmentValues::count).reduce(RainflowCount::followedBy).orElseThrow();
    double[] ours = old.residue();
    double[] theirs = joined.residue();
    double ourLast = ours[ours.length - 1];
    double theirLast = theirs[theirs.length - 1];
    if (first > stored.first() || last < stored.last()) {
      // A residue holds its signal's first and last value, and its extremes.
      boolean agrees =
          joined.samples() < old.samples()
              && (first > stored.first() || theirs[0] == ours[0])
              && (last < stored.last() || theirLast == ourLast)
              && Arrays.stream(theirs).min().orElseThrow()
                  >= Arrays.stream(ours).min().orElseThrow()
              && Arrays.stream(theirs).max().orElseThrow()
                  <= Arrays.stream(ours).max().orElseThrow();
      return agrees ? PART : DIFFERENT;
    }
    if (joined.samples() != old.samples()) {
      return DIFFERENT;
    }
    Long digest = Digest.of(given);
    Long storedDigest = stored.digest();
    if (digest == null || storedDigest == null) {
      return Arrays.equals(ours, theirs) && sameCycles(old.spectrum(), joined.spectrum())
          ? SAME
          : DIFFERENT;
    }
    if (digest.equals(storedDigest)) {
      return SAME;
    }
    return digest - Digest.of(theirLast) == storedDigest - Digest.of(ourLast)
        ? LAST_DIFFERS
        : DIFFERENT;
  }

  /**
   * Returns whether all that new fragments share with a stored one is some rows of a repeated time
   * stamp. One sample at an end of it is compared exactly; if it is equal, it changes no cycle.
   */
  static boolean isInsideOneStamp(
      FragmentValues stored, List<FragmentValues> given, boolean replace) {
    FragmentValues shared = given.getFirst();
    boolean part =
        given.size() == 1
            && shared.first() >= stored.first()
            && shared.last() <= stored.last()
            && shared.samples() < stored.samples();
    boolean lone =
        shared.samples() == 1 && shared.first() > stored.first() && shared.last() < stored.last();
    return part && ((lone && !replace) || hasOneStamp(shared) || hasOneStamp(stored));
  }

  /** Rows that share a stamp have been given a microsecond each. */
  static boolean hasOneStamp(FragmentValues fragment) {
    return fragment.samples() > 1 && fragment.last() - fragment.first() + 1 == fragment.samples();
  }

  /** Storing rounds a bin's mean by less than 1e-9. */
  private static boolean sameCycles(Spectrum ours, Spectrum theirs) {
    double ranges = ours.damageEquivalentLoad(1, 1);
    return ours.cycleCount() == theirs.cycleCount()
        && Math.abs(theirs.damageEquivalentLoad(1, 1) - ranges) <= 2e-9 * ranges;
  }
}
