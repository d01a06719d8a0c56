package dev.rainflow.spark;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import java.util.function.Function;

/** What an executor counts in one go: a file, or a run of one key's rows. */
interface Part {

  /** Returns what messages call it. */
  String name();

  /** Runs tasks on the part, as the only input of an analysis. */
  <R> void run(
      Analysis.Builder analysis,
      Function<String, ChannelTask<R>> tasks,
      Analysis.Listener<R> listener);

  /** Returns whether it merely lay in a folder, so that it need not be a recording. */
  default boolean isFoundInFolder() {
    return false;
  }
}
