package dev.rainflow.spark;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Signal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects what the analysis of one part has to tell. */
final class Report<R> implements Analysis.Listener<R> {
  final Map<String, R> results = new LinkedHashMap<>();
  final Map<String, String> fileUnits = new LinkedHashMap<>();
  final List<String> notes = new ArrayList<>();
  final List<String> failures = new ArrayList<>();
  Analysis.@Nullable Header header;
  private final Part part;

  Report(Part part) {
    this.part = part;
  }

  /** Returns the part's analysis. A task has one core, whatever the reading says. */
  Analysis.Builder analysis(SerializableConsumer<Analysis.Builder> reading) {
    Analysis.Builder analysis = part.analysis();
    reading.accept(analysis);
    return analysis.threads(1);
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
  public void note(String message) {
    notes.add(part.reworded(message));
  }

  @Override
  public void failure(String message) {
    failures.add(part.reworded(message));
  }
}
