package dev.rainflow.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.rainflow.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands and programs in the README and the manual, which must print what they show. */
class ManualTest {
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^\\$ ((?:.*\\\\\n)*.*)\n((?:(?!\\$ |```).*\n)*)");
  private static final Pattern PROGRAM =
      Pattern.compile("(?s)```java\n((?:(?!```).)*)```\\s*```text\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^):#]*)(?:#([^)]*))?\\)");
  private static final Pattern NUMBER = Pattern.compile("\\d+\\.\\d{7,}");
  private static final String JAVA =
      "\"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED ";

  @TempDir static Path checkout;

  @BeforeAll
  static void copyExamples() throws IOException {
    Path root = Shared.projectRoot();
    try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
      for (Path file : files.toList()) {
        Files.copy(file, checkout.resolve(root.relativize(file)));
      }
    }
    Files.copy(root.resolve("README.md"), checkout.resolve("README.md"));
  }

  @TestFactory
  List<DynamicTest> commands() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (MatchResult example : inPages(COMMAND)) {
      String command = example.group(1).replace("scripts/rainflow", JAVA + Main.class.getName());
      tests.add(dynamicTest(example.group(1), () -> check(withShared(command), example.group(2))));
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @TestFactory
  List<DynamicTest> programs() throws IOException {
    assertThat(checkout.resolve("README.md")).content().containsPattern(PROGRAM);
    List<DynamicTest> tests = new ArrayList<>();
    for (MatchResult example : inPages(PROGRAM)) {
      String code = example.group(1);
      Path source =
          Files.writeString(
              checkout.resolve("Example" + tests.size() + ".java"),
              code.startsWith("import ") ? code : asProgram(code));
      tests.add(
          dynamicTest(
              source.toString(), () -> check(JAVA + source.getFileName(), example.group(2))));
    }
    return tests;
  }

  @Test
  void linksLeadSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchorsIn(target).contains(link.group(2)))) {
          broken.add(checkout.relativize(page) + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    List<String> links =
        pages().stream()
            .filter(page -> page.getParent().endsWith("docs"))
            .map(page -> "(docs/" + page.getFileName() + ")")
            .toList();
    assertThat(Files.readString(checkout.resolve("README.md"))).contains(links);
  }

  private static String asProgram(String statements) {
    return """
    import dev.rainflow.*;
    import dev.rainflow.analysis.*;
    import dev.rainflow.archive.*;
    import dev.rainflow.fatigue.*;
    import dev.rainflow.io.*;
    import java.lang.foreign.*;
    import java.nio.*;
    import java.nio.channels.FileChannel;
    import java.nio.file.*;
    import java.time.*;
    import java.util.*;

    class Example {
      public static void main(String[] args) throws Exception {
    %s
      }
    }
    """
        .formatted(statements);
  }

  private static List<String> anchorsIn(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line ->
            line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(checkout)) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  private static List<MatchResult> inPages(Pattern pattern) throws IOException {
    List<MatchResult> examples = new ArrayList<>();
    for (Path page : pages()) {
      examples.addAll(pattern.matcher(Files.readString(page)).results().toList());
    }
    return examples;
  }

  private static String withShared(String command) throws IOException {
    Path link = checkout.resolve("recordings");
    if (command.contains(" recordings/") && !Files.exists(link)) {
      Files.createSymbolicLink(link, Shared.file("recordings"));
    }
    return command;
  }

  /** A line of three dots stands for any lines. */
  private static void check(String command, String shown) throws Exception {
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-c", command)
            .directory(checkout.toFile())
            .redirectErrorStream(true);
    shell
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    shell.environment().keySet().removeIf(name -> name.matches("_?(JDK_)?JAVA_(TOOL_)?OPTIONS"));
    Process process = shell.start();
    process.getOutputStream().close();
    String printed = normal(new String(process.getInputStream().readAllBytes(), UTF_8));
    assertThat(process.waitFor()).as(printed).isEqualTo(shown.contains("rainflow: ") ? 1 : 0);
    if (shown.lines().anyMatch("..."::equals)) {
      assertThat(printed).containsSubsequence(normal(shown).split("(?m)^\\.\\.\\.$", -1));
    } else {
      assertThat(printed).isEqualTo(normal(shown));
    }
  }

  /** Kernels may differ in the last digits, and so in a column's width. */
  private static String normal(String text) {
    return NUMBER
        .matcher(text)
        .replaceAll(match -> Float.toString(Float.parseFloat(match.group())))
        .replaceAll("[ \r]+", " ")
        .replaceAll("(?m)^ | $", "")
        .strip();
  }
}
