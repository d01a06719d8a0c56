package dev.rainflow.cli.launch;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * Has the JVM cache the classes of a {@link CacheTrainingRun}, which makes each later start several
 * times faster. The launchers call it with the installation's folder and an argument file to write.
 * That file comes last, and has no options where the JVM cannot make a cache, so that it is tried
 * only once. A cache that is newer than it has been changed since, and is made anew.
 */
final class ClassCache {
  private static final boolean AHEAD_OF_TIME = Runtime.version().feature() >= 25;
  private static final String UNFINISHED = "classes-new";

  /** Tells the launcher that the argument file is whole. */
  private static final String LAST_LINE = "# end\n";

  private static final int INTERRUPTED = 130;

  private final Path app;
  private final Path jar;
  private final Path options;
  private final Path classes;
  private final Path folder;

  private ClassCache(Path app, Path options) {
    this.app = app;
    this.jar = app.resolve("rainflow-cli.jar");
    this.options = options;
    this.classes = Path.of(options + ".jsa");
    this.folder = Objects.requireNonNull(options.getParent());
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    ClassCache cache = new ClassCache(Path.of(args[0]), Path.of(args[1]).toAbsolutePath());
    // Of commands that start together one does the work, and the others go on without a cache.
    try (FileChannel lock = FileChannel.open(cache.folder.resolve("lock"), CREATE, WRITE)) {
      if (lock.tryLock() != null && !cache.isCurrent()) {
        cache.make();
      }
    }
  }

  private boolean isCurrent() throws IOException {
    return Files.exists(options)
        && !isNewer(jar, options)
        && !isNewer(classes, options)
        && Files.readString(options, StandardCharsets.ISO_8859_1).endsWith(LAST_LINE);
  }

  private static boolean isNewer(Path file, Path other) throws IOException {
    return Files.exists(file)
        && Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(other)) > 0;
  }

  private void make() throws IOException, InterruptedException {
    Path unfinished = folder.resolve(UNFINISHED);
    removeOlderCaches();
    String text = "";
    if (train() && Files.exists(unfinished)) {
      publish(unfinished, classes);
      text = optionsToUse(classes);
    }
    // The JVM reads an argument file as it does its command line.
    Files.writeString(
        unfinished, text + LAST_LINE, Charset.forName(System.getProperty("sun.jnu.encoding")));
    if (isNewer(jar, unfinished)) {
      // The clocks disagree. The margin is for file systems with coarse times.
      Files.setLastModifiedTime(
          unfinished, FileTime.from(Files.getLastModifiedTime(jar).toInstant().plusSeconds(2)));
    }
    publish(unfinished, options);
  }

  /** Spares the argument file, which a command that is starting may be about to read. */
  private void removeOlderCaches() throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "classes-*")) {
      for (Path file : files) {
        // The JVM makes its caches read-only, and Windows does not delete such files.
        if (!file.equals(options) && file.toFile().setWritable(true)) {
          boolean _ = file.toFile().delete();
        }
      }
    }
  }

  private boolean train() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("@" + app.resolve("lib").resolve("jvm.options"));
    // A bare name, since the JVM gives blanks and percent signs in this option a meaning.
    command.add((AHEAD_OF_TIME ? "-XX:AOTCacheOutput=" : "-XX:ArchiveClassesAtExit=") + UNFINISHED);
    command.add("-Djava.io.tmpdir=" + folder);
    String library = System.getProperty("rainflow.library");
    if (library != null) {
      command.add("-Drainflow.library=" + library);
    }
    command.addAll(List.of("-cp", jar.toString(), CacheTrainingRun.class.getName()));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile()).inheritIO();
    // The cache outlives this command, so it must not depend on this command's options.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process training = builder.start();
    if (!training.waitFor(2, TimeUnit.MINUTES)) {
      training.descendants().forEach(ProcessHandle::destroyForcibly);
      training.destroyForcibly().waitFor();
    } else if (training.exitValue() == INTERRUPTED) {
      throw new IOException("the training run was interrupted, so the next command tries again");
    }
    return training.exitValue() == 0;
  }

  private static String optionsToUse(Path classes) {
    String path = classes.toString().replace("\\", "\\\\").replace("\"", "\\\"");
    if (!AHEAD_OF_TIME) {
      return "\"-XX:SharedArchiveFile=" + path + "\"\n";
    }
    // Replaying the training run's profiles keeps the compilers busy with code that will not run.
    // Cached adapters are machine code, and crash on an older CPU that shares the home folder.
    return ("\"-XX:AOTCache=" + path + "\"\n")
        + "-XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions\n"
        + "-XX:-AOTReplayTraining -XX:-AOTAdapterCaching\n";
  }

  /** The JVM does not check a cache's contents, so even a power cut must not leave half of one. */
  private static void publish(Path file, Path target) throws IOException {
    boolean _ = file.toFile().setWritable(true);
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      channel.force(true);
    }
    Files.move(file, target, ATOMIC_MOVE);
  }
}
