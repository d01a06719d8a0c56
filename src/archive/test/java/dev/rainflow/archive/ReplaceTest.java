package dev.rainflow.archive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.analysis.Preparation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a replacing add has no samples for stays, and is told as a failure. */
class ReplaceTest extends Store {
  private static final int YEAR = 366 * 86_400;

  private Ingest replacingAt(int second) {
    return ingest().timing(Timing.startingAt(at(second))).replace(true);
  }

  @Test
  void aFileThatIsDatedAnewFailsUntilItsOldDataIsExcluded() throws IOException {
    Path file = csv("a.csv", 0, 1, 5, 3);
    replacingAt(YEAR).add(file);
    replacingAt(YEAR).add(file);
    assertThat(failures).isEmpty();
    replacingAt(0).add(file);
    assertRefused(
        "a.csv stored earlier",
        "still counts",
        "--from " + at(YEAR) + " --to " + at(YEAR + 2.000001));

    archive.addExclusion("x", at(YEAR), at(YEAR + 2.000001), "");
    replacingAt(0).add(file);
    assertHolds(1, 5, 3);
  }

  @Test
  void whatALaterFileReplacesIsNotTold() throws IOException {
    csv("in/a.csv", 0, signal(0, 60));
    csv("in/b.csv", 60, signal(60, 120));
    ingest().add(folder.resolve("in"));
    Path a = csv("in/a.csv", 60, signal(0, 60));
    Path b = csv("in/b.csv", 0, signal(60, 120));
    ingest().replace(true).add(a, b);
    assertThat(failures).isEmpty();
    assertRecord(archive.total(ask().from(at(60)).build()), signal(0, 60));
  }

  @Test
  void aChannelThatIsNowAllInvalidIsTold() throws IOException {
    Path file = write("a.csv", "time,x,y\n0,900,1\n1,950,2\n");
    replacingAt(0).add(file);
    ingest(Preparation.builder().valid(0, 10).build(), windowsOf(60))
        .timing(Timing.startingAt(START))
        .replace(true)
        .add(file);
    assertThat(failures)
        .anyMatch(
            each -> each.contains("channel x: data that") && each.contains("--from " + START));
  }

  @Test
  void anotherFilesDataInAHoleOfTheNewOneIsTold() throws IOException {
    ingest().add(csv("raw.csv", 0, signal(0, 180)));
    double[] cleaned = signal(0, 180);
    Arrays.fill(cleaned, 60, 120, Double.NaN);
    ingest().replace(true).add(csv("cleaned.csv", 0, cleaned));
    assertRefused("raw.csv stored earlier", "--from " + at(60) + " --to " + at(119.000001));
  }

  @Test
  void theRestOfAReplacedWindowIsToldOnlyIfItsFileGaveWay() throws IOException {
    ingest().add(csv("a.csv", 0, 1, 2, Double.NaN, 900, 950), csv("b.csv", 5, 3, 4));
    ingest().replace(true).add(csv("c.csv", 0, 1, 7));
    assertRefused("a.csv stored earlier", "--from " + at(3) + " --to " + at(4.000001));
  }

  @Test
  void countsFromElsewhereAreToldInTheNotes() throws IOException {
    Windowing windowing = windowsOf(5);
    put(windowing, 0, 1, 2);
    put(windowing, 5, 3, 4);
    Added replaced =
        archive.replace("test", x(windowing, List.of(fragment(windowing, 0, 1, 9)))).getFirst();
    assertThat(replaced.notes())
        .singleElement()
        .asString()
        .contains("still counts", "addExclusion(...) from " + at(5));
    assertHolds(1, 9, 3, 4);
  }
}
