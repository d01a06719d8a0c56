package dev.rainflow.spark;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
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
  public <R> void run(
      Analysis.Builder analysis,
      Function<String, ChannelTask<R>> tasks,
      Analysis.Listener<R> listener) {
    analysis.input(local.toPath(), name()).build().run(tasks, listener);
  }

  @Override
  public boolean isFoundInFolder() {
    return foundInFolder;
  }

  @Override
  public void close() throws IOException {
    if (scratch != null) {
      FileUtils.deleteDirectory(scratch);
    }
  }
}
