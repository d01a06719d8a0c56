package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.internal.coverage.SampleRefusal;
import dev.rainflow.analysis.internal.derive.BoundDerivation;
import dev.rainflow.analysis.internal.derive.DerivationMemory;
import dev.rainflow.analysis.internal.derive.InputTrack;
import dev.rainflow.analysis.internal.derive.Operand;
import dev.rainflow.analysis.internal.source.FileChannels;
import dev.rainflow.io.Note;
import dev.rainflow.io.internal.message.Refusal;
import dev.rainflow.io.internal.message.Remark;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Reads ahead, once for a record, those inputs of derivations that no block can give. */
final class InputTracks implements Closeable {
  private record Key(String input, BoundDerivation.Route route) {}

  private final RecordReader reader;
  private final Analysis.Listener<?> listener;
  private final Map<Key, InputTrack> tracks = new HashMap<>();
  private final Map<Key, RuntimeException> failures = new HashMap<>();

  InputTracks(RecordReader reader, Analysis.Listener<?> listener) {
    this.reader = reader;
    this.listener = listener;
  }

  /** Reads what the passes need, and fails those whose input fails. */
  DerivationMemory readFor(List<ChannelPass> passes, Consumer<Note> notes) throws IOException {
    FileChannels channels = reader.first().channels();
    for (ChannelPass pass : passes) {
      for (BoundDerivation bound : channels.derivationsFor(List.of(pass.channel()))) {
        for (Operand input : bound.inputs(BoundDerivation.Route.BY_ROW)) {
          require(pass, input, BoundDerivation.Route.BY_ROW, notes);
        }
        for (Operand input : bound.inputs(BoundDerivation.Route.BY_TIME)) {
          require(pass, input, BoundDerivation.Route.BY_TIME, notes);
          notes.accept(
              Remark.on(
                  reader.label(),
                  Note.Kind.OTHER,
                  input.name() + " has another time axis, and is interpolated linearly to that of ",
                  bound.fastest().name()));
        }
      }
    }
    return new DerivationMemory(
        (input, route) -> Objects.requireNonNull(tracks.get(new Key(input.name(), route))));
  }

  private void require(
      ChannelPass user, Operand input, BoundDerivation.Route route, Consumer<Note> notes)
      throws IOException {
    Key key = new Key(input.name(), route);
    if (!tracks.containsKey(key)) {
      InputTrack track = InputTrack.of(route);
      tracks.put(key, track);
      try {
        read(input, track, notes);
      } catch (RuntimeException e) {
        failures.put(key, blame(input, Failures.ofOneChannel(e)));
      }
    }
    RuntimeException failure = failures.get(key);
    if (failure != null && user.isAlive()) {
      user.fail(failure);
    }
  }

  /** The input has a scope of its own, since its surveys see other steps than a task's. */
  private void read(Operand input, InputTrack track, Consumer<Note> notes) throws IOException {
    try (RecordScope scope =
        new RecordScope(
            reader.label(),
            Analysis.Order.ANY,
            listener,
            passes -> reader.read(passes, false, notes),
            null)) {
      ChannelState channel =
          scope.add(
              reader.first().channels().all().get(input.channel().number() - 1), input.steps());
      ChannelPass pass = ChannelPass.forInput(channel, track);
      long[] rowsBefore = {0};
      reader.read(
          List.of(pass),
          false,
          notes,
          () -> {
            track.endFile(pass.rows() > rowsBefore[0] ? pass.ledger().clock() : null);
            rowsBefore[0] = pass.rows();
          });
      var _ = pass.coverage();
      track.trimmed(channel.trimmedRows());
    }
  }

  private static RuntimeException blame(Operand input, RuntimeException e) {
    String where = "in " + input.name() + ", ";
    return switch (e) {
      case SampleRefusal sample -> new SampleRefusal(sample.place(), where, sample.wording());
      case FilePass.Mismatch mismatch ->
          new FilePass.Mismatch(mismatch.file, Refusal.causedBy(mismatch.reason, where));
      default -> Refusal.causedBy(e, where);
    };
  }

  @Override
  public void close() throws IOException {
    for (InputTrack track : tracks.values()) {
      track.close();
    }
  }
}
