package dev.rainflow.archive;

import dev.rainflow.archive.internal.write.AddedValues;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What an add did with the fragments of one channel. Immutable. */
public sealed interface Added permits AddedValues {
  /** Returns the channel's name in the archive. */
  String channel();

  /** Returns the time of the first sample that was given, if there is one. */
  Optional<Instant> from();

  /** Returns the time of the last. */
  Optional<Instant> to();

  /** Returns the number of windows that gained data. */
  long windows();

  /** Returns the number of samples that were stored. */
  long samples();

  /** Returns the number of samples that were passed over, since the archive held them already. */
  long known();

  /** Returns the number of stored samples that were removed. */
  long replaced();

  /** Returns what the user should be told, as sentences. */
  List<String> notes();
}
