package dev.rainflow.archive;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Signal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;

/** Counts one file into fragments, and holds them and all that was said until it is stored. */
final class FileCount implements Analysis.Listener<ChannelWindows> {
  final List<ChannelWindows> channels = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final List<String> failures = new ArrayList<>();
  private final Database database;
  private final Ingest.Listener listener;
  private volatile Timing timing;
  private boolean opened;

  FileCount(Database database, Timing timing, Ingest.Listener listener) {
    this.database = database;
    this.timing = timing;
    this.listener = listener;
  }

  FileCount run(Analysis analysis, Function<String, Ingest.Plan> plans) throws IOException {
    try {
      analysis.run(plans.andThen(plan -> WindowSink.task(plan, () -> timing, this::cuts)), this);
      return this;
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
    }
  }

  boolean isOpened() {
    return opened;
  }

  @Override
  public void opened(Analysis.Header header) {
    opened = true;
    timing = timing.forFile(header);
    listener.opened(header);
  }

  @Override
  public void result(Signal signal, ChannelWindows result) {
    channels.add(result);
  }

  /** Whether stretches stay apart is decided when the archive is asked. */
  @Override
  public void note(String message) {
    notes.add(
        message.replaceFirst(
            "the stretches (between )?are taken apart", "this is stored as a gap"));
  }

  @Override
  public void failure(String message) {
    failures.add(message);
  }

  private NavigableSet<Long> cuts(String channel, long from, long to) {
    try {
      return database.read(() -> {
        ChannelRow known = ChannelRow.find(database, channel).orElse(null);
        return known == null
            ? new TreeSet<Long>()
            : new FragmentTable(database, known).cuts(from, to);
      });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
