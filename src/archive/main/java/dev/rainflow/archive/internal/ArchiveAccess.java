package dev.rainflow.archive.internal;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.archive.Archive;
import dev.rainflow.archive.ChannelWindows;
import dev.rainflow.archive.Ingest;
import dev.rainflow.archive.Query;
import dev.rainflow.archive.Timing;
import java.lang.reflect.Constructor;
import java.util.function.Consumer;

/** What the command and the Spark module need of the archive beyond its API. */
public interface ArchiveAccess {
  ArchiveAccess ARCHIVE = load();

  /**
   * Returns the query for times, coverage and gaps alone, which is faster. Its spectra are empty.
   */
  Query withoutCycles(Query query);

  /**
   * Passes over files without reading them if their path, size and time of change are those of an
   * earlier add. Otherwise they are read, and then found to be known.
   *
   * @param description any text that changes whenever the reading, plans or timing do
   * @param skipped is told of each such file
   */
  void skipUnchanged(Ingest ingest, String description, Consumer<String> skipped);

  /** Returns a task that cuts a channel of this file into fragments, away from the archive. */
  ChannelTask<ChannelWindows> task(Ingest.Plan plan, Timing timing, Analysis.Header file);

  boolean takesDatesFromData(Timing timing);

  PackedWindows pack(ChannelWindows windows);

  Deposit deposit(Archive archive, boolean replace);

  /** A public class in that package would be exported. */
  private static ArchiveAccess load() {
    try {
      Constructor<? extends ArchiveAccess> hidden =
          Class.forName("dev.rainflow.archive.PackageAccess")
              .asSubclass(ArchiveAccess.class)
              .getDeclaredConstructor();
      hidden.setAccessible(true);
      return hidden.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a class is missing from rainflow-archive", e);
    }
  }
}
