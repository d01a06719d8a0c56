package dev.rainflow.analysis.internal.source;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.Formats;
import dev.rainflow.io.internal.TableRecording;
import dev.rainflow.io.internal.message.Remark;
import dev.rainflow.io.internal.spi.Source;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file or a pipe to read. What is taken from a pipe is copied to a temporary file until it is
 * known that one pass will do.
 */
public final class Input implements Closeable {
  private final String name;
  private final @Nullable Path file;
  private final boolean foundInFolder;
  private @Nullable InputStream pipe;
  private @Nullable Path copy;
  private @Nullable OutputStream copying;
  private boolean copied;
  private @Nullable MergedFiles merged;

  private Input(
      String name, @Nullable Path file, @Nullable InputStream pipe, boolean foundInFolder) {
    this.name = name;
    this.file = file;
    this.pipe = pipe;
    this.foundInFolder = foundInFolder;
  }

  static Input of(Path file, String name, boolean foundInFolder) {
    return new Input(name, file, null, foundInFolder);
  }

  static Input of(InputStream pipe, String name) {
    return new Input(name, null, pipe, false);
  }

  /** Returns files that are opened as one. */
  static Input of(MergedFiles files) {
    Input input = new Input(files.name(), null, null, false);
    input.merged = files;
    return input;
  }

  @Nullable Path file() {
    return file;
  }

  boolean isFoundInFolder() {
    return foundInFolder;
  }

  public String name() {
    return name;
  }

  /** Returns a file's name; for several, the first and the last around a sign. */
  public static String label(List<Input> files, String sign) {
    String first = files.getFirst().name;
    return files.size() == 1
        ? first
        : first + sign + (files.size() == 2 ? "" : "..." + sign) + files.getLast().name;
  }

  public boolean isPipe() {
    return file == null ? merged == null : Files.exists(file) && !Files.isRegularFile(file);
  }

  /** Returns the size in bytes, or 0 if it is unknown. */
  public long size() {
    return merged != null ? merged.size() : file == null ? 0 : file.toFile().length();
  }

  public synchronized TableRecording open(ReadOptions options) throws IOException {
    if (merged != null) {
      return merged.open(options);
    }
    if (file != null && !isPipe()) {
      return Formats.open(Source.of(file, name), options);
    }
    InputStream stream = copied && copy != null ? Files.newInputStream(copy) : tee();
    return Formats.open(Source.of(stream, name), options);
  }

  /**
   * Tells why it cannot be read. A file of another kind that merely lay in a folder is no failure.
   */
  public void report(IOException e, Analysis.Listener<?> listener) {
    if (!(e instanceof RecordingException refusal)) {
      listener.failed(new RecordingException(name, "it cannot be read: " + e, e));
    } else if (refusal.isUnrecognised() && foundInFolder) {
      listener.noted(Remark.passedOver(name));
    } else {
      listener.failed(refusal);
    }
  }

  /** Lets a pipe be opened again and again. A recording that is open on it must not be read. */
  public synchronized void copyAll() throws IOException {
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

  public synchronized boolean isCopied() {
    return copied;
  }

  public synchronized void stopCopying() throws IOException {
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
