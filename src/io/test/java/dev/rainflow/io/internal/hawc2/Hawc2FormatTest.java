package dev.rainflow.io.internal.hawc2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rainflow.io.Recording;
import dev.rainflow.io.internal.binary.Bytes;
import dev.rainflow.io.internal.binary.FormatTestBase;
import dev.rainflow.io.testing.ExpectedLoads;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Hawc2FormatTest extends FormatTestBase {
  Hawc2FormatTest() {
    super(new Hawc2Format());
  }

  @Test
  void givesTheExpectedLoadsAndClaimsOnlyItsOwnFiles() throws IOException {
    ExpectedLoads.check("hawc2/.*", format);
    assertClaimsOnly("hawc2/.*");
  }

  @Test
  void eitherFileOpensThePairInAnyLetterCase() throws IOException {
    Path header = write("run.1.Sel", SelFiles.BINARY);
    Path data = write("run.1.DAT", SelFiles.packed());
    for (Path file : List.of(header, data)) {
      Loaded mx = load(file, "Mx");
      assertThat(mx.values).containsExactly(0.5, -1, 1.5, -2);
      assertThat(mx.times).containsExactly(100.5, 101, 101.5, 102);
      assertThat(mx.channel.description()).isEqualTo("Moment, at 90°");
    }
    assertThat(Files.isSameFile(format.headerOf(data).orElseThrow(), header)).isTrue();
    assertThat(format.headerOf(header)).isEmpty();
  }

  @Test
  void aMissingPartnerIsNamed() throws IOException {
    assertRefused(write("a.sel", SelFiles.BINARY), "data file a.dat is missing");
    byte[] ramp =
        new Bytes().i16(IntStream.range(0, 300).map(i -> 4571 + i * 9 / 10).toArray()).toArray();
    assertRefused(write("b.dat", ramp), "header file b.sel is missing");
    assertThat(format.headerOf(folder.resolve("b.dat"))).isEmpty();
  }

  @Test
  void aCutOffBinaryFileKeepsItsFirstChannels() throws IOException {
    Path header = write("a.sel", SelFiles.BINARY);
    write("a.dat", Bytes.withoutLast(11, SelFiles.packed()));
    assertRefused(header, "byte 13 of a.dat", "1 of 3 channels and 2 of");
    assertThat(load(header, "Mx", ALLOW_CUT).values).containsExactly(0.5, -1);
    assertThatThrownBy(() -> load(header, "My", ALLOW_CUT)).hasMessageContaining("no numbers");
  }

  @Test
  void aScaleFactorThatIsCutOffIsNotTakenForASmallerOne() throws IOException {
    write("a.dat", SelFiles.packed());
    String whole = SelFiles.BINARY.stripTrailing();
    assertThat(load(write("a.sel", whole), "My").values).containsExactly(20, 40, -60, 80);
    assertRefused(
        write("a.sel", whole.substring(0, whole.length() - 1)), "cut off", "factor of channel 3");
  }

  @Test
  void dataOfALongerRunAreRefused() throws IOException {
    write("a.dat", new byte[30]);
    assertRefused(write("a.sel", SelFiles.BINARY), "a.dat", "not from one run");
  }

  @Test
  void aDurationThatDoesNotFitGivesWayToTheTimeChannel() throws IOException {
    write("a.dat", SelFiles.packed());
    Path header = write("a.sel", SelFiles.BINARY.replace(" 2.0 ", " 600.0 "));
    assertThat(load(header, "Mx").times).containsExactly(100.5, 101, 101.5, 102);
    assertThat(notes(header, DEFAULTS)).singleElement().asString().contains("duration");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void readsFortranText(String lineEnd) throws IOException {
    Path file =
        text(
            2,
            " 1.05E+01 1.50D+00 2.00-100\n\n 1.10E+01\t-2.50E+00 1.00E+00".replace("\n", lineEnd));
    assertThat(load(file, "Mx").values).containsExactly(1.5, -2.5);
    assertThat(load(file, "My").values).containsExactly(2e-100, 1);
    assertThat(load(file, "My").times).containsExactly(10.5, 11);
  }

  @Test
  void textCrossesTheBuffersEdges() throws IOException {
    int rows = 20_000;
    Path file =
        text(
            rows,
            IntStream.range(0, rows)
                .mapToObj(i -> "1 " + i + " -" + i + ".5\r\n")
                .collect(Collectors.joining()));
    assertThat(load(file, "My").values)
        .isEqualTo(IntStream.range(0, rows).mapToDouble(i -> -i - 0.5).toArray());
  }

  @Test
  void asterisksAreMissingValues() throws IOException {
    Path file = text(2, "  0.50  1.00******\r\n  1.00************\r\n");
    assertThat(load(file, "Mx").values).containsExactly(1, Double.NaN);
    List<String> said = new ArrayList<>();
    try (Recording recording = Loaded.open(file, DEFAULTS, format)) {
      recording.read(
          List.of(recording.channels().get(2)),
          block -> said.add(block.place(1) + ": " + block.whyMissing(0, 1)));
    }
    assertThat(said).singleElement().asString().startsWith("line 2 of t.dat: asterisks");
  }

  @Test
  void badTextNamesItsLine() throws IOException {
    assertRefused(text(2, "1 2 3\n4 x 6\n"), "t.dat: line 2", "'x' is not a number");
    assertRefused(text(2, "1 2\n4 5 6\n7 8 9\n"), "t.dat: line 2", "3 values");
    assertRefused(text(2, "1 2 3\n4 5 6 7\n"), "t.dat: line 2", "3 values");
    assertRefused(text(2, "1 2 3\n\0\0"), "t.dat: line 2", "control character");
    assertThat(notes(text(1, "1 2 3\n4 5 6\n"), DEFAULTS))
        .singleElement()
        .asString()
        .contains("line 2", "left out");
  }

  @Test
  void aNumberThatIsCutOffIsNotTakenForASmallerOne() throws IOException {
    Path file = text(2, "1.0E+00 2.0E+00 3.0E+05\n2.0E+00 2.0E+00 3.0E+0");
    assertRefused(file, "line 2 of t.dat", "1 of 2 rows");
    assertThat(load(file, "My", ALLOW_CUT).values).containsExactly(3e5);
  }

  @Test
  void aBadHeaderNamesItsLine() throws IOException {
    write("a.dat", SelFiles.packed());
    assertRefused(write("a.sel", SelFiles.header(4, 2, "FLEX")), "line 9", "FLEX");
    assertRefused(write("a.sel", SelFiles.header(4, 2, "BINARY")), "Scale factors");
    assertRefused(
        write("a.sel", SelFiles.BINARY.replace("2.0E+01", "two")), "line 20", "channel 3");
    assertRefused(
        write("a.sel", SelFiles.BINARY.replace("   3   2.0", "   4   2.0")),
        "line 16",
        "channel 4");
  }

  private Path text(int scans, String data) throws IOException {
    write("t.dat", data);
    return write("t.sel", SelFiles.header(scans, scans * 0.5, "ASCII"));
  }

  @Test
  void aWrongDurationYieldsToTheTimesOfAText() throws IOException {
    Path file = write("a.sel", SelFiles.header(4, 200, "ASCII"));
    write("a.dat", "0.5 1 1\n1.0 2 1\n1.5 1 1\n2.0 2 1\n");
    assertThat(load(file, "Mx").times).containsExactly(0.5, 1, 1.5, 2);
    assertThat(notes(file, DEFAULTS)).singleElement().asString().contains("duration of 200.0 s");
  }

  @Test
  void aPauseLateInATextIsNoted() throws IOException {
    Path file = write("a.sel", SelFiles.header(100, 100, "ASCII"));
    StringBuilder rows = new StringBuilder();
    for (int row = 1; row <= 100; row++) {
      rows.append(row < 90 ? row : row + 50).append(" 1 1\n");
    }
    write("a.dat", rows.toString());
    assertThat(notes(file, DEFAULTS)).singleElement().asString().contains("149.0 s", "99.0 s");
  }
}
