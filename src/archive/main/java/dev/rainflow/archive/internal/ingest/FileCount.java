package dev.rainflow.archive.internal.ingest;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.internal.run.ValueListener;
import dev.rainflow.archive.internal.write.ChannelCounts;
import dev.rainflow.io.Note;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Remark;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/** Counts one file into fragments, and holds them and all that was said until it is stored. */
public final class FileCount implements ValueListener<ChannelCounts> {
  public final List<ChannelCounts> channels = new ArrayList<>();
  public final List<Note> notes = new ArrayList<>();
  public final List<RecordingException> failures = new ArrayList<>();
  private final Consumer<Analysis.Header> headers;
  private boolean opened;

  private FileCount(Consumer<Analysis.Header> headers) {
    this.headers = headers;
  }

  /** Runs an analysis of one file. It throws if the archive cannot be read. */
  public static FileCount of(
      Analysis analysis,
      Function<String, ChannelTask<ChannelCounts>> tasks,
      Consumer<Analysis.Header> headers)
      throws IOException {
    FileCount count = new FileCount(headers);
    try {
      analysis.run(tasks, count);
      if (count.failures.isEmpty() && count.channels.stream().noneMatch(ChannelCounts::hasGap)) {
        // Local stamps have jumped where the clocks changed, but time has not.
        count.notes.removeIf(note -> note.kind() == Note.Kind.TIME_JUMP);
      }
      return count;
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /** Returns a note of the analysis as it holds for an archive, where queries decide about gaps. */
  private static Note forArchive(Note note) {
    boolean gap = note.kind() == Note.Kind.MISSING_SAMPLES || note.kind() == Note.Kind.TIME_JUMP;
    return gap
        ? Remark.of(note).followedBy("; this is stored as a gap, which a query may join across")
        : note;
  }

  public boolean isOpened() {
    return opened;
  }

  /** Returns whether the file is no recording at all. */
  public boolean isForeign() {
    return !opened && failures.stream().anyMatch(RecordingException::isUnrecognised);
  }

  @Override
  public void opened(Analysis.Header header) {
    opened = true;
    headers.accept(header);
  }

  @Override
  public void result(Signal signal, ChannelCounts result) {
    channels.add(result);
  }

  @Override
  public void noted(Note note) {
    notes.add(forArchive(note));
  }

  @Override
  public void failed(RecordingException failure) {
    failures.add(failure);
  }
}
