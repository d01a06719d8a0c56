/**
 * Counts the channels of recordings. An {@link dev.rainflow.analysis.Analysis} finds the files and
 * channels, cleans each signal as its {@link dev.rainflow.analysis.Preparation} says, and streams
 * it through a {@link dev.rainflow.analysis.ChannelTask} such as {@link
 * dev.rainflow.analysis.EquivalentLoads}. A {@link dev.rainflow.analysis.SampleFeed} does the same
 * for rows that are pushed in.
 *
 * <p>These conventions hold unless a member says otherwise:
 *
 * <ul>
 *   <li>Samples, ranges, gates and loads are in the {@linkplain dev.rainflow.analysis.Signal#unit()
 *       signal's unit}, which is the one after scaling. A load is a range, never an amplitude.
 *       Times are in seconds, and a year has 365 days.
 *   <li>A null argument throws {@link java.lang.NullPointerException}, and a number out of range,
 *       NaN included, {@link java.lang.IllegalArgumentException}. No result is null, and a callback
 *       must not return null.
 *   <li>Arrays and lists are copied on the way in, and lists that are returned cannot be modified.
 *   <li>A builder is for one thread at a time. It may be changed and used again, which leaves what
 *       it has built as it is. A call that sets something replaces the earlier value.
 *   <li>What is called immutable is safe to share between threads. A task may serve any number of
 *       runs at once.
 *   <li>Results are sealed interfaces, which may gain methods. Users may implement {@link
 *       dev.rainflow.analysis.ChannelTask}, {@link dev.rainflow.analysis.SignalSink}, the finisher
 *       and the listeners. A record keeps its components, and an enum may gain constants.
 *   <li>The words of {@code toString}, messages and notes are for people, and may change.
 * </ul>
 */
package dev.rainflow.analysis;
