package dev.rainflow.analysis.internal;

import java.io.Serializable;

/**
 * The count of one part of a channel, which holds no samples and may travel to another machine.
 * Immutable. The serial form serves one version only.
 */
public interface Piece extends Serializable {
  /** Returns the unit after scaling. */
  String unit();

  /** Returns the first row's time in seconds, since 1970 if it is a date; NaN if it has none. */
  double start();

  /** Returns a chain in which this piece is the earliest. */
  PieceChain startChain();
}
