package service;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.rainflow.Timeline;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;

/** A folder with one file for each sensor. After any crash a file is whole, old or new. */
final class Store implements Closeable {
  /** Without it, a sensor called nul or con would be a device on Windows. */
  private static final String PREFIX = "sensor-";

  private static final String SUFFIX = ".state";

  private final Path folder;
  private final FileChannel lock;

  Store(Path path) throws IOException {
    folder = path.toAbsolutePath();
    if (!Files.isDirectory(folder)) {
      Files.createDirectory(folder);
      syncFolder(folder.resolve(".."));
    }
    // The system lets go of this lock however the process ends, so it is never stale.
    lock = FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
    if (lock.tryLock() == null) {
      lock.close();
      throw new IOException(folder + " is in use by another instance");
    }
  }

  void forEach(BiConsumer<String, Timeline> action) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*" + SUFFIX)) {
      for (Path file : files) {
        String whole = folder.relativize(file).toString();
        String name = whole.substring(PREFIX.length(), whole.length() - SUFFIX.length());
        try {
          action.accept(name, Timeline.fromBytes(Files.readAllBytes(file)));
        } catch (IllegalArgumentException e) {
          throw new IOException(file + ": " + e.getMessage() + "; or move it away", e);
        }
      }
    }
  }

  void save(String name, Timeline timeline) throws IOException {
    Path draft = folder.resolve(PREFIX + name + ".draft");
    Files.write(draft, timeline.toBytes());
    try (FileChannel written = FileChannel.open(draft, WRITE)) {
      written.force(true);
    }
    Files.move(draft, folder.resolve(PREFIX + name + SUFFIX), ATOMIC_MOVE);
    syncFolder(folder);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  /** Makes a new name outlast a power cut. On Windows, Java cannot open a folder. */
  private static void syncFolder(Path path) throws IOException {
    if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (FileChannel names = FileChannel.open(path)) {
        names.force(true);
      }
    }
  }
}
