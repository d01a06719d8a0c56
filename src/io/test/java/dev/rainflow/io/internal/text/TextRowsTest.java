package dev.rainflow.io.internal.text;

import static dev.rainflow.io.internal.text.TextFiles.load;
import static dev.rainflow.io.internal.text.TextFiles.missing;
import static dev.rainflow.io.internal.text.TextFiles.notes;
import static dev.rainflow.io.internal.text.TextFiles.open;
import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.ReadOptions.Decimal;
import dev.rainflow.io.Recording;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.text.rows.ChunkReader;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextRowsTest {
  /** More than are looked at to find the layout. */
  private static final int MANY = 13_000;

  @ParameterizedTest
  @ValueSource(strings = {"abc", "NA", "#N/A", "#DIV/0!", "-INF", "1.2.3", "0x10", "1f", "(2.5)"})
  void aBadCellSpoilsOnlyItsChannel(String cell) throws IOException {
    for (int at = 0; at < 3; at++) {
      List<String> rows = new ArrayList<>(List.of("1.5;2.5", "3.5;4.5", "5.5;6.5"));
      rows.set(at, cell + ";9.5");
      String text = "a;b\n" + String.join("\n", rows) + "\n7.5;8.5\n";
      assertThat(missing(text, 1))
          .containsExactly(
              "line " + (at + 2) + ": the cell holds '" + cell + "', which is not a number");
      assertThat(load(text, "b").values).hasSize(4).contains(9.5);
    }
  }

  @Test
  void aBadFirstRowIsNotTakenForTheHeader() throws IOException {
    assertThat(load("1.5,oops\n2.5,3\n4.5,5\n", "1").values).containsExactly(1.5, 2.5, 4.5);
    assertThat(load("load\nn/a\n2.5\n", "load").values).containsExactly(NaN, 2.5);
    assertThat(load("NaN\n2.5\n4.5\n", "1").values).containsExactly(NaN, 2.5, 4.5);
    assertThat(load("load\nabout 1.5\n2.5\n", "load").values).containsExactly(NaN, 2.5);
    assertThat(load("1\noops\n2\n3\n4\n5\n", "1").values).containsExactly(1, NaN, 2, 3, 4, 5);
    assertThat(load("a,b\nNaN,NaN\n1.5,2\n", "b").values).containsExactly(NaN, 2);
  }

  @Test
  void emptyCellsAreMissingAndAnEmptyEndIsAShorterChannel() throws IOException {
    assertThat(missing("a,b\n1,2\n3,\n5,6\n", 2)).containsExactly("line 3: the cell is empty");
    assertThat(missing("a\n1\n\"\"\n5\n", 1)).containsExactly("line 3: the cell is empty");
    assertThat(load("a,b\n1,2\n3,4\n5,\n6\n7\n8\n", "b").values).containsExactly(2, 4);
    assertThat(load("a,b\n1,2\n,4\n,5\n", "b").values).containsExactly(2, 4, 5);
  }

  @Test
  void whatIsLeftOutIsSaid() throws IOException {
    assertThat(notes("1\n\n\n2\n\n", "1"))
        .isEqualTo("line 2 is empty, and was left out; the same goes for 1 more");
    assertThat(notes("a,b\n1,2\na,b\n3,4\n", "b")).contains("line 3 ('a,b') repeats the header");
    assertThat(notes("a,b\n1,2\n# x\n3,4\n", "b")).contains("line 3 ('# x') is a comment");
    assertThat(notes("a,b\n1,2\n3,4\nSum,6\n", "b")).contains("line 4 ('Sum,6') sums up");
    assertThat(notes("a,b\n1,2\n3,4\nEnd\n", "b")).contains("line 4 ('End') follows the last row");
    assertThat(notes("a,b\n1,2\n3,4\n2 rows,6\n", "b")).contains("line 4 ('2 rows,6') follows");
    assertThat(notes("a,b\n1,2 kN\n3,4 kN\n", "a")).contains("column 2 (b) is not read", "'2 kN'");
    assertThat(notes("a,b\n1,2\n3,4\n\n", "b")).isEmpty();
  }

  @Test
  void aSecondTableIsNotJoinedToTheFirst() throws IOException {
    String text = "a,b\n1,2\n3,4\n\nc,d\n50,60\n70,80\n";
    assertThat(load(text, "b").values).containsExactly(2, 4);
    assertThat(notes(text, "b")).contains("another table starts at line 5", "headerLine(5)");
    assertThat(load(text, "d", ReadOptions.builder().headerLine(5)).values).containsExactly(60, 80);
  }

  @Test
  void raggedRowsAreNeverShiftedQuietly() throws IOException {
    assertThat(missing("a,b\n1,2.5\n3,4,5\n6,7.5\n", 2).getFirst())
        .startsWith("line 3: the line has 3 cells");
    assertThat(missing("a,b,\n1,2.5,\n3,4,5,\n6,7.5,\n", 2)).hasSize(1);
    assertThat(missing("a,b,c\n1,2.5,ok\n3,4,5,ok\n6,7.5,ok\n", 2)).hasSize(1);
    assertThat(missing("a b c\n1 2 3\n4 6\n7 8 9\n", 2).getFirst())
        .startsWith("line 3: the line has 2 cells");
    assertThat(notes("a,b,c\n1,2,3\n4,6\n7,8,9\n", "b"))
        .contains("line 3 ('4,6') has too few cells");
    assertThat(notes("a,b\n1,2\n3,4,check\n5,6\n", "b")).contains("line 3", "outside the table");
  }

  @Test
  void columnsThatFillLateAreReadOrReported() throws IOException {
    String rows = "1.5,,2.5\n".repeat(MANY) + "1.5,7.5,2.5\n";
    assertThat(load("a,b,c\n" + rows, "b").values).hasSize(MANY + 1).endsWith(7.5);
    assertThat(notes(rows.replace(",,", ",off,"), "3")).contains("has a number in column 2");
    assertThat(notes("a,b\n1,\n2,\n", "a")).contains("column 2 (b) has no values");
    assertThat(notes("1,2.5,3,4\n", "1")).contains("each channel has one sample");
    assertThat(notes(rows, "3")).contains("line " + (MANY + 1), "outside the table");
  }

  @Test
  void thousandsOrDecimalsAreAskedUnlessOtherNumbersTell() throws IOException {
    String text = "a\tb\n1\t1,234\n2\t987\n";
    assertThatThrownBy(() -> open(text))
        .hasMessageContainingAll("line 2", "'1,234'", "decimal(POINT)");
    assertThat(load(text, "b", ReadOptions.builder().decimal(Decimal.POINT)).values)
        .containsExactly(1234, 987);
    assertThat(load(text, "b", ReadOptions.builder().decimal(Decimal.COMMA)).values)
        .containsExactly(1.234, 987);
    assertThat(load(text + "3\t0,5\n", "b").values).containsExactly(1.234, 987, 0.5);
    assertThat(load(text + "3\t2,000.5\n", "b").values).containsExactly(1234, 987, 2000.5);
    assertThatThrownBy(() -> open("a;b\n1;1.234\n2;987\n")).hasMessageContaining("decimal(COMMA)");
  }

  @Test
  void aConventionThatChangesLateIsCaught() throws IOException {
    assertThat(missing("a;b\n" + "1;2,5\n".repeat(MANY) + "1;2.5\n1;2.500\n", 2))
        .hasSize(2)
        .allMatch(reason -> reason.contains("decimal("));
    String whole = "a\tb\n" + "1\t2\n".repeat(MANY);
    assertThat(load(whole + "1\t2,5\n1\t2,500\n", "b").values).endsWith(2, 2.5, 2.5);
    assertThat(missing(whole + "1\t2,500\n", 2).getFirst()).contains("decimal(POINT)");
    assertThat(missing("2\n".repeat(MANY) + "2,500\n", 1)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1.25", "1.25,", "1.25,-", "1.25,23", "1.25,233.7", "1.25,2e", "1.2\0\0\0"})
  void aLastLineThatIsCutOffNeedsTheFlag(String last) throws IOException {
    String text = "a,b\n" + "1.25,233.75\n".repeat(20) + last;
    assertThatThrownBy(() -> load(text, "a"))
        .hasMessageContainingAll("line 22", "20 rows", "allowTruncated");
    assertThat(load(text, "b", ReadOptions.builder().allowTruncated(true)).values).hasSize(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,1.25e-05 / 1,2.5e-05 | 1,1.2567",
        "1,1.25e-05 / 1,2.5e-05 | 1,1.2567e-0",
        "1,0.125E-04 / 1,0.25E-04 | 1,0.12567",
        "1,1.25e-05 / 1,2.5e-05 | 1,12.567",
        "1,1.25 / 1,2.5 | 1,12.",
        "0.5,125, / 0.5,250, | 0.5,12",
        "0.5,125,ok / 0.5,250,ok | 0.5,12",
        "1,1.25 / 1,NaN | 1,1.2",
        "1,1.25 / 1,NaN | 1,1.2e",
        "0.5,125 / 0.5,25 | 0.5,12\0\0x",
        "1,10:00:01.25 / 1,10:00:01.50 | 1,10:00:01.7"
      })
  void aLastCellThatBreaksAPatternIsCutOff(String pair, String last) {
    String text = "a,b\n" + (pair.replace(" / ", "\n") + "\n").repeat(20) + last.replace("x", "");
    assertThatThrownBy(() -> load(text, "a"))
        .hasMessageContainingAll("cut off in line 42", "40 rows");
  }

  @ParameterizedTest
  @CsvSource({"e-05, 0", "e-05, 0.0", "E-05, -0.000125", "e+06, 999876"})
  void aLastNumberOfAnotherSizeNeedsNoExponent(String exponent, String last) throws IOException {
    String text = "a,b\n" + "1,1.25%1$s\n1,-2.5%1$s\n".formatted(exponent).repeat(10) + "1," + last;
    assertThat(load(text, "b").values).hasSize(21).endsWith(Double.parseDouble(last));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1, 2, 15})
  void aCutIsNoticedWhereverAChunkEnds(int rowsInLastChunk) {
    int rows = ChunkReader.CHUNK_BYTES / 16 + rowsInLastChunk;
    String text = "a,b\n" + "1.250,12345.750\n".repeat(rows) + "1.250,123";
    assertThatThrownBy(() -> load(text, "b")).hasMessageContaining("cut off in line " + (rows + 2));
  }

  @Test
  void aLastNumberThatOnlyMayBeCutOffIsReadWithANote() throws IOException {
    String rows = "a,b\n" + "1,1250\n2,-37\n".repeat(10);
    assertThat(load(rows + "3,12", "b").values).hasSize(21).endsWith(12);
    assertThat(notes(rows + "3,12", "b")).contains("line 22", "'12' lacks digits");
    assertThat(notes(rows + "3,12\n", "b")).isEmpty();
    assertThat(notes(rows + "3,1234", "b")).isEmpty();
    assertThat(notes("a,b\n" + "1,125.50\n".repeat(20) + "3,1.25", "b")).isEmpty();
    assertThat(notes("a,b\n1,12.5\n2,3", "b")).isEmpty();
  }

  @Test
  void cellsThatAreNotChosenStillCountAsTheyWouldIfRead() throws IOException {
    String glued = "a b c d\n" + "1.5 2.5 3.5 4.5\n".repeat(3);
    assertThat(load(glued + "1.5 2.5-7.5 3.5 9\n", "d").values).containsExactly(4.5, 4.5, 4.5, NaN);
    String clock = "a at b c\n" + "1.5 11:59:58 PM 2.5 3.5\n".repeat(3) + "1.5 11:59:59 PM 7\n";
    assertThat(load(clock, "c", ReadOptions.builder().rate(1)).values)
        .containsExactly(3.5, 3.5, 3.5, NaN);
    String footer = "a,b,c\n1.5,2,3\n2.5,4,5\n,rows,2\n";
    assertThat(load(footer, "c").values).containsExactly(3, 5);
    String again = "0,a,b\n1.5,2,3\n2.5,4,5\n".repeat(2);
    assertThat(load(again, "0", ReadOptions.builder().headerLine(1)).values)
        .containsExactly(1.5, 2.5, 1.5, 2.5);
  }

  @Test
  void aLateDecimalMarkInOneColumnHoldsForAll() throws IOException {
    String text = "a\tb\tc\n" + "1\t2\t3\n".repeat(MANY) + "1\t0,5\t3\n1\t2\t2,500\n1\t2\t2.500\n";
    assertThat(load(text, "c").values).endsWith(3, 2.5, NaN);
  }

  @Test
  void gzipThatIsCutOffOrDamagedIsReported() throws IOException {
    byte[] whole = TextFiles.gzip(numbered(MANY).getBytes(UTF_8));
    byte[] half = Arrays.copyOf(whole, whole.length / 2);
    try (Recording recording = open(half, ReadOptions.builder(), new TextFormat())) {
      assertThatThrownBy(() -> Loaded.channel(recording, "x"))
          .hasMessageContaining("cut off in its gzip");
    }
    try (Recording recording =
        open(half, ReadOptions.builder().allowTruncated(true), new TextFormat())) {
      double[] values = Loaded.channel(recording, "x").values;
      assertThat(values[values.length - 1]).isEqualTo(values.length - 0.5);
    }
    whole[whole.length - 6] ^= 1;
    assertThatThrownBy(
            () -> Loaded.channel(open(whole, ReadOptions.builder(), new TextFormat()), "x"))
        .hasMessageContaining("the gzip data are damaged");
  }

  @ParameterizedTest
  @CsvSource({"1,LF", "3,CRLF", "2,CR"})
  void longPipesArriveInOrderWithTheirLineNumbers(int threads, String end) throws IOException {
    int rows = 400_000;
    String text =
        numbered(rows)
            .replace("\n350000,350000.5\n", "\n\n350000,oops\n")
            .replace("\n", end.replace("CR", "\r").replace("LF", "\n"));
    double[] expected =
        IntStream.range(0, rows).mapToDouble(i -> i == 350_000 ? NaN : i + 0.5).toArray();
    ReadOptions.Builder options = ReadOptions.builder().threads(threads);
    assertThat(Arrays.mismatch(load(text, "x", options).values, expected)).isEqualTo(-1);
    try (Recording recording = open(text, options)) {
      assertThat(missing(recording, 2)).singleElement().asString().startsWith("line 350003:");
    }
  }

  @Test
  void aFileCanBeReadAgain(@TempDir Path folder) throws IOException {
    Path file =
        Files.write(folder.resolve("a.csv.gz"), TextFiles.gzip(numbered(MANY).getBytes(UTF_8)));
    try (Recording recording = Loaded.open(file, ReadOptions.defaults(), new TextFormat())) {
      assertThat(Loaded.channel(recording, "x").values).hasSize(MANY).startsWith(0.5);
      assertThat(Loaded.channel(recording, "x").values).hasSize(MANY).startsWith(0.5);
    }
  }

  @Test
  void anEndlessLineIsRefused() {
    String endless = "7".repeat(Limits.LINE_BYTES + 10);
    assertThatThrownBy(() -> load(endless, "1")).hasMessageContaining("line 1 is longer than");
    assertThatThrownBy(() -> load("1\n".repeat(MANY) + endless, "1"))
        .hasMessageContaining("line " + (MANY + 1) + " is longer than");
  }

  private static String numbered(int rows) {
    StringBuilder text = new StringBuilder("time,x\n");
    for (int i = 0; i < rows; i++) {
      text.append(i).append(',').append(i).append(".5\n");
    }
    return text.toString();
  }
}
