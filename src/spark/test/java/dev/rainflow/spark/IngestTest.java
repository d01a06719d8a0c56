package dev.rainflow.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.TimePoint;
import dev.rainflow.archive.Archive;
import dev.rainflow.archive.Ingest;
import dev.rainflow.archive.PeriodCount;
import dev.rainflow.archive.Query;
import dev.rainflow.archive.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IngestTest {
  @TempDir Path folder;

  private Archive archive(String name) throws IOException {
    return Archive.openOrCreate(folder.resolve(name));
  }

  private static void assertAlike(PeriodCount actual, PeriodCount expected) {
    assertThat(actual.samples()).isPositive().isEqualTo(expected.samples());
    assertThat(actual.windows()).isEqualTo(expected.windows());
    assertThat(actual.duration()).isEqualTo(expected.duration());
    assertThat(actual.joinedGaps()).isEqualTo(expected.joinedGaps());
    assertThat(actual.lffdFactor(4)).isCloseTo(expected.lffdFactor(4), withinPercentage(1e-10));
    assertThat(actual.joined().damageEquivalentLoad(4, 1))
        .isCloseTo(expected.joined().damageEquivalentLoad(4, 1), withinPercentage(1e-10));
  }

  @Test
  void filesAndRowsFillAnArchiveAsOneMachineDoesAndOnlyOnce() throws IOException {
    Fleet fleet = new Fleet(folder, 2, true);
    Signals files = Signals.recordings(Sessions.local(), Fleet.KEY, "remote:" + fleet.parts());
    Signals rows = Signals.rows(fleet.rows(Sessions.local()), "", Duration.ofMinutes(7));
    Heard first = new Heard();
    Heard again = new Heard();
    try (Archive spread = archive("spread.db");
        Archive single = archive("single.db")) {
      new SparkIngest(spread, first).add(files);
      new SparkIngest(spread, first).add(rows);
      new SparkIngest(spread, again).add(files);
      new Ingest(single, new Heard()).add(fleet.whole("T1"));
      assertThat(first.failures).isEmpty();
      assertThat(again.failures).isEmpty();
      assertThat(again.samples).isZero();
      assertThat(spread.channels()).containsExactly("T0/value", "T1/value", "T0", "T1");
      assertAlike(spread.total(Query.of("T1/value")), single.total(Query.of("value")));
      assertAlike(spread.total(Query.of("T1")), single.total(Query.of("value")));
    }
  }

  @Test
  void samplesAreComparedExactlyAndWhatReplacingLeavesIsTold() throws IOException {
    // The same cycles and residue, from other samples.
    Path first = Files.writeString(folder.resolve("a.csv"), "time,x\n0,0\n1,1\n2,9\n");
    Path other = Files.writeString(folder.resolve("b.csv"), "time,x\n0,0\n1,2\n2,9\n");
    Heard heard = new Heard();
    try (Archive archive = archive("a.db")) {
      SparkIngest ingest =
          new SparkIngest(archive, heard).timing(() -> Timing.startingAt(Fleet.START));
      ingest.add(Signals.recordings(Sessions.local(), first.toString(), other.toString()));
      assertThat(heard.failures).singleElement().asString().contains("b.csv", "differs");
      ingest
          .timing(() -> Timing.startingAt(Instant.EPOCH))
          .replace(true)
          .add(Signals.recordings(Sessions.local(), first.toString()));
      assertThat(heard.failures)
          .last()
          .asString()
          .contains("still counts", "addExclusion(...) from " + Fleet.START);
    }
  }

  @Test
  void rowsAreNeitherTrimmedNorDatedPieceByPiece() throws IOException {
    Signals rows = Signals.rows(Sessions.local().sql("select 'a' as key, 0 as time, 1 as value"));
    Preparation trimming = Preparation.builder().from(TimePoint.afterStart(60)).build();
    try (Archive archive = archive("a.db")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() ->
              new SparkIngest(archive, new Heard())
                  .plans(_ -> Ingest.Plan.defaults().withPreparation(trimming))
                  .add(rows))
          .withMessageContaining("whole record");
      assertThatIllegalArgumentException()
          .isThrownBy(() ->
              new SparkIngest(archive, new Heard())
                  .timing(() -> Timing.startingAt(Fleet.START))
                  .add(rows))
          .withMessageContaining("dated anew");
    }
  }

  @Test
  void datesComeFromNamesAndAFileThatIsRefusedCostsTheOthersNothing() throws IOException {
    Path files = Files.createDirectory(folder.resolve("files"));
    Files.writeString(files.resolve("a-20240701_1200.csv"), "time,x\n0,0\n1,5\n2,0\n");
    Files.writeString(files.resolve("b-20240701_1200.csv"), "time,x\n0,0\n1,9\n2,0\n");
    Files.writeString(files.resolve("c.csv"), "time,x\n0,0\n1,9\n2,0\n");
    Heard heard = new Heard();
    try (Archive archive = archive("a.db")) {
      new SparkIngest(archive, heard)
          .timing(() -> Timing.fromName("yyyyMMdd_HHmm").withZone(ZoneId.of("Europe/Berlin")))
          .add(Signals.recordings(Sessions.local(), "remote:" + files));
      PeriodCount period = archive.total(Query.of("x"));
      assertThat(period.from()).isEqualTo(Instant.parse("2024-07-01T10:00:00Z"));
      assertThat(period.joined().largestRange()).isEqualTo(5);
    }
    assertThat(heard.failures).hasSize(2);
    assertThat(heard.failures.get(0)).contains("b-20240701_1200.csv", "differs");
    assertThat(heard.failures.get(1)).contains("c.csv");
  }
}
