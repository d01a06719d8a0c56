package dev.rainflow;

/**
 * Cycles on their way to a sink, without an object for each. The accessors mean what those of
 * {@link Cycle} do: values are in the signal's unit, and positions in samples from 0. An index that
 * is negative, or not below {@link #size()}, throws {@link IndexOutOfBoundsException}.
 *
 * <p>A context lends its batch to the sink's thread for one call, and uses it again for the next.
 * Reading it at any other time, or from another thread, throws {@link IllegalStateException}. Keep
 * what {@link #get} returns instead.
 */
public interface CycleBatch {
  /** Returns the number of cycles. */
  int size();

  /** Returns the value at which a cycle starts. */
  double from(int index);

  /** Returns the value at which a cycle turns. */
  double to(int index);

  /** Returns 1, or 0.5 for a half cycle, times any weight or number of repeats. */
  double count(int index);

  /** Returns the position of {@link #from}, or -1 if positions are not kept. */
  long start(int index);

  /** Returns the position of {@link #to}, or -1 if positions are not kept. */
  long end(int index);

  /** Returns the maximum minus the minimum. */
  default double range(int index) {
    return Math.abs(from(index) - to(index));
  }

  /** Returns the value midway between the maximum and the minimum. */
  default double mean(int index) {
    return Cycle.meanOf(from(index), to(index));
  }

  /** Returns a cycle as a value that may be kept. */
  default Cycle get(int index) {
    return new Cycle(from(index), to(index), count(index), start(index), end(index));
  }
}
