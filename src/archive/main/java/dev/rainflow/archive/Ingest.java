package dev.rainflow.archive;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.internal.Access;
import dev.rainflow.analysis.internal.source.Folders;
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
import java.util.Objects;
import java.util.Optional;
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

  /** How one channel is prepared and cut. Immutable. */
  public static final class Plan {
    private final Preparation preparation;
    private final Windowing windowing;
    private final Optional<String> fileUnit;

    private Plan(Preparation preparation, Windowing windowing, Optional<String> fileUnit) {
      this.preparation = Objects.requireNonNull(preparation);
      this.windowing = Objects.requireNonNull(windowing);
      this.fileUnit = fileUnit;
    }

    /** Returns the plan that takes samples as they are, with {@link Windowing#defaults}. */
    public static Plan defaults() {
      return new Plan(Preparation.none(), Windowing.defaults(), Optional.empty());
    }

    /**
     * Returns the same with each file trimmed, cleaned and scaled like this. Missing samples become
     * gaps, whatever it says.
     *
     * @throws IllegalArgumentException if it detrends, which would put steps between the files
     */
    public Plan withPreparation(Preparation steps) {
      if (!steps.equals(steps.toBuilder().detrend(false).build())) {
        throw new IllegalArgumentException(
            "--detrend would take out the slow cycles, and put steps between the files; leave it out");
      }
      return new Plan(steps, windowing, fileUnit);
    }

    /** Returns the same with the channel cut and counted like this. */
    public Plan withWindowing(Windowing windows) {
      return new Plan(preparation, windows, fileUnit);
    }

    /**
     * Returns the same for files that misname the unit of their samples. It stands for theirs when
     * they are checked against earlier adds, and converts nothing.
     */
    public Plan withFileUnit(String unit) {
      return new Plan(preparation, windowing, Optional.of(unit));
    }

    /** Returns how each file's samples are prepared. */
    public Preparation preparation() {
      return preparation;
    }

    /** Returns how they are cut and counted. */
    public Windowing windowing() {
      return windowing;
    }

    /** Returns the unit that stands for the files' own, if one was given. */
    public Optional<String> fileUnit() {
      return fileUnit;
    }
  }

  /** Hears of each file, on the caller's thread. */
  public interface Listener {
    /** Is told of a file's channels before they are read, if they are read on this machine. */
    default void opened(Analysis.Header header) {}

    /** Is told of a file once it is on the disk, also if the archive held all of it already. */
    void added(String file, List<Added> channels);

    /** Takes what the user should be told. */
    void note(String message);

    /**
     * Takes why a file was refused; nothing of it is stored, and the other files go on. At the end
     * of a {@linkplain Ingest#replace replacing} add, it also takes each stretch of old data that
     * was left behind and still counts.
     */
    void failure(String message);
  }

  private final Archive archive;
  private final Listener listener;
  private Consumer<Analysis.Builder> reading = _ -> {};
  private Function<String, Plan> plans = _ -> Plan.defaults();
  private Timing timing = Timing.fromData();
  private boolean replace;
  private @Nullable String settings;
  private Consumer<String> skipped = _ -> {};

  /**
   * Takes every channel by {@link Plan#defaults}, with the recordings' own dates. The caller closes
   * the archive.
   */
  public Ingest(Archive archive, Listener listener) {
    this.archive = Objects.requireNonNull(archive);
    this.listener = Objects.requireNonNull(listener);
  }

  /**
   * Sets what chooses the channels, read options, aliases, tower gauges and threads. It is called
   * for each file, and must add no input.
   */
  public Ingest reading(Consumer<Analysis.Builder> chooser) {
    reading = Objects.requireNonNull(chooser);
    return this;
  }

  /**
   * Sets the plan for each channel's name, or its alias. One thread at a time calls the function.
   */
  public Ingest plans(Function<String, Plan> byChannel) {
    plans = Objects.requireNonNull(byChannel);
    return this;
  }

  /** Sets where the dates come from. */
  public Ingest timing(Timing dates) {
    timing = Objects.requireNonNull(dates);
    return this;
  }

  /**
   * Sets whether stored data gives way to new data for the same time, as in {@link
   * Archive#replace}. By default a file that differs from it is refused.
   */
  public Ingest replace(boolean replace) {
    this.replace = replace;
    return this;
  }

  Ingest skipUnchanged(String description, Consumer<String> told) {
    settings = UUID.nameUUIDFromBytes(description.getBytes(StandardCharsets.UTF_8)).toString();
    skipped = told;
    return this;
  }

  /**
   * Adds files, and the recordings in folders and below them. A file that cannot be read or does
   * not fit goes to {@link Listener#failure}.
   *
   * @throws IOException if the archive cannot be read or written; the files before it are kept
   */
  public void add(Path... filesOrFolders) throws IOException {
    Adds adds = new Adds(archive.database, replace);
    for (Path path : filesOrFolders) {
      if (Files.isDirectory(path)) {
        addFolder(adds, path);
      } else {
        addFile(adds, path, false);
      }
    }
    adds.leftovers().forEach(listener::failure);
  }

  /**
   * Adds the recording in a stream, which stays open.
   *
   * @param name what messages call it, and where {@link Timing#fromName} looks for a date
   * @throws IOException if the archive cannot be read or written
   */
  public void add(InputStream stream, String name) throws IOException {
    Adds adds = new Adds(archive.database, replace);
    FileCount count = count(analysis().input(stream, name));
    store(adds, name, name + " at " + Instant.now(), null, count, true);
    adds.leftovers().forEach(listener::failure);
  }

  private void addFolder(Adds adds, Path folder) throws IOException {
    String own = archive.database.file.toRealPath().toString();
    boolean found = false;
    for (Path file : Folders.filesIn(folder, listener::failure)) {
      // Closing a second handle on the archive would release SQLite's locks.
      if (!List.of(own, own + "-journal").contains(nameOf(file))) {
        found |= addFile(adds, file, true);
      }
    }
    if (!found) {
      listener.failure(folder + ": there is no recording in this folder");
    }
  }

  /** Returns whether it is a recording. */
  private boolean addFile(Adds adds, Path file, boolean inFolder) throws IOException {
    String source = nameOf(file);
    for (int attempt = 1; ; attempt++) {
      // Taken first, so that a file which grows meanwhile is read again the next time.
      String stamp = stampOf(file);
      if (stamp != null && !replace && isAdded(source, stamp)) {
        skipped.accept(file.toString());
        return true;
      }
      FileCount count = count(analysis().input(file));
      if (inFolder && !count.isOpened() && isForeign(file)) {
        listener.note(file + ": passed over, since it is not a recording");
        return false;
      }
      if (store(
          adds,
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
      Adds adds,
      String file,
      String source,
      @Nullable String stamp,
      FileCount count,
      boolean lastAttempt)
      throws IOException {
    List<Added> added = null;
    try {
      added = count.failures.isEmpty() ? adds.add(source, stamp, count.channels) : null;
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
    Analysis.Builder analysis = Analysis.builder();
    reading.accept(analysis);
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
    try (Recording _ = Recording.open(file, Access.ANALYSIS.readOptions(analysis()))) {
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
