package dev.rainflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A note that holds for many files or channels is said once, with their number. */
class NotesTest extends Scratchpad {
  private Path runs(int count) {
    for (int i = 1; i <= count; i++) {
      write("runs/" + i + ".csv", "time,a,b,c", "0,0,0,0", "1,,,", "2,5,6,7", "3,1,1,1");
    }
    return folder.resolve("runs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"info", "del", "cycles", "histogram"})
  void theNotesOfFortyFilesTakeNoMoreLinesThanThoseOfOne(String command) {
    String one = csv(command, runs(1), "--missing=skip").succeeds().err();
    String forty = csv(command, runs(40), "--missing=skip").succeeds().err();
    assertThat(forty)
        .hasLineCount((int) one.lines().count())
        .contains("note: 40 files (", "5.csv, ...): ");
  }

  @Test
  void soItIsBelowTheTableOfInfoInALifetimeAndOnAPage() {
    Path runs = runs(40);
    assertThat(Run.of("info", runs).out())
        .contains(") are delimited text.")
        .containsOnlyOnce("holds the names");
    Path page = folder.resolve("page.html");
    Path cases = write("cases.csv", "file,hours", "runs,1");
    String note = "...): 3 channels (a, b, c): missing: 1 sample";
    assertThat(csv("lifetime", cases, "--missing=skip", "--report", page).succeeds().err())
        .containsOnlyOnce("missing:")
        .contains(note);
    assertThat(page).content().containsOnlyOnce(note);
  }

  @Test
  void aFileIsNamedOnlyWithTheChannelsThatItHasTheNoteIn() {
    Path other = write("other.csv", "time,a,b,c", "0,0,0,0", "1,1,1,", "2,5,6,7", "3,1,1,1");
    assertThat(del(runs(3), other, "--missing=skip").succeeds().err())
        .contains(
            "3.csv): channel a: missing",
            "3.csv): channel b: missing",
            "other.csv): channel c: missing")
        .hasLineCount(3);
  }

  @Test
  void rowsThatFitNoChannelShareANote() {
    Path table = write("s.csv", "channel,m", "p,3", "q,3", "r,3");
    assertThat(del(timed("a.csv", 0, 1), "--settings", table).succeeds().err())
        .hasLineCount(1)
        .contains("line 2: 'p' fits none of the channels, nor do 2 more ('q', 'r')");
  }
}
