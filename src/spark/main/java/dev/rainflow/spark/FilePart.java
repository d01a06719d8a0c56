package dev.rainflow.spark;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.internal.Access;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.RecordingException;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * One recording on an executor. A remote file is copied first, so that a fault of the network fails
 * the task, which Spark then retries, and never passes for a damaged file.
 */
final class FilePart implements Part, Closeable {
  private final Path path;
  private final boolean foundInFolder;
  private final File local;
  private final @Nullable File scratch;
  private boolean unrecognised;

  FilePart(Path path, boolean foundInFolder, Configuration hadoop) throws IOException {
    this.path = path;
    this.foundInFolder = foundInFolder;
    if ("file".equals(path.toUri().getScheme())) {
      scratch = null;
      local = new File(path.toUri().getPath());
      return;
    }
    scratch = Files.createTempDirectory("rainflow-").toFile();
    local = new File(scratch, path.getName());
    try {
      copyWithPartner(path.getFileSystem(hadoop));
    } catch (IOException | RuntimeException e) {
      FileUtils.deleteQuietly(scratch);
      throw e;
    }
  }

  /** For what may be the data file of a HAWC2 or Bladed pair, returns its header's name. */
  static Optional<String> headerOf(String name) {
    return renamed(name, "(?i)\\.dat$", ".sel").or(() -> renamed(name, "\\.\\$(\\w+)$", ".%$1"));
  }

  private static Optional<String> dataOf(String name) {
    return renamed(name, "(?i)\\.sel$", ".dat").or(() -> renamed(name, "\\.%(\\w+)$", ".\\$$1"));
  }

  private static Optional<String> renamed(String name, String extension, String replacement) {
    return Optional.of(name.replaceFirst(extension, replacement)).filter(it -> !it.equals(name));
  }

  private void copyWithPartner(FileSystem system) throws IOException {
    copy(system, path);
    String partner = headerOf(path.getName()).or(() -> dataOf(path.getName())).orElse(null);
    if (partner == null) {
      return;
    }
    int dot = partner.lastIndexOf('.');
    String capitals = partner.substring(0, dot) + partner.substring(dot).toUpperCase(Locale.ROOT);
    for (String name : List.of(partner, capitals)) {
      // A name alone would be parsed, and a colon in it taken for the end of a scheme.
      Path candidate = new Path(path.getParent(), "./" + name);
      if (system.exists(candidate)) {
        copy(system, candidate);
        return;
      }
    }
  }

  private void copy(FileSystem system, Path file) throws IOException {
    try (InputStream stream = system.open(file)) {
      Files.copy(stream, new File(scratch, file.getName()).toPath());
    }
  }

  @Override
  public String name() {
    return path.toString();
  }

  @Override
  public Analysis.Builder analysis() {
    return Access.ANALYSIS.input(Analysis.builder(), this::open, name());
  }

  private Recording open(ReadOptions options) throws IOException {
    try {
      return Recording.open(local.toPath(), options);
    } catch (RecordingException e) {
      unrecognised = e.isUnrecognised();
      throw e;
    }
  }

  @Override
  public String reworded(String message) {
    return message.startsWith(local + ":")
        ? name() + message.substring(local.toString().length())
        : message;
  }

  @Override
  public boolean isBystander() {
    return foundInFolder && unrecognised;
  }

  @Override
  public void close() throws IOException {
    if (scratch != null) {
      FileUtils.deleteDirectory(scratch);
    }
  }
}
