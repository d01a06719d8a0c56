package dev.rainflow;

/**
 * Reversals on their way to a sink, in order. It is lent like a {@link CycleBatch}, and refuses a
 * bad index or a late read in the same way.
 */
public interface ReversalBatch {
  /** Returns the number of reversals. */
  int size();

  /** Returns a reversal's value, in the signal's unit. */
  double value(int index);

  /** Returns a reversal's position in samples from 0; for a plateau, that of its first sample. */
  long position(int index);
}
