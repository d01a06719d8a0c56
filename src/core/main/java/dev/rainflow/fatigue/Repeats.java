package dev.rainflow.fatigue;

import dev.rainflow.CountingMethod;
import dev.rainflow.RainflowCount;
import dev.rainflow.ResidueMode;
import dev.rainflow.Spectrum;
import dev.rainflow.internal.Checks;

/** N repeats of a signal hold N times its closed cycles, N − 1 joints, and one residue. */
final class Repeats {
  private Repeats() {}

  /** Returns the cycles of the joints and of the residue. */
  static Spectrum beyondClosed(RainflowCount count, ResidueMode mode, long repeats) {
    if (Checks.between("the number of repeats", repeats, 1, Long.MAX_VALUE) == 1) {
      return count.residueSpectrum(mode);
    }
    if (count.method() != CountingMethod.FOUR_POINT) {
      throw new IllegalStateException(
          "streamed cycles can be repeated only by the four-point method, not by "
              + count.method());
    }
    Spectrum end = count.repeated(repeats).residueSpectrum(mode);
    return count.residueSpectrum(ResidueMode.REPEATED).times((double) (repeats - 1)).plus(end);
  }
}
