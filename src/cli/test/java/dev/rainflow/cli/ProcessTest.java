package dev.rainflow.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What shows only in a process of its own: pipes, signals, the JVM's settings, the library. */
@Timeout(120)
class ProcessTest extends Scratchpad {
  private static final List<String> NO_LIBRARY = List.of("-Drainflow.library=nowhere");

  private Process start(List<String> options, String line) throws IOException {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-XX:TieredStopAtLevel=1", "--enable-native-access=ALL-UNNAMED"));
    words.addAll(options);
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    words.addAll(List.of(line.split(" ")));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("_?(JDK_)?JAVA_(TOOL_)?OPTIONS"));
    return builder.start();
  }

  private static Run finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  @ParameterizedTest
  @ValueSource(strings = {"del a.csv -o b.csv", "archive add b.db a.csv --start 2024-01-01T00:00"})
  void aMissingLibraryIsOneLineForAllChannels(String line) throws Exception {
    write("a.csv", "time,x,y", "0,0,0", "1,1,1");
    Run run = finish(start(NO_LIBRARY, line)).fails(1, "library cannot be loaded", "nowhere");
    assertThat(run.err()).hasLineCount(1).doesNotContain("channel");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  void onlyACommandThatCountsLoadsTheLibrary() throws Exception {
    timed("a.csv", 0, 1);
    for (String line : List.of("info a.csv", "generate --seed 2", "del a.csv --help", "help del")) {
      assertThat(Main.willCount(line.split(" "))).as(line).isFalse();
    }
    assertThat(Main.willCount("del", "a.csv")).isTrue();
    assertThat(Main.willCount("archive", "add", "b.db", "a.csv")).isTrue();
    assertThat(finish(start(NO_LIBRARY, "info a.csv")).succeeds().err()).isEmpty();
  }

  @Test
  void aLongTextReadsTheSameWithoutTheLibrary() throws Exception {
    Run.of("generate", "--kind=noise", "--samples=1e5", "-o", folder.resolve("a.csv")).succeeds();
    Run without = finish(start(NO_LIBRARY, "info a.csv")).succeeds();
    assertThat(without.err()).isEmpty();
    assertThat(without.out())
        .contains("100000")
        .isEqualTo(finish(start(List.of(), "info a.csv")).succeeds().out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "generate --samples 1e9",
        "cycles a.f64 --format csv",
        "cycles a.f64 --format json"
      })
  void aReaderThatStopsEarlyIsNoError(String line) throws Exception {
    Run.of("generate", "--kind=noise", "--samples=1e5", "-o", folder.resolve("a.f64")).succeeds();
    Process process = start(List.of(), line);
    assertThat(process.getInputStream().read()).isNotNegative();
    process.getInputStream().close();
    assertThat(process.getErrorStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  /**
   * The JVM treats Ctrl-C and this signal alike, and a build in the background ignores the first.
   */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRunThatIsStoppedLeavesTheOldFileAndNoOther() throws Exception {
    Path result = write("out/result.csv", "old");
    Process process = start(List.of(), "cycles - -o out/result.csv");
    try {
      while (process.isAlive() && result.getParent().toFile().list().length < 2) {
        Thread.sleep(10);
      }
      process.toHandle().destroy();
      assertThat(finish(process)).isEqualTo(new Run(128 + 15, "", ""));
    } finally {
      process.destroyForcibly();
    }
    assertThat(result.getParent().toFile().list()).containsExactly("result.csv");
    assertThat(result).hasContent("old");
  }

  @Test
  void csvAndJsonHaveTheSameBytesWithTheSettingsOfWindows() throws Exception {
    Files.writeString(folder.resolve("a.csv"), "Δε [µm/m]\n0\n1.5\n");
    List<String> windows =
        List.of(
            "-Dline.separator=\r\n",
            "-Dfile.encoding=windows-1252",
            "-Dstdout.encoding=IBM850",
            "-Duser.language=de");
    assertThat(finish(start(windows, "reversals a.csv --format csv")).out())
        .isEqualTo(
            """
            file,channel,position,value,time\r
            a.csv,Δε [µm/m],0,0,\r
            a.csv,Δε [µm/m],1,1.5,\r
            """);
    String start = "{\"file\":\"a.csv\",\"channel\":\"\\u0394\\u03B5 [\\u00B5m/m]\",\"position\":";
    assertThat(finish(start(windows, "reversals a.csv --format json")).out())
        .isEqualTo(
            ("[\n" + start + "0,\"value\":0,\"time\":null},\n")
                + (start + "1,\"value\":1.5,\"time\":null}\n]\n"));
  }
}
