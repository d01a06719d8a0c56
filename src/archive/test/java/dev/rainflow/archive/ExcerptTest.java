package dev.rainflow.archive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.analysis.Preparation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A short, mended excerpt replaces a part of a long file's data. */
class ExcerptTest extends Store {
  private final double[] mended = signal(0, 600);
  private Path original;

  private Ingest ingest(String settings) {
    return ingest(Preparation.none(), windowsOf(300)).skipUnchanged(settings);
  }

  @BeforeEach
  void storeASpike() throws IOException {
    double[] spiked = mended.clone();
    spiked[105] = 900;
    original = csv("original.csv", 0, spiked);
    ingest("").add(original);
  }

  private Path excerpt(int from, int to) throws IOException {
    return csv("excerpt" + from + ".csv", from, Arrays.copyOfRange(mended, from, to));
  }

  @ParameterizedTest
  @CsvSource({"100,110", "105,106", "0,110", "100,300", "100,450"})
  void theRestIsReadAgainFromAnUnchangedFile(int from, int to) throws IOException {
    ingest("").replace(true).add(excerpt(from, to));
    assertHolds(mended);
    assertThat(notes).anyMatch(note -> note.contains("original.csv, which is read again"));
    ingest("").add(original);
    assertThat(unchanged).containsExactly(original.toString());
  }

  @Test
  void otherwiseTheAdviceBringsItBackAndKeepsTheCorrection() throws IOException {
    ingest("other").replace(true).add(excerpt(100, 110));
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("add the file that has the rest again", "original.csv");
    assertThat(archive.total(X).samples()).isEqualTo(310);

    ingest("").add(Files.move(original, folder.resolve("moved.csv")));
    assertHolds(mended);
    assertThat(notes.getLast()).contains("that correction is kept");
  }

  @Test
  void aFileThatIsNotTheOriginalIsStillCompared() throws IOException {
    ingest("other").replace(true).add(excerpt(100, 110));
    ingest("").add(csv("another.csv", 0, signal(1, 301)));
    assertRefused("differs from the stored data");
  }

  @Test
  void aSampleThatTheExcerptLeavesOutDoesNotComeBack() throws IOException {
    mended[105] = Double.NaN;
    ingest("").replace(true).add(excerpt(100, 110));
    assertHolds(Arrays.stream(mended).filter(Double::isFinite).toArray());
  }

  @Test
  void aSecondExcerptKeepsTheFirst() throws IOException {
    ingest("").replace(true).add(excerpt(100, 110));
    mended[205] = 40;
    ingest("").replace(true).add(excerpt(200, 210));
    assertHolds(mended);
  }

  @Test
  void nothingIsRemovedOnSuspicionIfTheRestIsGone() throws IOException {
    Files.delete(original);
    ingest("").replace(true).add(excerpt(100, 110));
    assertRefused("covers only a part", at(0) + " to " + at(299), "add a file that covers all");
    assertThat(archive.total(X).samples()).isEqualTo(600);
  }

  @Test
  void overlappingFilesAreReplacedTogetherWithoutLoss() throws IOException {
    Path first = csv("a.csv", 600, signal(600, 700));
    Path second = csv("b.csv", 690, signal(690, 800));
    ingest(Preparation.none(), windowsOf(300)).add(first, second);
    ingest(Preparation.builder().scale(1.25).build(), windowsOf(300))
        .replace(true)
        .add(first, second);
    assertThat(failures).isEmpty();
    assertRecord(
        archive.total(ask().from(at(600)).build()),
        Arrays.stream(signal(600, 800)).map(x -> 1.25 * x).toArray());
  }
}
