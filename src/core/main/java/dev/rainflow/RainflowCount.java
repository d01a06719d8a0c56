package dev.rainflow;

import dev.rainflow.internal.codec.StoredCount;
import dev.rainflow.internal.count.ClosedAndResidue;
import dev.rainflow.internal.count.Snapshot;
import dev.rainflow.internal.cycles.CycleSummary;
import dev.rainflow.internal.math.Repetition;
import java.util.Objects;

/**
 * The closed cycles and the residue of a signal. Immutable, safe to share between threads, and
 * valid after its context has closed.
 *
 * <p>Name a residue mode to get a {@link Spectrum}. A mode that the method does not {@linkplain
 * CountingMethod#allows allow} throws {@link IllegalArgumentException}.
 */
public final class RainflowCount {
  private final Snapshot snapshot;

  RainflowCount(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /**
   * Returns the count that {@link #toBytes} stored, in this or any earlier version.
   *
   * @param bytes read during the call, and not kept
   * @throws IllegalArgumentException if the bytes are corrupt, cut off, or of a newer format
   */
  public static RainflowCount fromBytes(byte[] bytes) {
    return new RainflowCount(StoredCount.read(bytes));
  }

  /**
   * Returns all that the count keeps, with a version and a checksum. Everything comes back exactly,
   * but for the mean ranges of the histogram's bins, which are rounded by less than 1e-9 of
   * themselves.
   *
   * @throws IllegalStateException if the count has a forced reversal
   */
  public byte[] toBytes() {
    return StoredCount.write(snapshot);
  }

  /** Returns the method that the context was built with. */
  public CountingMethod method() {
    return snapshot.method();
  }

  /** Returns the number of samples, missing ones included. */
  public long samples() {
    return snapshot.samples();
  }

  /** Returns the number of samples that were NaN or infinite. */
  public long missingSamples() {
    return snapshot.missing();
  }

  /**
   * Returns a copy of the residue's values, in the signal's unit. It is never gated. With gaps,
   * stretch follows stretch.
   */
  public double[] residue() {
    return snapshot.exact().under(method()).residueValues();
  }

  /**
   * Returns the spectrum in the method's {@linkplain CountingMethod#usualResidueMode usual mode}.
   */
  public Spectrum spectrum() {
    return spectrum(method().usualResidueMode());
  }

  /**
   * Returns the closed cycles plus what the residue adds. Each stretch's is treated alone.
   *
   * @throws IllegalStateException if the count has a forced reversal, and the mode is not discard,
   *     half or full
   */
  public Spectrum spectrum(ResidueMode mode) {
    return spectrum(method(), mode);
  }

  /**
   * Returns the ranges and means that any method finds in the same signal. Where the method is not
   * this count's, the order of the cycles, and their split into halves, are not that method's.
   *
   * @throws IllegalStateException if the method is another than this count's, and the count lists
   *     cycles by another method than four-point or has a forced reversal
   */
  public Spectrum spectrum(CountingMethod method, ResidueMode mode) {
    return new Spectrum(snapshot.exact().treated(method, snapshot.allowed(method, mode)));
  }

  /**
   * Returns only what the residue adds: with the cycles that a sink has received, this makes the
   * spectrum. It answers {@link Spectrum#cycles()} whatever the context kept.
   */
  public Spectrum residueSpectrum(ResidueMode mode) {
    return new Spectrum(
        CycleSummary.of(
            snapshot.exact().residueCycles(method(), snapshot.allowed(method(), mode))));
  }

  /**
   * Returns what the joints and the residue add when the signal is played so many times in a row.
   * With so many times the cycles that a sink has received, this makes the spectrum of {@link
   * #repeated}.
   *
   * @throws IllegalArgumentException if repeats is below 1
   * @throws IllegalStateException if there is more than one, and the count has gaps, a forced
   *     reversal or another method than four-point
   */
  public Spectrum residueSpectrum(ResidueMode mode, long repeats) {
    if (Repetition.joints(repeats) == 0) {
      return residueSpectrum(mode);
    }
    if (method() != CountingMethod.FOUR_POINT) {
      throw new IllegalStateException(
          "streamed cycles can be repeated only by the four-point method, not by " + method());
    }
    return new RainflowCount(snapshot.withoutClosed().repeated(repeats)).spectrum(mode);
  }

  /**
   * Returns the matrix of the samples snapped to class midpoints, which has a residue of its own.
   *
   * @throws IllegalStateException unless the context was built with {@code classes}
   */
  public FromToMatrix matrix(ResidueMode mode) {
    ClosedAndResidue classed = snapshot.classed();
    if (classed == null) {
      throw new IllegalStateException(
          "this count has no matrix; build the context with classes(c)");
    }
    CycleSummary summary = classed.treated(method(), snapshot.allowed(method(), mode));
    return new FromToMatrix(Objects.requireNonNull(summary.cells()));
  }

  /**
   * Returns the count of this signal followed directly by another, whose positions are moved to
   * follow on. Ranges, means and residue are those of counting both in one go; the order of cycles,
   * and the direction and positions of tied ones, may differ. It answers what both counts can.
   *
   * @throws IllegalArgumentException if their methods, gates or classes differ
   * @throws IllegalStateException if either lists cycles by another method than four-point, or has
   *     a forced reversal
   */
  public RainflowCount followedBy(RainflowCount next) {
    return new RainflowCount(snapshot.followedBy(next.snapshot));
  }

  /**
   * Returns the exact count of the signal played so many times in a row. A cycle is listed once, at
   * its first positions, with its count multiplied.
   *
   * @throws IllegalStateException if the count has gaps, or cannot be {@linkplain #followedBy
   *     joined}
   * @throws IllegalArgumentException if times is below 1, or the positions would overflow a long
   */
  public RainflowCount repeated(long times) {
    return new RainflowCount(snapshot.repeated(times));
  }

  /**
   * Sets every method and residue mode against ASTM half cycles.
   *
   * @param m the slope of the S-N curve
   * @param neq the number of cycles that the loads are for
   * @throws IllegalArgumentException unless both are positive and finite
   * @throws IllegalStateException if the count cannot give a load for m, lists cycles by another
   *     method than four-point, or has a forced reversal
   */
  public Comparison compare(double m, double neq) {
    return new Comparison(this, m, neq, 1, null);
  }

  /**
   * Sets every method and residue mode, taken so many times, against the true count of so many
   * repeats. Neq is for all repeats together.
   *
   * @throws IllegalArgumentException unless m and Neq are positive and finite, and repeats is at
   *     least 1
   * @throws IllegalStateException if the count cannot give a load for m, or cannot be {@linkplain
   *     #repeated repeated}
   */
  public Comparison compare(double m, double neq, long repeats) {
    Spectrum exact = repeated(repeats).spectrum(CountingMethod.FOUR_POINT, ResidueMode.HALF_CYCLES);
    return new Comparison(this, m, neq, repeats, exact);
  }

  Snapshot snapshot() {
    return snapshot;
  }

  long residueSize() {
    return snapshot.exact().residueSize();
  }

  @Override
  public String toString() {
    return "RainflowCount[method=" + method() + ", samples=" + samples() + "]";
  }
}
