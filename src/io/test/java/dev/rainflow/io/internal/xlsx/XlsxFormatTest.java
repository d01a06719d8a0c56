package dev.rainflow.io.internal.xlsx;

import static dev.rainflow.io.internal.xlsx.Workbooks.rows;
import static dev.rainflow.io.internal.xlsx.Workbooks.styled;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.internal.text.TextFiles;
import dev.rainflow.io.testing.ExpectedLoads;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxFormatTest {
  static final String MIXED =
      rows(
          "'Test 7",
          "",
          "|'time|<c t=\"s\"><v>0</v></c>",
          "|'s|'kN",
          "|0|1.234",
          "|0.5|'-2,5",
          "|1|<c><f>1+2</f><v>3</v></c>",
          "|1.5|<c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>",
          "|2|" + styled(3, "4.5E-3"),
          "|2.5|<c><f>1+2</f></c>");

  /** Day 45322 is 31 January 2024. */
  static final String DATED =
      rows(
          "'when|'load",
          styled(1, "45322.999988425923") + "|1",
          styled(1, "45323") + "|2",
          "'2024-02-01 00:00:01|3");

  private static Recording open(ReadOptions.Builder options, String... sheets) throws IOException {
    return open(Workbooks.of(false, sheets), options);
  }

  private static Recording open(byte[] bytes, ReadOptions.Builder options) throws IOException {
    return TextFiles.open(bytes, options, new XlsxFormat());
  }

  @Test
  void realFilesGiveTheExpectedLoads() throws IOException {
    ExpectedLoads.check("xlsx/.*", new XlsxFormat());
  }

  @Test
  void readsNumbersTextAndFormulas() throws IOException {
    try (Recording recording = open(ReadOptions.builder(), MIXED)) {
      Loaded load = Loaded.channel(recording, "load");
      assertThat(load.channel.number()).isEqualTo(3);
      assertThat(load.channel.unit()).isEqualTo("kN");
      assertThat(load.values).containsExactly(1.234, -2.5, 3, Double.NaN, 0.0045);
      assertThat(load.step()).isEqualTo(0.5);
      assertThat(TextFiles.missing(recording, 3).getFirst())
          .startsWith("row 8: the cell holds '#DIV/0!'");
      assertThat(recording.notes())
          .singleElement()
          .asString()
          .contains("without a saved value", "C10");
    }
  }

  @Test
  void readsDatesOfBothSystemsAndDurations() throws IOException {
    String shifted = DATED.replace("45322", "43860").replace("45323", "43861");
    for (byte[] bytes : List.of(Workbooks.of(false, DATED), Workbooks.of(true, shifted))) {
      try (Recording recording = open(bytes, ReadOptions.builder())) {
        assertThat(Loaded.channel(recording, "load").times).containsExactly(0, 1, 2);
        assertThat(TextFiles.origin(recording, 2)).isEqualTo("2024-01-31T23:59:59Z");
      }
    }
    try (Recording recording =
        open(ReadOptions.builder(), rows(styled(2, "0.5") + "|1", styled(2, "1.25") + "|2"))) {
      assertThat(Loaded.channel(recording, "2").times).containsExactly(43_200, 108_000);
    }
  }

  @Test
  void theFirstSheetWithATableIsReadUnlessAnotherIsChosen() throws IOException {
    String[] sheets = {rows("'Read me"), rows("1", "2"), rows("7", "8")};
    try (Recording recording = open(ReadOptions.builder(), sheets)) {
      assertThat(Loaded.channel(recording, "1").values).containsExactly(1, 2);
      assertThat(recording.notes())
          .containsExactly("only sheet 'S2' is read; sheet(...) chooses 'S3'");
    }
    for (String sheet : List.of("s3", "3")) {
      try (Recording recording = open(ReadOptions.builder().sheet(sheet), sheets)) {
        assertThat(Loaded.channel(recording, "1").values).containsExactly(7, 8);
      }
    }
    assertThatThrownBy(() -> open(ReadOptions.builder().sheet("x"), sheets))
        .hasMessageContaining("only 'S1', 'S2', 'S3'");
  }

  @Test
  void whatWouldExhaustMemoryIsRefused() {
    assertThatThrownBy(() -> open(ReadOptions.builder(), " ".repeat(24 << 20)))
        .hasMessageContaining("200 times its size");
    assertThatThrownBy(() -> open(ReadOptions.builder(), rows("<c r=\"ZZZZZZ1\"/>")))
        .hasMessageContaining("beyond the last column");
    assertThatThrownBy(() -> open(ReadOptions.builder(), rows("<c t=\"s\"><v>2000000000</v></c>")))
        .hasMessageContaining("text that the workbook lacks");
    assertThatThrownBy(() -> open(ReadOptions.builder(), "<row r=\"2000000000\"/>"))
        .hasMessageContaining("cannot follow");
  }

  @Test
  void damageAndOtherKindsOfWorkbookAreRefused(@TempDir Path folder) throws IOException {
    byte[] whole = Workbooks.of(false, MIXED);
    assertThatThrownBy(() -> open(Arrays.copyOf(whole, whole.length / 2), ReadOptions.builder()))
        .hasMessageContaining("corrupt");
    whole[new String(whole, ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
    assertThatThrownBy(() -> open(whole, ReadOptions.builder())).hasMessageContaining("checksum");
    Path old =
        Files.write(folder.resolve("a.xls"), "\u00d0\u00cf\u0011\u00e0".getBytes(ISO_8859_1));
    assertThatThrownBy(() -> Loaded.open(old, ReadOptions.defaults(), new XlsxFormat()))
        .hasMessageContaining("save it as .xlsx");
  }

  @Test
  void elapsedMinutesAreADuration() throws IOException {
    String sheet =
        rows(
            "'time|'load",
            styled(4, "0") + "|1",
            styled(4, "0.0625") + "|2",
            styled(4, "1.5") + "|1");
    try (Recording recording = open(ReadOptions.builder(), sheet)) {
      assertThat(Loaded.channel(recording, "load").times).containsExactly(0, 5400, 129_600);
    }
  }

  @Test
  void eachColumnOfDatesHasItsOwnZone() throws IOException {
    String sheet =
        rows(
            "'utc|'local|'load",
            "'2024-02-01T12:00:00Z|" + styled(1, "45323") + "|1",
            "'2024-02-02T12:00:00Z|" + styled(1, "45324") + "|2");
    try (Recording recording = open(ReadOptions.builder(), sheet)) {
      assertThat(recording.channels().get(2).firstDate())
          .hasValue(LocalDateTime.of(2024, 2, 1, 12, 0));
      assertThat(recording.channels().get(2).zoneOffset()).hasValue(ZoneOffset.UTC);
    }
    try (Recording recording = open(ReadOptions.builder().time("local"), sheet)) {
      assertThat(recording.channels().get(2).firstDate())
          .hasValue(LocalDateTime.of(2024, 2, 1, 0, 0));
      assertThat(recording.channels().get(2).zoneOffset()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"|, 3, 7, S2", "|, 3, 6, S1", "'name|, 30, 31, S2", "|, 100, 900, S1"})
  void aShortTableYieldsToALongerOne(String label, int first, int second, String read)
      throws IOException {
    try (Recording recording =
        open(ReadOptions.builder(), zigzag(label, first), zigzag("", second))) {
      assertThat(recording.assumptions()).contains("sheet '" + read + "' is read");
    }
  }

  private static String zigzag(String label, int rows) {
    return rows(IntStream.range(0, rows).mapToObj(row -> label + row % 2).toArray(String[]::new));
  }
}
