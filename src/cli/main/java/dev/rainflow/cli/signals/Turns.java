package dev.rainflow.cli.signals;

/** Angles in whole turns, which unlike radians reduce without error. */
final class Turns {
  private Turns() {}

  /** Returns the phase of a sample, from about 0 to 1, without losing digits to its position. */
  static double at(long position, double frequency, double rate) {
    double product = (double) position * frequency;
    double lost = Math.fma((double) position, frequency, -product);
    return (Math.fma(-Math.floor(product / rate), rate, product) + lost) / rate;
  }

  /** StrictMath gives the same digits everywhere; Math need not. */
  static double sin(double turns) {
    double quarters = Math.rint(4 * turns);
    double angle = 2 * Math.PI * (turns - quarters / 4);
    long quadrant = (long) quarters;
    double value = (quadrant & 1) == 0 ? StrictMath.sin(angle) : StrictMath.cos(angle);
    return (quadrant & 2) == 0 ? value : 0 - value;
  }

  static double cos(double turns) {
    return sin(turns + 0.25);
  }
}
