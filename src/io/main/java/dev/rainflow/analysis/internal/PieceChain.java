package dev.rainflow.analysis.internal;

import dev.rainflow.RainflowCount;
import dev.rainflow.analysis.Coverage;

/** Joins the pieces of one channel, given in time order. One thread at a time may use it. */
public interface PieceChain {
  /**
   * Appends the next piece. After an exception the chain is of no use.
   *
   * @throws IllegalArgumentException if its unit, kind of time or settings differ, if its times
   *     leave the order open, or if it makes missing samples of empty cells and these must fail
   */
  void add(Piece next);

  /** Returns the count of the pieces so far. */
  RainflowCount count();

  /** Returns how much of the channel they hold. */
  Coverage coverage();
}
