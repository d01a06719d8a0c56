package dev.rainflow.analysis;

/**
 * Receives one prepared signal in order, and makes a result of it.
 *
 * @param <R> the result
 */
public interface SignalSink<R> extends AutoCloseable {
  /** Takes the next samples, which are finite. The array is valid during this call only. */
  void accept(double[] samples, int offset, int length);

  /** Is told that so many positions before the next sample have none. */
  default void skip(long count) {}

  /** Is told that the next sample starts a new stretch, which no cycle may span. */
  default void gap() {}

  /** Returns the result, once all samples have come. */
  R finish(Coverage coverage);

  /** Frees what the sink holds, whether or not it has finished. */
  @Override
  default void close() {}
}
