package dev.rainflow.archive;

import dev.rainflow.archive.internal.store.StoredChannelValues;
import java.time.Instant;

/** What an archive holds of a channel, breaks and exclusions aside. Immutable. */
public sealed interface StoredChannel permits StoredChannelValues {
  /** Returns its name. */
  String name();

  /** Returns the unit of its counts; empty if that has no name. */
  String unit();

  /**
   * Returns how it is {@linkplain ChannelWindows#withRecipe derived or filtered}; empty if it is as
   * recorded, or if the archive was not told.
   */
  String recipe();

  /** Returns how it is cut and counted. The exponents are those that all its fragments keep. */
  Windowing windowing();

  /** Returns the time of the first sample. */
  Instant from();

  /** Returns the time one step after the last sample. */
  Instant to();
}
