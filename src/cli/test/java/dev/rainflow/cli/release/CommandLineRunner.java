package dev.rainflow.cli.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rainflow.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Runs many command lines in one JVM, for .ci/release-comparison. It goes by reflection, since it
 * runs on the release too. Line N leaves N.out, N.err and N.status in the folder of results.
 */
final class CommandLineRunner {
  private CommandLineRunner() {}

  /** Takes the file of lines, with tabs between words and "<FILE" for input, and the folder. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Method run =
        Stream.of(Main.class.getDeclaredMethods())
            .filter(method -> method.getName().equals("run") && method.getParameterCount() == 2)
            .findFirst()
            .orElseThrow();
    Constructor<?> terminal =
        run.getParameterTypes()[0].getDeclaredConstructor(
            InputStream.class, OutputStream.class, PrintStream.class, boolean.class);
    run.setAccessible(true);
    terminal.setAccessible(true);
    List<String> lines = Files.readAllLines(Path.of(args[0]));
    Path results = Files.createDirectories(Path.of(args[1]));
    for (int i = 0; i < lines.size(); i++) {
      List<String> words = new ArrayList<>(List.of(lines.get(i).split("\t", -1)));
      Optional<String> input = words.stream().filter(word -> word.startsWith("<")).findFirst();
      input.ifPresent(words::remove);
      try (InputStream in =
              input.isPresent()
                  ? Files.newInputStream(Path.of(input.get().substring(1)))
                  : InputStream.nullInputStream();
          OutputStream out = Files.newOutputStream(results.resolve(i + ".out"));
          PrintStream err = new PrintStream(results.resolve(i + ".err").toFile(), UTF_8)) {
        Object status =
            run.invoke(
                null, terminal.newInstance(in, out, err, false), words.toArray(new String[0]));
        Files.writeString(results.resolve(i + ".status"), status.toString());
      }
    }
  }
}
