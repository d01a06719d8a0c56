package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.RecordingOpener;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.RecordingException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A file or a pipe to read. What is taken from a pipe is copied to a temporary file until it is
 * known that one pass will do.
 */
final class Input implements Closeable {
  /** Is set before the run starts. */
  RecordReader.@Nullable Watcher watcher;

  private final String name;
  private final @Nullable Path file;
  private final boolean foundInFolder;
  private @Nullable RecordingOpener opener;
  private @Nullable InputStream pipe;
  private @Nullable Path copy;
  private @Nullable OutputStream copying;
  private boolean copied;
  private @Nullable TowerGauges tower;
  private Map<String, String> aliases = Map.of();

  private Input(
      String name, @Nullable Path file, @Nullable InputStream pipe, boolean foundInFolder) {
    this.name = name;
    this.file = file;
    this.pipe = pipe;
    this.foundInFolder = foundInFolder;
  }

  static Input of(Path file, boolean foundInFolder) {
    return new Input(file.toString(), file, null, foundInFolder);
  }

  static Input of(InputStream pipe, String name) {
    return new Input(name, null, pipe, false);
  }

  static Input of(RecordingOpener opener, String name) {
    Input input = new Input(name, null, null, false);
    input.opener = opener;
    return input;
  }

  String name() {
    return name;
  }

  boolean foundInFolder() {
    return foundInFolder;
  }

  boolean isPipe() {
    return file == null ? opener == null : Files.exists(file) && !Files.isRegularFile(file);
  }

  /** Returns the size in bytes, or 0 if it is unknown. */
  long size() {
    return file == null ? 0 : file.toFile().length();
  }

  /** From now on the recording has any tower's moments too. A gauge may go by an alias. */
  synchronized void derive(@Nullable TowerGauges tower, Map<String, String> aliases) {
    this.tower = tower;
    this.aliases = aliases;
  }

  synchronized Recording open(ReadOptions options) throws IOException {
    Recording recording = opener != null ? opener.open(options) : openAsItIs(options);
    return tower == null ? recording : GaugeRecording.around(recording, tower, aliases);
  }

  private Recording openAsItIs(ReadOptions options) throws IOException {
    if (file != null && !isPipe()) {
      return Recording.open(file, options);
    }
    InputStream stream = copied && copy != null ? Files.newInputStream(copy) : tee();
    return Recording.open(stream, name, options);
  }

  /** Lets a pipe be opened again and again. A recording that is open on it must not be read. */
  synchronized void copyAll() throws IOException {
    if (isPipe() && !copied) {
      try (InputStream rest = tee()) {
        rest.transferTo(OutputStream.nullOutputStream());
        stopCopying();
      } catch (IOException e) {
        throw new RecordingException(
            name,
            "it cannot be copied to the temporary folder for a second pass: " + e.getMessage(),
            e);
      }
      copied = true;
    }
  }

  synchronized boolean isCopied() {
    return copied;
  }

  synchronized void stopCopying() throws IOException {
    if (copying != null) {
      copying.close();
      copying = null;
    }
  }

  @Override
  public synchronized void close() throws IOException {
    try (InputStream _ = file != null ? pipe : null) {
      stopCopying();
    } finally {
      if (copy != null) {
        Files.deleteIfExists(copy);
      }
    }
  }

  private InputStream tee() throws IOException {
    if (copy == null) {
      copy = Files.createTempFile("rainflow-", ".spool");
      copy.toFile().deleteOnExit();
      copying = Files.newOutputStream(copy);
      pipe = file != null ? Files.newInputStream(file) : pipe;
    }
    return new Tee();
  }

  /** Closing it leaves the pipe open. */
  private final class Tee extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = pipe == null ? -1 : pipe.read(into, offset, length);
      if (count > 0 && copying != null) {
        copying.write(into, offset, count);
      }
      return count;
    }
  }
}
