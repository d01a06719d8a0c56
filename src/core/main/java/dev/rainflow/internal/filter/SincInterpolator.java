package dev.rainflow.internal.filter;

import java.util.Arrays;

/**
 * Puts values between samples with the kernel of SciPy's resample_poly: a sinc under a Kaiser
 * window. The weights of each value are scaled to sum to 1, so the samples themselves stay, and a
 * level gains no ripple. SciPy's sums miss 1 by up to 0.07 %.
 */
public final class SincInterpolator {
  /** A value depends on so many samples to each side. */
  public static final int REACH = 10;

  private static final double KAISER_BETA = 5;

  /** By the place between two samples, and then by the neighbour, from 1 - REACH to REACH. */
  private final double[][] weights;

  public SincInterpolator(int factor) {
    weights = new double[factor][2 * REACH];
    for (int phase = 1; phase < factor; phase++) {
      double between = (double) phase / factor;
      double[] row = weights[phase];
      Arrays.setAll(row, i -> kernel(i + 1 - REACH - between));
      double sum = Arrays.stream(row).sum();
      Arrays.setAll(row, i -> row[i] / sum);
    }
  }

  /**
   * Writes each of these samples, and the values between it and the next, from index 0 on. The
   * array must hold {@link #REACH} more to each side.
   */
  public void apply(double[] samples, int from, int to, double[] into) {
    int at = 0;
    for (int i = from; i < to; i++) {
      double sample = samples[i];
      into[at++] = sample;
      for (int phase = 1; phase < weights.length; phase++) {
        double[] row = weights[phase];
        double before = 0;
        double after = 0;
        for (int j = 0; j < REACH; j++) {
          before += row[j] * (samples[i + 1 - REACH + j] - sample);
          after += row[REACH + j] * (samples[i + 1 + j] - sample);
        }
        into[at++] = sample + (before + after);
      }
    }
  }

  /**
   * Writes {@link #REACH} values beyond an end sample, mirrored through it. That keeps the level
   * and the slope, where zeros would ring.
   *
   * @param outward -1 at the start, and 1 at the end
   */
  public static void mirror(double[] samples, int end, int outward) {
    for (int i = 1; i <= REACH; i++) {
      samples[end + outward * i] = samples[end] + (samples[end] - samples[end - outward * i]);
    }
  }

  /** Mirrors both ends of at most {@link #REACH} samples, again and again. */
  public static void mirrorEnds(double[] samples, int from, int to) {
    Arrays.fill(samples, from - REACH, from, samples[from]);
    Arrays.fill(samples, to, to + REACH, samples[from]);
    for (int valid = to - from - 1; valid > 0 && valid < 2 * REACH; valid += to - from - 1) {
      mirror(samples, from, -1);
      mirror(samples, to - 1, 1);
    }
  }

  private static double kernel(double distance) {
    double share = distance / REACH;
    double sinc = StrictMath.sin(Math.PI * distance) / (Math.PI * distance);
    return sinc * besselI0(KAISER_BETA * Math.sqrt(1 - share * share));
  }

  private static double besselI0(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-17 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
