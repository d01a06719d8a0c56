package dev.rainflow.internal.filter;

/**
 * One section of a Butterworth filter, as two trapezoidal integrators. It has the response of the
 * usual biquad, whose coefficients lose their digits at low cut-offs.
 *
 * @param k tan(π · cut-off / rate)
 * @param damping 1/Q, or NaN for the single pole of an odd order
 */
record PolePair(double k, double damping, boolean passesLow) {
  /**
   * Takes a sample, and returns the output. The section has two states from {@code at} on, of which
   * the second is the level that it has followed.
   */
  double step(double input, double[] state, int at) {
    double ahead = input - state[at + 1];
    boolean single = Double.isNaN(damping);
    double band = single ? ahead / (1 + k) : (state[at] + k * ahead) / (1 + k * (k + damping));
    double low = state[at + 1] + k * band;
    state[at] = single ? 0 : 2 * band - state[at];
    state[at + 1] = low + k * band;
    return passesLow ? low : single ? band : input - low - damping * band;
  }
}
