package dev.rainflow.spark;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.internal.run.ValueListener;
import dev.rainflow.io.Note;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Remark;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects what the analysis of one part has to tell. */
final class Report<R> implements ValueListener<R> {
  final Map<String, R> results = new LinkedHashMap<>();
  final Map<String, String> fileUnits = new LinkedHashMap<>();
  final List<String> notes = new ArrayList<>();
  final List<String> failures = new ArrayList<>();
  Analysis.@Nullable Header header;

  /** Whether it has proved to be a file of another kind that merely lay in a folder. */
  boolean bystander;

  private final Part part;

  Report(Part part) {
    this.part = part;
  }

  /** Runs tasks on the part. A Spark task has one core, whatever the reading says. */
  void run(SerializableConsumer<Analysis.Builder> reading, Function<String, ChannelTask<R>> tasks) {
    Analysis.Builder analysis = Analysis.builder();
    reading.accept(analysis);
    part.run(analysis.threads(1), tasks, this);
  }

  @Override
  public void opened(Analysis.Header opened) {
    if (header != null) {
      throw new IllegalStateException("a reading must add no input; Signals names them all");
    }
    header = opened;
  }

  @Override
  public void result(Signal signal, R result) {
    results.put(signal.name(), result);
    fileUnits.put(signal.name(), signal.channel().unit());
  }

  @Override
  public void noted(Note note) {
    notes.add(Remark.of(note).wording().forCommandLine());
  }

  @Override
  public void failed(RecordingException failure) {
    bystander |= failure.isUnrecognised() && part.isFoundInFolder();
    failures.add(Message.from(failure).forCommandLine());
  }
}
