package dev.rainflow.archive;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.internal.Folders;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.RecordingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Adds recordings to an archive, one file after the other and each in one transaction. One thread
 * at a time may use it.
 */
public final class Ingest {
  /** Another writer may store a part of a file while it is being counted. */
  private static final int ATTEMPTS = 5;

  /**
   * How one channel is prepared and cut. Missing samples become gaps, whatever the preparation
   * says. Detrending would put steps between the files.
   */
  public record Plan(Preparation preparation, Windowing windowing) {}

  /** Hears of each file, on the caller's thread. */
  public interface Listener {
    /** Is told of a file's channels before they are read. */
    default void opened(Analysis.Header header) {}

    /** Is told of a file once it is on the disk. */
    void added(String file, List<Added> channels);

    /** Is told of a file that was not read, since it has been added as it is. */
    default void unchanged(String file) {}

    /** Takes what the user should be told. */
    void note(String message);

    /** Takes why a file was refused. Nothing of it is stored, and the other files go on. */
    void failure(String message);
  }

  private final Archive archive;
  private final Listener listener;
  private ReadOptions readOptions = ReadOptions.defaults();
  private Consumer<Analysis.Builder> selection = _ -> {};
  private Function<String, Plan> plans = _ -> new Plan(Preparation.none(), Windowing.defaults());
  private Timing timing = Timing.fromData();
  private boolean replace;
  private @Nullable String settings;

  /** Takes every channel as it is, with the default windowing and the recordings' own dates. */
  public Ingest(Archive archive, Listener listener) {
    this.archive = archive;
    this.listener = listener;
  }

  /** Sets how the files are read. */
  public Ingest readOptions(ReadOptions options) {
    readOptions = options;
    return this;
  }

  /** Sets what chooses the channels, aliases, gauges and threads on each file's analysis. */
  public Ingest selection(Consumer<Analysis.Builder> chooser) {
    selection = chooser;
    return this;
  }

  /** Sets the plan for each channel's name. */
  public Ingest plans(Function<String, Plan> byChannel) {
    plans = byChannel;
    return this;
  }

  /** Sets where the dates come from. */
  public Ingest timing(Timing dates) {
    timing = dates;
    return this;
  }

  /** Sets whether stored data gives way to new data for the same time. */
  public Ingest replace(boolean replaces) {
    replace = replaces;
    return this;
  }

  /**
   * Passes over files without reading them if their path, size and time of change are those of an
   * earlier add. Otherwise they are read, and then found to be known.
   *
   * @param description any text that changes whenever the options, selection, plans or timing do
   */
  public Ingest skipUnchanged(String description) {
    settings = UUID.nameUUIDFromBytes(description.getBytes(StandardCharsets.UTF_8)).toString();
    return this;
  }

  /**
   * Adds a file, or the recordings in a folder and below it.
   *
   * @throws IOException if the archive cannot be read or written; the files before it are kept
   */
  public void add(Path fileOrFolder) throws IOException {
    if (!Files.isDirectory(fileOrFolder)) {
      addFile(fileOrFolder, false);
      return;
    }
    String own = archive.database.file.toRealPath().toString();
    boolean found = false;
    for (Path file : Folders.filesIn(fileOrFolder, listener::failure)) {
      // Closing a second handle on the archive would release SQLite's locks.
      if (!List.of(own, own + "-journal").contains(nameOf(file))) {
        found |= addFile(file, true);
      }
    }
    if (!found) {
      listener.failure(fileOrFolder + ": there is no recording in this folder");
    }
  }

  /** Adds the recording in a stream, which stays open. */
  public void add(InputStream stream, String name) throws IOException {
    FileCount count = count(analysis().input(stream, name));
    store(name, name + " at " + Instant.now(), null, count, true);
  }

  /** Returns whether it is a recording. */
  private boolean addFile(Path file, boolean inFolder) throws IOException {
    String source = nameOf(file);
    for (int attempt = 1; ; attempt++) {
      // Taken first, so that a file which grows meanwhile is read again the next time.
      String stamp = stampOf(file);
      if (stamp != null && !replace && isAdded(source, stamp)) {
        listener.unchanged(file.toString());
        return true;
      }
      FileCount count = count(analysis().input(file));
      if (inFolder && !count.isOpened() && isForeign(file)) {
        listener.note(file + ": passed over, since it is not a recording");
        return false;
      }
      if (store(
          file.toString(),
          source,
          stamp,
          count,
          attempt == ATTEMPTS || !Files.isRegularFile(file))) {
        return true;
      }
    }
  }

  /** Returns false if the file should be counted again. */
  private boolean store(
      String file, String source, @Nullable String stamp, FileCount count, boolean lastAttempt)
      throws IOException {
    List<Added> added = null;
    try {
      added = count.failures.isEmpty() ? archive.add(source, stamp, count.channels, replace) : null;
    } catch (IllegalArgumentException e) {
      if (e instanceof Merge.Uncut && !lastAttempt) {
        return false;
      }
      count.failures.add(file + ": " + e.getMessage());
    }
    count.notes.forEach(listener::note);
    count.failures.forEach(listener::failure);
    if (added != null) {
      added.forEach(channel -> channel.notes().forEach(note -> listener.note(file + ": " + note)));
      listener.added(file, added);
    } else if (count.isOpened()) {
      listener.note(file + ": nothing of it was stored");
    }
    return true;
  }

  private Analysis.Builder analysis() {
    Analysis.Builder analysis = Analysis.builder().readOptions(readOptions);
    selection.accept(analysis);
    return analysis;
  }

  private FileCount count(Analysis.Builder analysis) throws IOException {
    return new FileCount(archive.database, timing, listener).run(analysis.build(), plans);
  }

  private boolean isAdded(String source, String stamp) throws IOException {
    Database database = archive.database;
    return database.read(() ->
        database.number("SELECT count(*) FROM sources WHERE name = ? AND stamp = ?", source, stamp))
        > 0;
  }

  private boolean isForeign(Path file) {
    try (Recording _ = Recording.open(file, readOptions)) {
      return false;
    } catch (IOException e) {
      return e instanceof RecordingException refusal && refusal.isUnrecognised();
    }
  }

  /** A file that cannot be looked at says why when it is read. */
  private @Nullable String stampOf(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return settings == null || !facts.isRegularFile()
          ? null
          : facts.size() + " " + facts.lastModifiedTime() + " " + settings;
    } catch (IOException e) {
      return null;
    }
  }

  private static String nameOf(Path file) {
    try {
      return file.toRealPath().toString();
    } catch (IOException e) {
      return file.toAbsolutePath().toString();
    }
  }
}
