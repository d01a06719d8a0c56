package dev.rainflow.internal.math;

import dev.rainflow.internal.Checks;

/** A signal played so many times in a row: each pass after the first adds the same. */
public final class Repetition {
  private Repetition() {}

  /** Returns the number of places where the signal's end meets its start. */
  public static double joints(long repeats) {
    return (double) (Checks.between("the number of repeats", repeats, 1, Long.MAX_VALUE) - 1);
  }

  /**
   * Returns a damage or a count of all passes.
   *
   * @param once that of one pass, with its residue
   * @param further what one more pass adds: its closed cycles, and those of a joint
   */
  public static double total(double once, double further, long repeats) {
    return once + joints(repeats) * further;
  }
}
