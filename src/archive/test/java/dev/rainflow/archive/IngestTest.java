package dev.rainflow.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import dev.rainflow.Classes;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.TimePoint;
import dev.rainflow.archive.internal.query.GapValues;
import dev.rainflow.io.ChannelException;
import dev.rainflow.io.MissingFileException;
import dev.rainflow.io.Note;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IngestTest extends Store {

  @Test
  void filesMayComeLateAndEndInsideAWindow() throws IOException {
    for (int[] part : new int[][] {{250, 400}, {0, 95}, {97, 250}, {95, 97}}) {
      ingest().add(csv(part[0] + ".csv", part[0], signal(part[0], part[1])));
    }
    assertHolds(signal(0, 400));
    PeriodCount all = archive.total(X);
    assertThat(all.windows()).isEqualTo(7);
    assertThat(all.duration()).isEqualTo(399);
    assertThat(all.gaps()).isEmpty();
    assertRecord(archive.total(ask().from(at(60)).to(at(120)).build()), signal(60, 120));
    assertClose(archive.total(ask().from(at(60)).to(at(120)).build()).lffdFactor(4), 1);
  }

  @Test
  void aFolderIsAddedAgainWithoutReadingWhatIsUnchanged() throws IOException {
    csv("data/a.csv", 0, signal(0, 100));
    csv("data/b.csv", 100, signal(100, 130));
    write("data/readme.txt", "Gauges on the north side.\n");
    ingest().skipUnchanged("one").add(folder);
    csv("data/b.csv", 100, signal(100, 200));
    added.clear();
    ingest().skipUnchanged("one").add(folder);

    assertThat(unchanged).singleElement().asString().endsWith("a.csv");
    assertThat(added).extracting(Added::samples, Added::known).containsExactly(tuple(70L, 30L));
    assertThat(notes).allMatch(note -> note.contains("readme.txt: passed over"));
    assertHolds(signal(0, 200));

    added.clear();
    ingest().skipUnchanged("other").add(folder);
    assertThat(added)
        .extracting(Added::samples, Added::known)
        .containsExactly(tuple(0L, 100L), tuple(0L, 100L));
  }

  @Test
  void aPairIsReadAgainIfOnlyItsDataFileHasChanged() throws IOException {
    Path header =
        write(
            "run.%04",
            "FILE run.$04\nACCESS S\nFORM F\nRECL 0\nFORMAT R*4\nCONTENT 'POWPROD'\nCONFIG 'STATIONARY'\nNDIMENS 2\nDIMENS 1 4\nGENLAB 'Loads'\nVARIAB 'x'\nVARUNIT F\nAXISLAB 'Time'\nAXIUNIT T\nAXIMETH 2\nMIN 0\nSTEP 1\n");
    Ingest ingest =
        ingest()
            .timing(Timing.startingAt(START))
            .skipUnchanged("")
            .reading(analysis ->
                analysis.readOptions(ReadOptions.builder().allowTruncated(true).build()));
    write("run.$04", "1\n5\n");
    ingest.add(header);
    write("run.$04", "1\n5\n2\n9\n");
    ingest.add(header);
    assertHolds(1, 5, 2, 9);
    ingest.add(header);
    assertThat(unchanged).hasSize(1);
  }

  @Test
  void aJavaCallerGetsValuesAndNoFlags() throws IOException {
    List<RecordingException> refusals = new ArrayList<>();
    List<Note> remarks = new ArrayList<>();
    Ingest.Listener listener =
        new Ingest.Listener() {
          @Override
          public void added(String file, List<Added> channels) {}

          @Override
          public void note(String message) {}

          @Override
          public void failure(String message) {}

          @Override
          public void noted(Note note) {
            remarks.add(note);
          }

          @Override
          public void failed(RecordingException failure) {
            refusals.add(failure);
          }
        };
    new Ingest(archive, listener)
        .add(csv("a.csv", 0, 1, 5, 1), csv("b.csv", 0, 1, 6, 1), folder.resolve("c.csv"));
    assertThat(refusals)
        .hasExactlyElementsOfTypes(ChannelException.class, MissingFileException.class);
    assertThat(refusals.getFirst())
        .hasMessageContainingAll("b.csv: channel x [MPa]: it differs", "replace(...)");
    assertThat(remarks).extracting(Note::kind).containsExactly(Note.Kind.LEFT_OUT);
  }

  @Test
  void aLineThatWasStillBeingWrittenIsMended() throws IOException {
    ingest().add(csv("a.csv", 0, 1, 5, 1));
    ingest().add(csv("a.csv", 0, 1, 5, 12.5, 3));
    assertHolds(1, 5, 12.5, 3);
    assertThat(notes).singleElement().asString().contains("has changed as the file grew");
  }

  @Test
  void overlapsThatAgreeAreStoredOnce() throws IOException {
    for (int[] part :
        new int[][] {{60, 121}, {0, 61}, {120, 200}, {170, 260}, {10, 20}, {0, 300}}) {
      ingest().add(csv(part[0] + "-" + part[1] + ".csv", part[0], signal(part[0], part[1])));
    }
    assertHolds(signal(0, 300));
  }

  @Test
  void overlapsThatDifferAreRefusedUnlessTheyReplace() throws IOException {
    ingest().add(csv("a.csv", 0, 0, 1, 2, 9, 0));
    ingest().add(csv("b.csv", 0, 0, 1, 3, 9, 0, 4));
    assertRefused("b.csv: channel x: it differs", "2024-01-01T00:00:00Z", "--replace");
    ingest().add(csv("c.csv", 4, 1, 7));
    assertRefused("c.csv", "differs");
    assertHolds(0, 1, 2, 9, 0);

    ingest().replace(true).add(csv("d.csv", 0, 5, 1, 8, 0, 3, 2));
    assertHolds(5, 1, 8, 0, 3, 2);
    assertThat(added.getLast().replaced()).isEqualTo(5);
  }

  @Test
  void whatAReplacementTakesAwayIsToldAndItsFileIsReadAgain() throws IOException {
    Path old = csv("a.csv", 0, 0, 1, 2, 9, 0);
    ingest().skipUnchanged("").add(old);
    ingest().replace(true).add(csv("b.csv", 4, 20, 7));
    assertThat(notes).singleElement().asString().contains("removed whole");
    ingest(Preparation.builder().to(TimePoint.afterStart(3)).build(), windowsOf(60))
        .skipUnchanged("")
        .add(old);
    assertHolds(0, 1, 2, 9, 20, 7);
  }

  @Test
  void aDropOutIsAGapInItsOwnChannelOnly() throws IOException {
    Path file = write("a.csv", "time,x,y\n0,0,1\n1,4,2\n2,NaN,0\n3,,5\n4,9,1\n5,2,3\n");
    ingest().timing(Timing.startingAt(START)).add(file);
    assertHolds(0, 4, 9, 2);
    assertThat(archive.total(X).gaps())
        .containsExactly(new GapValues(at(2), at(4), Gap.Cause.NO_DATA, true, false));
    assertThat(archive.total(X).duration()).isEqualTo(2);
    assertRecord(archive.total(Query.of("y")), 1, 2, 0, 5, 1, 3);
    assertThat(archive.total(Query.of("y")).coverage()).isEqualTo(1);
  }

  @Test
  void aFileIsStoredWholeOrNotAtAll() throws IOException {
    ingest().add(csv("a.csv", 0, 1, 2));
    ingest().timing(Timing.startingAt(at(2))).add(write("b.csv", "time,y,x [kN]\n0,1,1\n1,2,5\n"));
    assertRefused("its unit is kN, but in the archive MPa");
    assertThat(archive.channels()).containsExactly("x");
  }

  @Test
  void otherGatesClassesAndWindowsAreRefusedButANewCalibrationIsNot() throws IOException {
    ingest().add(csv("a.csv", 0, 0, 10));
    Path next = csv("b.csv", 2, 0, 100);

    ingest(Preparation.none(), windowsOf(60).withGate(1)).add(next);
    assertRefused("--gate 0.0, not 1.0");
    ingest(Preparation.none(), windowsOf(60).withClasses(new Classes(8, 20, 0))).add(next);
    assertRefused("--classes none");
    ingest(Preparation.none(), windowsOf(30)).add(next);
    assertRefused("--window");
    ingest(Preparation.builder().scale(1000).build(), windowsOf(60)).add(next);
    assertRefused("MPa times 1000", "--unit");
    ingest(Preparation.builder().scale(1.25).build(), windowsOf(60).withExponents(4, 6)).add(next);
    assertHolds(0, 10, 0, 125);
    assertThat(archive.channel("x").windowing().exponents()).containsExactly(4.0);
  }

  @Test
  void datesComeFromTheNameOrFromUnixTime() throws IOException {
    String rows = "time,x\n100,1\n101,2\n";
    ingest().add(write("a.csv", rows));
    assertRefused("no date", "--start");
    ingest().timing(Timing.fromName("yyyyMMdd_HHmm")).add(write("b.csv", rows));
    assertRefused("no time of the form");
    ingest()
        .timing(Timing.fromName("yyyyMMdd_HHmm").withZone(ZoneId.of("Europe/Berlin")))
        .add(write("T07-20240101_0110.csv", rows));
    ingest().timing(Timing.fromName("%Y-%m-%dT%H%M%S")).add(write("c_2024-01-01T002005.csv", rows));
    ingest().add(write("d.csv", "time,x\n1704069000,1\n1704069001,2\n"));
    assertThat(added)
        .map(each -> each.from().orElseThrow())
        .containsExactly(at(600), at(1205), at(1800));
    assertThatIllegalArgumentException().isThrownBy(() -> Timing.fromName("yyyymmdd"));
    assertThatIllegalArgumentException().isThrownBy(() -> Timing.fromName("yyyyMMdd_hhmm"));
  }

  @Test
  void localStampsRunThroughBothChangesOfTheClocks() throws IOException {
    ZoneId berlin = ZoneId.of("Europe/Berlin");
    for (String start : List.of("2024-03-30T23:00:00Z", "2024-10-26T23:00:00Z")) {
      StringBuilder text = new StringBuilder("time,x\n");
      Instant first = Instant.parse(start);
      for (int i = 0; i < 240; i++) {
        text.append(LocalDateTime.ofInstant(first.plusSeconds(60L * i), berlin))
            .append(":00,")
            .append(signal(i, i + 1)[0])
            .append('\n');
      }
      ingest().timing(Timing.fromData().withZone(berlin)).add(write("a.csv", text.toString()));
      PeriodCount night =
          archive.total(ask().from(first).to(first.plus(Duration.ofHours(4))).build());
      assertRecord(night, signal(0, 240));
      assertThat(night.coverage()).isEqualTo(1);
    }
    ingest()
        .timing(Timing.fromData().withZone(berlin))
        .add(write("b.csv", "time,x\n2025-10-26 02:10:00,1\n2025-10-26 02:11:00,2\n"));
    assertRefused("occurs twice", "--zone +02:00");
    ingest()
        .timing(Timing.fromData().withZone(berlin))
        .add(write("c.csv", "time,x\n2024-01-01T05:00:00+05:00,1\n2024-01-01T05:00:01+05:00,2\n"));
    assertThat(archive.channel("x").from()).isEqualTo(START);
  }

  private void addInBerlin(Path file) throws IOException {
    ingest().timing(Timing.fromData().withZone(ZoneId.of("Europe/Berlin"))).add(file);
    assertThat(failures).isEmpty();
  }

  @Test
  void onlyTheTimeColumnTellsWhetherAZoneApplies() throws IOException {
    addInBerlin(
        write(
            "a.csv",
            "time,local,x\n2024-03-01T12:00:00Z,2024-03-01 13:00:00,0\n2024-03-01T12:00:01Z,2024-03-01 13:00:01,1\n"));
    assertThat(archive.channel("x").from()).isEqualTo("2024-03-01T12:00:00Z");
  }

  @ParameterizedTest
  @CsvSource({"local-spring.parquet,2024-03-30T23:00:00Z", "local.mf4,2024-06-01T10:00:00Z"})
  void timesThatAFormatFlagsAsLocalTakeTheZone(String file, Instant start) throws IOException {
    addInBerlin(Path.of(System.getProperty("rainflow.root"), "src/io/test/resources/faults", file));
    assertThat(archive.channel("x").from()).isEqualTo(start);
    assertThat(archive.total(X).gaps()).isEmpty();
    assertThat(notes).isEmpty();
  }

  /** The file's 600 rows run through the change of the clocks, which is at 01:00 UTC. */
  @ParameterizedTest
  @CsvSource({
    "2024-03-31T01:55:00Z,2024-03-31T00:55:00Z,1",
    "2024-10-27T01:55:00Z,2024-10-26T23:55:00Z,10"
  })
  void aZonePlacesOnlyTheStartOfElapsedTimes(Instant wallClock, Instant start, int step)
      throws IOException {
    Path file =
        Path.of(System.getProperty("rainflow.root"), "src/io/test/resources/faults/local.mf4");
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putLong(136, wallClock.getEpochSecond() * 1_000_000_000);
    int records = new String(bytes.array(), StandardCharsets.ISO_8859_1).indexOf("##DT") + 24;
    for (int row = 0; row < 600; row++) {
      bytes.putDouble(records + 16 * row, step * row);
    }
    addInBerlin(Files.write(folder.resolve("a.mf4"), bytes.array()));
    assertThat(archive.channel("x").from()).isEqualTo(start);
    assertThat(archive.total(X).gaps()).isEmpty();
    assertThat(archive.total(X).duration()).isEqualTo(599 * step);
  }

  @Test
  void automaticClassesSpanEachFile() throws IOException {
    ingest(Preparation.builder().classes(3).build(), windowsOf(60))
        .add(csv("a.csv", 0, 0, 10, 4, 9, 1));
    assertHolds(0, 10, 5, 10, 0);
  }

  @Test
  void coarseStampsLeaveNoGapAndTimeMustNotRunBack() throws IOException {
    for (int file = 0; file < 2; file++) {
      StringBuilder text = new StringBuilder("time,x\n");
      for (int i = 900 * file; i < 900 * (file + 1); i++) {
        text.append(START.plusSeconds(i / 10)).append(',').append(signal(i, i + 1)[0]).append('\n');
      }
      ingest().add(write("a.csv", text.toString()));
    }
    assertHolds(signal(0, 1800));
    assertThat(archive.total(X).gaps()).isEmpty();
    ingest().timing(Timing.startingAt(at(999))).add(write("b.csv", "time,x\n0,1\n1,2\n2,1\n1,5\n"));
    assertRefused("time runs back");
  }
}
