package dev.rainflow.internal.count;

import dev.rainflow.RainflowCount;
import dev.rainflow.ResidueMode;
import java.math.BigDecimal;

/** Keeps a sink's cycles from being completed by the residue of other cycles than those. */
public final class SinkCheck {
  private SinkCheck() {}

  /**
   * Throws unless a sink has received as many cycles as a count has closed.
   *
   * @param remedy what to do instead
   */
  public static void requireAllClosed(RainflowCount count, double received, String remedy) {
    double closed =
        count.spectrum(ResidueMode.DISCARD).cycleCount()
            - count.residueSpectrum(ResidueMode.DISCARD).cycleCount();
    if (received != closed) {
      throw new IllegalArgumentException(
          ("the count has " + text(closed) + " closed cycles, but this sink has received ")
              + (text(received) + ", so they are not of one run of a context;")
              + (" the cycles that close in a join reach no sink. " + remedy));
    }
  }

  private static String text(double cycles) {
    return BigDecimal.valueOf(cycles).stripTrailingZeros().toPlainString();
  }
}
