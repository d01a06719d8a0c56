package dev.rainflow.archive;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.internal.run.ValueListener;
import dev.rainflow.archive.internal.store.Database;
import dev.rainflow.archive.internal.write.ChannelCounts;
import dev.rainflow.io.Note;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Remark;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Counts one file into fragments, and holds them and all that was said until it is stored. */
final class FileCount implements ValueListener<ChannelWindows> {
  final List<ChannelCounts> channels = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final List<String> failures = new ArrayList<>();
  private final Database database;
  private final Ingest.Listener listener;
  private final Timing timing;
  private boolean opened;

  /** Whether the file is no recording at all. */
  boolean foreign;

  FileCount(Database database, Timing timing, Ingest.Listener listener) {
    this.database = database;
    this.timing = timing;
    this.listener = listener;
  }

  FileCount run(Analysis analysis, Function<String, Ingest.Plan> plans) throws IOException {
    try {
      analysis.run(plans.andThen(plan -> WindowSink.task(plan, timing.source, database)), this);
      return this;
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  boolean isOpened() {
    return opened;
  }

  @Override
  public void opened(Analysis.Header header) {
    opened = true;

    listener.opened(header);
  }

  @Override
  public void result(Signal signal, ChannelWindows result) {
    channels.add(result.counts);
  }

  /** Whether stretches stay apart is decided when the archive is asked. */
  @Override
  public void noted(Note note) {
    notes.add(
        Remark.of(note)
            .wording()
            .forCommandLine()
            .replaceFirst("the stretches (between )?are taken apart", "this is stored as a gap"));
  }

  @Override
  public void failed(RecordingException failure) {
    foreign |= failure.isUnrecognised();
    failures.add(Message.from(failure).forCommandLine());
  }
}
