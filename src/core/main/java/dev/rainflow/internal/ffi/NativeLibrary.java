package dev.rainflow.internal.ffi;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Loads the C core into this class loader, where the stubs look for it. After a failure the next
 * use tries again, since a full disk or the like may have passed.
 */
public final class NativeLibrary {
  private static final String PROPERTY = "rainflow.library";

  private static volatile boolean ready;

  /** Why the library that is loaded will not do. It cannot be unloaded, so this is final. */
  private static @Nullable String misfit;

  private static @Nullable String loadedFrom;

  private NativeLibrary() {}

  /** Must come before any use of the stubs, whose class initialisers can fail only once. */
  public static void require() {
    if (!ready) {
      loadAndCheck();
    }
  }

  private static synchronized void loadAndCheck() {
    // A pending interrupt would close any channel that the class loader reads the jar through.
    boolean interrupted = Thread.interrupted();
    try {
      if (loadedFrom == null) {
        loadedFrom = load();
      }
      if (!ready && misfit == null) {
        misfit = LibraryCheck.misfit();
      }
      if (misfit != null) {
        throw new IOException(
            (loadedFrom + " " + misfit + "; start again with -D" + PROPERTY)
                + " set to the library of this release, or unset to use the jar's own");
      }
      ready = true;
    } catch (IOException e) {
      throw new IllegalStateException(
          "Rainflow's native library cannot be loaded: " + e.getMessage(), e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Returns what to call the library in a message. */
  private static String load() throws IOException {
    if (!ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)) {
      throw new IOException("big-endian processors are not supported");
    }
    requireNativeAccess();
    String given = System.getProperty(PROPERTY, "");
    if (given.isEmpty()) {
      LibraryCopy.load(readFromJar());
      return "the one on the class path";
    }
    try {
      loadFile(Path.of(given).toAbsolutePath());
      return given;
    } catch (IOException | UnsatisfiedLinkError | InvalidPathException e) {
      throw new IOException("-D" + PROPERTY + " names " + given + ": " + e.getMessage(), e);
    }
  }

  /** JDK 22 and 23 would let the library load, and then fail in the stubs' class initialiser. */
  private static void requireNativeAccess() throws IOException {
    try {
      var _ = MemorySegment.NULL.reinterpret(0);
    } catch (IllegalCallerException e) {
      Module module = NativeLibrary.class.getModule();
      throw new IOException(
          "native access is denied; run with --enable-native-access="
              + (module.isNamed() ? module.getName() : "ALL-UNNAMED"),
          e);
    }
  }

  private static void loadFile(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException("there is no such file");
    }
    try {
      System.load(file.toString());
    } catch (UnsatisfiedLinkError e) {
      // The JVM gives a file to one class loader only, and says so in no other way.
      if (!String.valueOf(e.getMessage()).contains("another classloader")) {
        throw e;
      }
      try (InputStream stream = new FileInputStream(file.toFile())) {
        LibraryCopy.load(stream.readAllBytes());
      }
    }
  }

  /** The folder lies beside this package, so that it follows when a fat jar relocates both. */
  private static byte[] readFromJar() throws IOException {
    String here = NativeLibrary.class.getPackageName().replace('.', '/');
    String resource =
        here.substring(0, here.lastIndexOf('/') + 1) + platform() + "/" + LibraryCopy.FILE_NAME;
    try (InputStream stream = NativeLibrary.class.getResourceAsStream("/" + resource)) {
      if (stream == null) {
        throw new IOException(
            ("this jar has no " + resource + "; build csrc with CMake for " + platform())
                + (", and name the result with -D" + PROPERTY + "=FILE"));
      }
      return stream.readAllBytes();
    }
  }

  /** The folder that cmake/JarResource.cmake installs to. */
  private static String platform() {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    String cpu = System.getProperty("os.arch", "").toLowerCase(Locale.ROOT);
    if (system.startsWith("mac")) {
      system = "macos";
    } else if (system.startsWith("windows")) {
      system = "windows";
    }
    return system + "-" + (cpu.equals("amd64") ? "x86_64" : cpu);
  }
}
