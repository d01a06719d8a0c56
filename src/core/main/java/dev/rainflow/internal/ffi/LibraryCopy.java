package dev.rainflow.internal.ffi;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Loads a library from a copy in a private folder, which keeps other users out and gives each class
 * loader a file of its own.
 */
final class LibraryCopy {
  static final String FILE_NAME = System.mapLibraryName("rfc");

  private static final String PROPERTY = "rainflow.tmpdir";
  private static final String PREFIX = "rainflow-native-";

  /** A younger folder may belong to a JVM that is about to load from it. */
  private static final Duration LEFTOVER_AGE = Duration.ofMinutes(1);

  private LibraryCopy() {}

  static void load(byte[] library) throws IOException {
    List<String> failures = new ArrayList<>();
    for (String parent : parents()) {
      try {
        loadIn(Path.of(parent), library);
        return;
      } catch (IOException | UnsatisfiedLinkError | InvalidPathException e) {
        failures.add(parent + " (" + e + ")");
      }
    }
    throw new IOException(
        ("it could not be unpacked and run in " + String.join(" or ", failures))
            + ("; set -D" + PROPERTY + " to a folder that is writable and not noexec"));
  }

  private static List<String> parents() {
    String given = System.getProperty(PROPERTY, "");
    return given.isEmpty()
        ? List.of(System.getProperty("java.io.tmpdir", "."), System.getProperty("user.home", "."))
        : List.of(given);
  }

  private static void loadIn(Path parent, byte[] library) throws IOException {
    Path folder = createPrivateFolder(parent.toAbsolutePath());
    try {
      Path file = folder.resolve(FILE_NAME);
      // Unlike a channel, this stream cannot be interrupted.
      try (OutputStream stream = new FileOutputStream(file.toFile())) {
        stream.write(library);
      }
      System.load(file.toString());
    } finally {
      if (!delete(folder)) {
        deleteLeftoversBeside(folder);
      }
    }
  }

  /**
   * Files.createTempDirectory would seed a SecureRandom, which on Windows asks every network
   * adapter. A guessed name gains nothing, since a folder that exists is never used.
   */
  static Path createPrivateFolder(Path parent) throws IOException {
    Path folder = parent.resolve(PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    if (!parent.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return Files.createDirectory(folder);
    }
    return Files.createDirectory(
        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
  }

  /**
   * Windows cannot delete a loaded library, not even as the JVM exits. So each run deletes the
   * copies of earlier ones, which fails harmlessly for those still in use.
   */
  static void deleteLeftoversBeside(Path own) {
    try (DirectoryStream<Path> folders =
        Files.newDirectoryStream(own.resolveSibling("."), PREFIX + "*")) {
      UserPrincipal user = Files.getOwner(own);
      for (Path folder : folders) {
        if (isLeftover(folder, user)) {
          delete(folder);
        }
      }
    } catch (IOException | DirectoryIteratorException | UnsupportedOperationException ignored) {
      // Tidying must not fail the load, and the next run tries again.
    }
  }

  private static boolean isLeftover(Path folder, UserPrincipal user) {
    try {
      BasicFileAttributes found =
          Files.readAttributes(folder, BasicFileAttributes.class, NOFOLLOW_LINKS);
      return found.isDirectory()
          && !found.isOther()
          && found.lastModifiedTime().toInstant().isBefore(Instant.now().minus(LEFTOVER_AGE))
          && Files.getOwner(folder, NOFOLLOW_LINKS).equals(user);
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns whether the folder is gone. One that holds anything else stays. */
  private static boolean delete(Path folder) {
    folder.resolve(FILE_NAME).toFile().delete();
    return folder.toFile().delete();
  }
}
