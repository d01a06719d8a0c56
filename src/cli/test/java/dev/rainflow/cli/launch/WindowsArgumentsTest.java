package dev.rainflow.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsArgumentsTest {
  @TempDir Path folder;

  /** The examples of Microsoft's "Parsing C command-line arguments". */
  @Test
  void splitsAsTheCRuntimeDoes() {
    assertThat(split("'a b c' d e")).containsExactly("a b c", "d", "e");
    assertThat(split("'ab~'c' '~~' d")).containsExactly("ab'c", "~", "d");
    assertThat(split("a~~~b d'e f'g h")).containsExactly("a~~~b", "de fg", "h");
    assertThat(split("a~~~'b c d")).containsExactly("a~'b", "c", "d");
    assertThat(split("a~~~~'b c' d e")).containsExactly("a~~b c", "d", "e");
    assertThat(split("a'b'' c d")).containsExactly("ab' c d");
  }

  @Test
  void keepsEmptyWordsAndDropsBlanks() {
    assertThat(split(" a \t'' b ")).containsExactly("a", "", "b");
    assertThat(split("")).isEmpty();
  }

  @Test
  void expandsFilesInOrderAndLeavesFlagsAlone() throws IOException {
    for (String name : List.of("b[1].csv", "C.CSV", "a.csv", "a.txt", ".hidden.csv")) {
      Files.createFile(folder.resolve(name));
    }
    String in = folder + "/";
    assertThat(
            WindowsWildcards.expand(
                List.of("del", "-c", "*", "--concatenate", in + "*.csv", "-c=?")))
        .containsExactly(
            "del", "-c", "*", "--concatenate", in + "a.csv", in + "b[1].csv", in + "C.CSV", "-c=?");
    assertThat(
            WindowsWildcards.expand(
                List.of("archive", "add", "s", "--channel", "*", in + "b[?].*")))
        .containsExactly("archive", "add", "s", "--channel", "*", in + "b[1].csv");
  }

  @Test
  void refusesAPatternThatMatchesNothing() {
    assertThatIOException()
        .isThrownBy(() -> WindowsWildcards.expand(List.of("del", folder + "/*.csv")))
        .withMessageEndingWith("*.csv: no file matches");
  }

  /** Here an apostrophe stands for a quote, and a tilde for a backslash. */
  private static List<String> split(String line) {
    return WindowsArguments.split(line.replace('\'', '"').replace('~', '\\')).stream()
        .map(word -> word.replace('"', '\'').replace('\\', '~'))
        .toList();
  }
}
