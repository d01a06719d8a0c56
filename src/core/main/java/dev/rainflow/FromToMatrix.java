package dev.rainflow;

import dev.rainflow.internal.cycles.CycleSummary;
import dev.rainflow.internal.cycles.MatrixCells;

/**
 * A rainflow matrix from {@link RainflowCount#matrix}: cycles by the class in which they start and
 * turn. Immutable.
 */
public final class FromToMatrix {
  private final MatrixCells cells;

  FromToMatrix(MatrixCells cells) {
    this.cells = cells;
  }

  /** Returns the classes of both axes. */
  public Classes classes() {
    return cells.classes();
  }

  /**
   * Returns the cycles from one class to another, both from 0; a half cycle counts 0.5.
   *
   * @throws IndexOutOfBoundsException if there is no such class
   */
  public double count(int fromClass, int toClass) {
    return cells.count(fromClass, toClass);
  }

  /** Returns the matrix as one cycle per filled cell, between class midpoints. */
  public Spectrum spectrum() {
    return new Spectrum(CycleSummary.of(cells.asCycles()));
  }

  @Override
  public String toString() {
    return "FromToMatrix[" + classes() + "]";
  }
}
