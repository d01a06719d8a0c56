package dev.rainflow.analysis.internal;

import dev.rainflow.RainflowContext;
import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.Detail;
import dev.rainflow.analysis.EquivalentLoads;
import dev.rainflow.io.ReadOptions;
import java.lang.reflect.Constructor;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What the command, the archive and the Spark module need of the analysis package beyond its API.
 */
public interface Access {
  Access ANALYSIS = load();

  /** Adds a recording, after all files and streams. It may be opened more than once. */
  Analysis.Builder input(Analysis.Builder analysis, RecordingOpener opener, String name);

  /** Returns how the analysis would read its files. */
  ReadOptions readOptions(Analysis.Builder analysis);

  /** Throws IllegalArgumentException if a step of the counting must see the whole record. */
  void checkPieces(Counting counting);

  /**
   * Counts each channel of each input as a piece.
   *
   * @param keep tells a context's builder what to keep, such as exponents
   */
  void countPieces(
      Analysis.Builder analysis,
      Counting counting,
      Consumer<RainflowContext.Builder> keep,
      Analysis.Listener<Piece> listener);

  /** Returns the task of a report. It costs a pass for the span, and one for all the rest. */
  ChannelTask<Portrait> portraits(EquivalentLoads loads, Optional<Detail> detail);

  /** A public class in that package would be exported. */
  private static Access load() {
    try {
      Constructor<? extends Access> hidden =
          Class.forName("dev.rainflow.analysis.PackageAccess")
              .asSubclass(Access.class)
              .getDeclaredConstructor();
      hidden.setAccessible(true);
      return hidden.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a class is missing from rainflow-io", e);
    }
  }
}
