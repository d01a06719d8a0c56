package dev.rainflow.cli.signals;

import java.util.Objects;

/**
 * An endless test signal. A sample depends only on the arguments and its position, so the digits
 * are the same on every JDK and platform, however the signal is read. Immutable.
 *
 * <p>Rates and frequencies are in Hz, and sample i lies at time i / rate. An argument that is not
 * finite, a rate that is not positive, or a negative amplitude, frequency or deviation throws
 * {@link IllegalArgumentException}.
 */
public final class SyntheticSignal {
  /**
   * A normal distribution.
   *
   * @param median its middle
   * @param deviation its standard deviation; with 0, every draw is the median
   */
  public record Spread(double median, double deviation) {}

  private static final int MAX_SINES = 1000;
  private static final double LARGEST = 1e100;

  private final Waveform waveform;

  private SyntheticSignal(Waveform waveform) {
    this.waveform = waveform;
  }

  /** Returns offset + amplitude · sin(2π · frequency · t), which is exact at each quarter turn. */
  public static SyntheticSignal sine(
      double rate, double amplitude, double frequency, double offset) {
    checkRate(rate);
    check("the amplitude", amplitude, 0);
    check("the frequency", frequency, 0);
    check("the offset", offset, -LARGEST);
    return new SyntheticSignal((first, block) -> {
      for (int i = 0; i < block.length; i++) {
        block[i] = offset + amplitude * Turns.sin(Turns.at(first + i, frequency, rate));
      }
    });
  }

  /** Returns white noise: each sample is drawn on its own. */
  public static SyntheticSignal noise(Spread samples, long seed) {
    check("the noise", samples, -LARGEST);
    return new SyntheticSignal((first, block) -> {
      RandomDraws draws = new RandomDraws(seed, first);
      for (int i = 0; i < block.length; i++) {
        block[i] = draws.from(samples);
      }
    });
  }

  /**
   * Returns an offset plus a sum of sines. The offset is drawn once; each sine draws its amplitude,
   * its frequency and a phase. A negative draw turns its sine over.
   *
   * @param sines their number, from 1 to 1,000
   */
  public static SyntheticSignal sumOfSines(
      double rate, int sines, Spread amplitude, Spread frequency, Spread offset, long seed) {
    checkRate(rate);
    if (sines < 1 || sines > MAX_SINES) {
      throw new IllegalArgumentException(
          "the number of sines must be from 1 to " + MAX_SINES + ", not " + sines);
    }
    check("the amplitude", amplitude, 0);
    check("the frequency", frequency, 0);
    check("the offset", offset, -LARGEST);
    return new SyntheticSignal(
        new SumOfSines(rate, sines, amplitude, frequency, offset, new RandomDraws(seed, -1)));
  }

  /** Fills an array with the samples from a position on, counted from 0. */
  public void read(long position, double[] samples) {
    Objects.checkFromIndexSize(position, samples.length, Long.MAX_VALUE);
    double[] block = new double[Waveform.BLOCK];
    for (int filled = 0; filled < samples.length; ) {
      int skipped = (int) ((position + filled) % block.length);
      int length = Math.min(block.length - skipped, samples.length - filled);
      waveform.fill(position + filled - skipped, block);
      System.arraycopy(block, skipped, samples, filled, length);
      filled += length;
    }
  }

  private static void checkRate(double rate) {
    check("the rate", rate, 1 / LARGEST);
  }

  private static void check(String name, Spread spread, double smallestMedian) {
    check(name, spread.median(), smallestMedian);
    check("the deviation of " + name, spread.deviation(), 0);
  }

  /** The limits keep every sample and phase finite. */
  private static void check(String name, double value, double smallest) {
    if (!(value >= smallest && value <= LARGEST)) {
      throw new IllegalArgumentException(
          name + " must be from " + smallest + " to " + LARGEST + ", not " + value);
    }
  }
}
