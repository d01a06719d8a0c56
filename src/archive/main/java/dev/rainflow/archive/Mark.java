package dev.rainflow.archive;

import dev.rainflow.archive.internal.store.MarkValues;
import java.time.Instant;
import java.util.Optional;

/**
 * A break, which no cycle may span, or an exclusion, whose data is left out. Both apply when the
 * archive is asked, and change no stored count. A fragment that they cut through is left out whole.
 * Immutable.
 */
public sealed interface Mark permits MarkValues {
  /** Returns the number by which it is {@linkplain Archive#removeMark taken back}. */
  long id();

  /** Returns the channel's name. */
  String channel();

  /** Returns the first moment of an exclusion, or the first after a break. */
  Instant from();

  /** Returns the first moment after an exclusion; empty for a break. */
  Optional<Instant> to();

  /** Returns the text that was given with it, which may be empty. */
  String reason();
}
