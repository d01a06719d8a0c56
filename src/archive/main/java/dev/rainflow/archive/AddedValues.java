package dev.rainflow.archive;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Is hidden, so that a later release can add to {@link Added}. */
record AddedValues(
    String channel,
    Optional<Instant> from,
    Optional<Instant> to,
    long windows,
    long samples,
    long known,
    long replaced,
    List<String> notes)
    implements Added {
  static Added withNotes(Added added, List<String> more) {
    return new AddedValues(
        added.channel(),
        added.from(),
        added.to(),
        added.windows(),
        added.samples(),
        added.known(),
        added.replaced(),
        Stream.concat(added.notes().stream(), more.stream()).toList());
  }
}
