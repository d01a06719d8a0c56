package dev.rainflow.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Starts the JVM that runs the tests once more, with a temp and a home folder of its own. */
public final class ChildJvm {
  public static final String NATIVE_ACCESS = "--enable-native-access=ALL-UNNAMED";

  /** How a process ended. */
  public record Result(int status, String out, String err) {
    /** Returns the lines of a run that succeeded and wrote nothing to standard error. */
    public List<String> quietLines() {
      assertThat(err).as("standard error, after %s", out).isEmpty();
      assertThat(status).as("exit status, after %s", out).isZero();
      return out.lines().toList();
    }
  }

  private final Path folder;
  private final ProcessBuilder process = new ProcessBuilder();
  private final List<String> wrapper = new ArrayList<>();
  private final List<String> options = new ArrayList<>();
  private Path javaHome = Path.of(System.getProperty("java.home"));

  public ChildJvm(Path folder) throws IOException {
    this.folder = folder;
    options("-XX:+UseSerialGC", "-XX:-UsePerfData", "-XX:-CreateCoredumpOnCrash");
    options("-Djava.io.tmpdir=" + Files.createDirectories(temp()));
    options("-Duser.home=" + Files.createDirectories(home()));
    // The JVM would announce these.
    for (String name : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
      process.environment().remove(name);
    }
  }

  /** Returns the jar or folder that a class came from. */
  public static Path sourceOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  public Path temp() {
    return folder.resolve("temp");
  }

  public Path home() {
    return folder.resolve("home");
  }

  /** Of two values for a property, the later holds. */
  public ChildJvm options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  public ChildJvm classPath(Path... entries) {
    return options(
        "-cp",
        Arrays.stream(entries).map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
  }

  public ChildJvm variable(String name, String value) {
    process.environment().put(name, value);
    return this;
  }

  public ChildJvm javaHome(Path image) {
    javaHome = image;
    return this;
  }

  /** Puts a command in front of java. */
  public ChildJvm within(List<String> command) {
    wrapper.addAll(command);
    return this;
  }

  public Result run(Class<?> main, String... arguments) throws IOException, InterruptedException {
    return run(main.getName(), arguments);
  }

  /** The first word follows the options: a class, or {@code -jar}. */
  public Result run(String first, String... more) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(javaHome.resolve("bin/java").toString());
    command.addAll(options);
    command.add(first);
    command.addAll(List.of(more));
    return execute(process.command(command), folder);
  }

  /** Runs any program in a folder. The time limit only ends one that hangs. */
  public static Result execute(ProcessBuilder builder, Path folder)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    Process child = builder.start();
    try {
      assertThat(child.waitFor(3, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
      return new Result(child.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      child.destroyForcibly();
    }
  }
}
