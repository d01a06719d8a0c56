package dev.rainflow.spark;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.internal.run.ValueListener;
import dev.rainflow.io.Note;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Remark;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** What tasks have made of one part's channels, and what the user must be told of it. */
@SuppressWarnings("serial") // The lists are ArrayLists.
final class PartResults<R extends Serializable> implements ValueListener<R>, Serializable {
  private static final long serialVersionUID = 1L;

  final String name;
  final List<R> results = new ArrayList<>();
  final List<Remark> notes = new ArrayList<>();
  final List<PartFailure> failures = new ArrayList<>();

  /** Whether it has proved to be a file of another kind that merely lay in a folder. */
  boolean passedOver;

  private final boolean foundInFolder;

  private PartResults(Part part) {
    name = part.name();
    foundInFolder = part.isFoundInFolder();
  }

  /** Runs tasks on a part. A Spark task has one core, whatever the reading says. */
  static <R extends Serializable> PartResults<R> of(
      Part part, Consumer<Analysis.Builder> reading, Function<String, ChannelTask<R>> tasks) {
    PartResults<R> results = new PartResults<>(part);
    Analysis.Builder analysis = Analysis.builder();
    reading.accept(analysis);
    part.run(analysis.threads(1), tasks, results);
    return results;
  }

  @Override
  public void opened(Analysis.Header header) {
    if (!header.file().equals(name)) {
      throw new IllegalStateException("a reading must add no input; Signals names them all");
    }
  }

  @Override
  public void result(Signal signal, R result) {
    results.add(result);
  }

  @Override
  public void noted(Note note) {
    notes.add(Remark.of(note));
  }

  @Override
  public void failed(RecordingException failure) {
    if (failure.isUnrecognised() && foundInFolder) {
      passedOver = true;
      notes.add(Remark.passedOver(name));
    } else {
      failures.add(new PartFailure(failure));
    }
  }
}
