/**
 * Reads files of measured or simulated channels, block by block. Start at {@link
 * dev.rainflow.io.Recording#open(java.nio.file.Path)}.
 *
 * <p>Samples are in their channel's unit, and times in seconds. Rows count from 0, and channel
 * numbers from 1.
 *
 * <p>{@link dev.rainflow.io.Recording}, {@link dev.rainflow.io.Channel} and {@link
 * dev.rainflow.io.Block} are not for users to implement: they may gain methods in any release.
 * Enums may gain constants. A null argument throws {@link java.lang.NullPointerException}, and no
 * result is null. Lists that are returned cannot be modified. The words of {@code toString},
 * messages, notes and assumptions are for people, and may change.
 */
package dev.rainflow.io;
