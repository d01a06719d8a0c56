package dev.rainflow.fatigue;

import dev.rainflow.CycleBatch;
import dev.rainflow.CycleSink;
import dev.rainflow.internal.Checks;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes the cycles of one record, in order, and grows a crack while that record repeats.
 *
 * <p>Give it to {@link dev.rainflow.RainflowContext.Builder#sink}, feed the record, and then send
 * it the {@linkplain dev.rainflow.RainflowCount#residueSpectrum residue's cycles}, closed by {@link
 * dev.rainflow.ResidueMode#REPEATED}. It keeps up to 64 bytes a cycle: 64 MiB on the heap, and the
 * rest in a temporary file, so close it. If that file cannot be written, it throws {@link
 * IllegalStateException}. One thread may use it at a time. Any use after closing throws that too.
 * An unordered sink's cycles would grow the crack in the wrong order.
 */
public final class CrackGrowth implements CycleSink, AutoCloseable {
  /**
   * The bound on the error of skipping. Cycles are applied many at a time only where that changes
   * their growth by less than this share. So, if ΔK rises with depth, the result lies between those
   * of growing cycle by cycle with a C that is lower and higher by this share.
   */
  public static final double TOLERANCE = 1e-4;

  /** Up to here a double still counts half cycles. */
  private static final double MAX_HORIZON = 1e15;

  private static final int MAX_STEPS = 100_000;

  private final Crack crack;
  private final double toMegapascals;
  private final CyclePages pages;
  private boolean closed;

  private CrackGrowth(Crack crack, double toMegapascals) {
    this.crack = crack;
    this.toMegapascals = Checks.positive("the factor to MPa", toMegapascals);
    pages = new CyclePages(crack.law(), new Spool(Spool.HEAP_BYTES));
  }

  /**
   * Starts with an empty record. The caller closes the result.
   *
   * @param toMegapascals what turns a range that it receives into MPa
   * @throws IllegalArgumentException unless it is positive and finite
   */
  public static CrackGrowth open(Crack crack, double toMegapascals) {
    return new CrackGrowth(crack, toMegapascals);
  }

  /**
   * Adds cycles to the record. A count above 1 stands for so many cycles in a row.
   *
   * @throws ArithmeticException if a range in MPa is too large for a double
   */
  @Override
  public void accept(CycleBatch cycles) {
    requireOpen();
    for (int i = 0; i < cycles.size(); i++) {
      double range = cycles.range(i) * toMegapascals;
      if (range == Double.POSITIVE_INFINITY) {
        throw new ArithmeticException("a stress range is too large for a double");
      }
      if (range > 0) {
        pages.add(range, cycles.count(i));
      }
    }
  }

  @Override
  public boolean needsOrder() {
    return true;
  }

  /** Returns the number of cycles in the record so far; a half cycle counts 0.5. */
  public double cycleCount() {
    requireOpen();
    return pages.cycleCount();
  }

  /**
   * Grows the crack from its initial depth until it {@linkplain CrackHistory.Stop stops}. It may be
   * called again, and starts anew.
   *
   * @param horizon the most cycles to apply; infinity stands for the limit, 1e15
   * @param steps into how many equal numbers of cycles the history is cut, from 1 to 100,000
   * @throws IllegalArgumentException if the horizon is not positive, or the steps are out of range
   */
  public CrackHistory grow(double horizon, int steps) {
    requireOpen();
    if (!(horizon > 0)) {
      throw new IllegalArgumentException("the horizon must be positive, not " + horizon);
    }
    Checks.between("the number of steps", steps, 1, MAX_STEPS);
    CycleSequence record = pages.record();
    double limit = Math.min(horizon, MAX_HORIZON * Math.min(1, record.cycleCount()));
    CrackHistory whole = new CrackFront(crack, record, limit).grow();
    double life = whole.end().cycles();
    if (steps == 1 || life == 0) {
      return whole;
    }
    // Only now is the life known, and so where the steps fall.
    double[] marks = new double[steps - 1];
    for (int i = 0; i < marks.length; i++) {
      marks[i] = life * (i + 1) / steps;
    }
    List<CrackHistory.Point> points =
        new ArrayList<>(new CrackFront(crack, record, marks).grow().points());
    points.add(whole.end());
    return new CrackHistory(points, whole.stop());
  }

  /** Deletes the temporary file, if there is one. Closing again does nothing. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      pages.close();
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the crack growth is closed");
    }
  }
}
