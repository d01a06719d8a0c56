package dev.rainflow;

/**
 * Supplies any piece of a long signal, for {@link RainflowContext.Builder#count(long, int,
 * PieceFeeder)}. Several threads call it at once, each with a context of its own.
 *
 * @param <E> what reading the signal may throw
 */
@FunctionalInterface
public interface PieceFeeder<E extends Exception> {
  /**
   * Feeds one piece of the signal.
   *
   * @param context lent for this call: feed it, and do not keep, cut, reset or close it
   * @param first the position of the piece's first sample, from 0
   * @param count the number of samples to feed, missing ones included
   * @throws E if they cannot be read; the count ends with it
   */
  void feed(RainflowContext context, long first, long count) throws E;
}
