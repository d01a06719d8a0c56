package dev.rainflow.analysis.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.analysis.CaseTable;
import dev.rainflow.io.RecordingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FoldersTest {
  @TempDir Path folder;

  @Test
  void whatHadoopIsStillWritingIsPassedOverInFoldersAndInCaseTables() throws IOException {
    create(
        "runs/a10.csv",
        "runs/a2.csv",
        "runs/_mine.csv",
        "runs/a3.csv._COPYING_",
        "runs/_SUCCESS",
        "runs/_temporary/0/a2.csv",
        "runs/day/_temporary/a.csv",
        "runs/day/b.csv",
        "runs/.a.csv.crc");
    List<Path> finished = paths("runs/_mine.csv", "runs/a2.csv", "runs/a10.csv", "runs/day/b.csv");
    assertThat(Folders.filesIn(folder.resolve("runs"), Assertions::fail)).isEqualTo(finished);
    assertThat(filesOfRows("runs", "runs/**", "**/*.csv*"))
        .containsExactly(finished, finished, finished);
  }

  @Test
  void aFolderTakesALinkedFolderOnceAndAGlobByEachOfItsNames() throws IOException {
    create("runs/a/x.csv");
    Files.createSymbolicLink(folder.resolve("runs/b"), Path.of("a"));
    Files.createSymbolicLink(folder.resolve("runs/a/up"), Path.of(".."));
    assertThat(Folders.filesIn(folder.resolve("runs"), Assertions::fail))
        .isEqualTo(paths("runs/a/x.csv"));
    assertThat(filesOfRows("runs/b*/x.csv", "runs/**"))
        .containsExactly(paths("runs/b/x.csv"), paths("runs/a/x.csv", "runs/b/x.csv"));
  }

  @Test
  void aFolderThatCannotBeListedIsAFailureWithItsName() {
    Path gone = folder.resolve("gone");
    List<RecordingException> failures = new ArrayList<>();
    assertThat(Folders.filesIn(gone, failures::add)).isEmpty();
    assertThat(failures).extracting(RecordingException::file).containsExactly(gone.toString());
    assertThat(failures.getFirst()).hasMessageContaining("cannot be listed");
  }

  @Test
  void rowsThatSearchOneFolderEachGetTheirOwnFiles() throws IOException {
    create("w4_s1.csv", "w4_s2.csv", "w14_s1.csv", "w6_s1.txt");
    assertThat(
            filesOfRows("w4_*", "*4_s1.csv", "w[46]_s1.*", "{w6,w14}_s?.{csv,txt}", "w{[6}],7}_*"))
        .containsExactly(
            paths("w4_s1.csv", "w4_s2.csv"),
            paths("w4_s1.csv", "w14_s1.csv"),
            paths("w4_s1.csv", "w6_s1.txt"),
            paths("w6_s1.txt", "w14_s1.csv"),
            paths("w6_s1.txt"));
  }

  @Test
  void digitsAreOrderedAsNumbersOfAnyLength() {
    List<String> ordered =
        List.of("a", "a02", "a2", "a2b", "a10", "a" + "9".repeat(30), "a1" + "0".repeat(30), "b");
    assertThat(ordered.reversed().stream().sorted(NaturalOrder::compare)).isEqualTo(ordered);
  }

  private List<List<Path>> filesOfRows(String... cells) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("cases.csv"),
            "file,hours\n\"" + String.join("\",1\n\"", cells) + "\",1\n");
    return CaseTable.read(table).cases("").stream().map(CaseTable.Case::files).toList();
  }

  private void create(String... names) throws IOException {
    for (Path file : paths(names)) {
      Files.createDirectories(file.getParent());
      Files.createFile(file);
    }
  }

  private List<Path> paths(String... names) {
    return Stream.of(names).map(folder::resolve).toList();
  }
}
