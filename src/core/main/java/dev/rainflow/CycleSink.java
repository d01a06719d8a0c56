package dev.rainflow;

/**
 * Receives cycles on the thread that feeds. It may block, and may use any context but its own. If
 * it throws, the feed throws the same, and the context can then only be reset or closed.
 */
@FunctionalInterface
public interface CycleSink {
  /**
   * Takes the next cycles.
   *
   * @param cycles not empty, and lent to this thread for this call only
   */
  void accept(CycleBatch cycles);

  /**
   * Returns whether this sink depends on the cycles' order or direction, so that {@link
   * RainflowContext.Builder#unorderedSink} must refuse it. The default is false.
   */
  default boolean needsOrder() {
    return false;
  }
}
