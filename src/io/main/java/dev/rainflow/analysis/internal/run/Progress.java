package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.internal.source.Input;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds up how far each input has been read. A second pass over a file starts its share again. */
final class Progress {
  private final Analysis.@Nullable ProgressListener listener;
  private final Map<Input, Long> reached = new HashMap<>();
  private long total;
  private long done;

  Progress(List<Input> inputs, Analysis.@Nullable ProgressListener listener) {
    this.listener = listener;
    for (Input input : listener == null ? List.<Input>of() : inputs) {
      total += input.size();
    }
  }

  boolean isWatched() {
    return listener != null;
  }

  synchronized void reached(Input input, double share) {
    if (listener != null) {
      long bytes = (long) (share * (double) input.size());
      Long before = reached.put(input, bytes);
      done += bytes - (before == null ? 0 : before);
      Analysis.ProgressListener told = listener;
      Failures.callListener(() -> told.progress(done, total));
    }
  }
}
