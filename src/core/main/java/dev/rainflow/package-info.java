/**
 * Exact rainflow counting. {@link dev.rainflow.Rainflow} counts a whole signal in one call, and
 * {@link dev.rainflow.RainflowContext} counts one that arrives in chunks.
 *
 * <p>The work is done by a native library in the jar. Run with {@code
 * --enable-native-access=ALL-UNNAMED}, or {@code =dev.rainflow} on the module path.
 *
 * <p>These conventions hold unless a member says otherwise:
 *
 * <ul>
 *   <li>A sample has any unit, and ranges, means, gates and loads have that unit. The size of a
 *       cycle is its range, never its amplitude. Positions count samples from 0.
 *   <li>A null argument throws {@link java.lang.NullPointerException}, and a number out of range,
 *       NaN included, {@link java.lang.IllegalArgumentException}. No result is null.
 *   <li>No array or list that is passed in is kept or changed. An array that is returned is the
 *       caller's own, and a list cannot be modified.
 *   <li>What is called immutable is safe to share between threads, as are all records and enums.
 *       Records, counts, {@link dev.rainflow.BinEdges}, {@link dev.rainflow.Histogram} and {@link
 *       dev.rainflow.Comparison} are equal by value; spectra and matrices only to themselves.
 *   <li>A record keeps its components. A sealed interface may gain methods, and an enum constants,
 *       so give a switch a default.
 *   <li>The words of {@code toString} and of messages are for people, and may change.
 * </ul>
 */
package dev.rainflow;
