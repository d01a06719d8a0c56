package dev.rainflow;

/**
 * Receives reversals, under the same rules as a {@link CycleSink}. It is also called by {@link
 * RainflowContext#gap()} and {@link RainflowContext#close()}.
 */
@FunctionalInterface
public interface ReversalSink {
  /**
   * Takes the next reversals.
   *
   * @param reversals not empty, and lent to this thread for this call only
   */
  void accept(ReversalBatch reversals);

  /** Is told that a stretch has ended, after its last reversal. By default it does nothing. */
  default void endOfStretch() {}
}
