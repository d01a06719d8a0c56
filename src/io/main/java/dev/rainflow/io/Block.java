package dev.rainflow.io;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Consecutive rows of channels that share a time axis. The recording owns the block and its arrays,
 * and reuses them once the consumer returns. So copy what you keep. Not for users to implement.
 *
 * <p>A channel is an index into {@link #channels()}, and a row runs from 0 to below {@link
 * #size()}. What lies beyond that is left over from other blocks.
 */
public interface Block {
  /** Receives blocks in order, on the thread that called {@link Recording#read}. */
  @FunctionalInterface
  interface Consumer {
    /**
     * Takes one block, which is valid during this call only, and returns false to stop reading.
     * What it throws ends the reading, and is passed on.
     */
    boolean accept(Block block) throws IOException;
  }

  /** Returns the channels in this block. Other methods take an index into this list. */
  List<Channel> channels();

  /** Returns the position of the block's first row in the recording, from 0. */
  long position();

  /** Returns the number of rows, which is at least 1. */
  int size();

  /**
   * Returns the recording's own array, whose first {@link #size()} values are the samples in the
   * channel's unit. NaN is a missing one. Do not change or keep it.
   */
  double[] values(int channel);

  /**
   * Returns whether a cell is empty. A channel that is empty to the end of the recording is a
   * shorter channel, not one with missing values.
   */
  boolean isEmpty(int channel, int row);

  /** Returns a row's time in seconds, after any {@link #origin()}, or NaN if it has none. */
  double time(int row);

  /** Returns the moment of time 0, if times are dates. A date without a zone is taken as UTC. */
  Optional<Instant> origin();

  /** Returns where a row is in the file, for people, such as "line 17". */
  String place(int row);

  /** Returns why a value is not a finite number, for people, such as "the cell is empty". */
  String whyMissing(int channel, int row);
}
