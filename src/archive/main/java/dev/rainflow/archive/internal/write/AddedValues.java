package dev.rainflow.archive.internal.write;

import dev.rainflow.archive.Added;
import dev.rainflow.io.internal.message.Remark;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Is hidden, so that a later release can add to {@link Added}. */
public record AddedValues(
    String channel,
    Optional<Instant> from,
    Optional<Instant> to,
    long windows,
    long samples,
    long known,
    long replaced,
    List<Remark> remarks)
    implements Added {
  @Override
  public List<String> notes() {
    return remarks.stream().map(Remark::message).toList();
  }

  public AddedValues withNotes(List<Remark> more) {
    return new AddedValues(
        channel,
        from,
        to,
        windows,
        samples,
        known,
        replaced,
        Stream.concat(remarks.stream(), more.stream()).toList());
  }
}
