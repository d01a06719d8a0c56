package dev.rainflow.archive;

import dev.rainflow.archive.internal.query.GapValues;
import java.time.Instant;

/** A time without counted data. A break may leave one of no length. Immutable. */
public sealed interface Gap permits GapValues {
  /** Why there is a gap. */
  enum Cause {
    /** Nothing was recorded, or nothing valid. */
    NO_DATA,
    /** An exclusion covers stored data in it. */
    EXCLUSION,
    /** A break lies in it, which is never joined across. */
    BREAK
  }

  /** Returns when the next sample was due, or the start of the query. */
  Instant from();

  /** Returns when the data goes on, or the end of the query. */
  Instant to();

  /** Returns why it is there. */
  Cause cause();

  /** Returns whether the residues on its two sides were joined. */
  boolean isJoined();

  /** Returns whether it lies at the start or the end of the query, and so has nothing to join. */
  boolean isAtEdge();
}
