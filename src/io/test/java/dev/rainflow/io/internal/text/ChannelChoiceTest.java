package dev.rainflow.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextInput;
import dev.rainflow.io.internal.text.rows.LineFilter;
import dev.rainflow.io.internal.text.rows.TextTable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damages tables at random. Every choice of columns must then give what the slow path gives for all
 * of them. {@code -Dmutations=N} sets the number of files for each table.
 */
class ChannelChoiceTest {
  private static final int MUTATIONS = Integer.getInteger("mutations", 300);
  private static final String[] DEBRIS =
      (",~;~\t~ ~  ~|~\"~\"\"~\n~\n\n~\r~-~+~.~:~/~#~e~E-~0~7~x~NaN~ AM~ PM~AM~Z~Total~Jan ~ Jan ~\0~\u001a~\f~"
              + "\u00a0~\ufeff~\u200b~\u2212~```~-2.5~0,5~,500~.500~1,234.5~1.234,5~10:00~,,~\t\t")
          .split("~", -1);

  private static final class SlowPath implements LineFilter {
    @Override
    public boolean takes(Line line) {
      return false;
    }

    @Override
    public boolean isIdle() {
      return false;
    }
  }

  /** Each is a header and two rows. The layout is found before the damage is done. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,c,d\n0.5,-1.25,3e2,4\n1.5,2.75,-4E-1,5\n",
        "a,b,c\n,1.5,2\nNaN,,3.5\n",
        "a;b;c;\n0,5;-1,25;1.234,5;\n1,5;2,75;4;\n",
        "a\tb\tc\n1\t-20\t3\n2\t21\t4\n",
        "a;b;c\n1;-20;3\n2;21;4\n",
        "a,b,c\n1,-20,3\n2,\"21\",4\n",
        "a|b|c\n1.5 | 2 | 3\n2.5 | NaN | 4\n",
        "a b c d\n 1.5E+00 -2.5E-01  3.5E+00 4.0\n 2.5E+00  1.5E+00 -4.5E+00 5.0\n",
        "a b c\n1 2 3\n4 5 6\n",
        "a b c\n1,5 2,5 -3,5\n4,5 5,5 6,5\n",
        "day clock a b\n1/31/2024 11:59:58 PM 1.5 2.5\n1/31/2024 11:59:59 PM 3.5 4.5\n",
        "a day note b\n1.5 31-Jan-2024 ok 2.5\n3.5 31-Jan-2024 run-2 4.5\n",
        "t,a,b\n2024-01-31 10:00:00.5,1.5,2\n2024-01-31T10:00:01Z,2.5,3\n",
        "a,t,b,c\n1.5,\"Jan 31, 2024\",2,12\n2.5,Feb 1 2024,3,24\n",
        "Datum;Zeit;a;b\n31.01.2024;23:59:59,5;1,5;2\n01.02.2024;00:00:00;2,5;3\n",
        "case,a,b,note\nrun,1.5,2.5,\"x, y\"\nidle,3.5,4.5,\n",
        "\"a\",\"b\",\"c\"\n\"1,5\",\"2,5\",\"3\"\n\"4,5\",\"5,25\",\"6\"\n",
        "0,a,b\n1.5,2.5,3.5\n4.5,5.5,6.5\n",
        "case,1,2\nrun,2.5,3.5\nidle,5.5,6.5\n",
        "a\n1.5\n-2.5\n"
      })
  void damagedLinesReadAlikeWhateverIsChosen(String table) throws IOException {
    String header = table.substring(0, table.indexOf('\n') + 1);
    String rows = table.substring(header.length());
    TextTable sound;
    ReadOptions options = ReadOptions.builder().headerLine(1).build();
    try (Source source = Source.of(stream(header + rows.repeat(3)), "made")) {
      Contents contents = new TextFormat().open(source, options, new Remarks("made", options));
      sound = (TextTable) contents.tables().getFirst();
    }
    int[] all =
        IntStream.range(0, sound.columns().size())
            .filter(column -> sound.columns().get(column).kind() != Column.Kind.OTHER)
            .toArray();
    assertThat(all).isNotEmpty();
    Random random = new Random(table.hashCode());
    for (int i = 0; i < MUTATIONS; i++) {
      String text = header + rows + damage(i % 8 == 0 ? table : rows, random) + rows.repeat(i % 2);
      List<List<String>> expected = read(sound, text, all, true);
      for (int subset = 1; subset < 1 << all.length; subset++) {
        int bits = subset;
        int[] slots = IntStream.range(0, all.length).filter(k -> (bits >> k & 1) != 0).toArray();
        int[] chosen = IntStream.of(slots).map(slot -> all[slot]).toArray();
        assertThat(read(sound, text, chosen, false))
            .as("columns %s of%n%s", Integer.toBinaryString(bits), text)
            .isEqualTo(IntStream.of(slots).mapToObj(expected::get).toList());
      }
    }
  }

  private static String damage(String rows, Random random) {
    StringBuilder text = new StringBuilder(rows);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), at + (random.nextBoolean() ? 0 : random.nextInt(6)));
      text.replace(at, end, random.nextInt(4) == 0 ? "" : DEBRIS[random.nextInt(DEBRIS.length)]);
    }
    return text.toString();
  }

  /** Returns each column's places, values and reasons, and then the error if there is one. */
  private static List<List<String>> read(TextTable sound, String text, int[] chosen, boolean slow)
      throws IOException {
    List<List<String>> columns = new ArrayList<>();
    IntStream.of(chosen).forEach(_ -> columns.add(new ArrayList<>()));
    Remarks remarks = new Remarks("made", ReadOptions.defaults());
    try (TextInput input = new TextInput("made", () -> stream(text))) {
      input.reach(2);
      TextTable.Body body =
          new TextTable.Body(input, sound.body().layout(), slow ? SlowPath::new : null, 1, remarks);
      double[][] values = new double[chosen.length][16];
      try (RowReader reader = new TextTable(body, sound.columns(), 0, sound.clock()).read(chosen)) {
        for (int rows; (rows = reader.read(values)) > 0; ) {
          for (int slot = 0; slot < chosen.length; slot++) {
            for (int row = 0; row < rows; row++) {
              columns.get(slot).add(describe(reader, values[slot][row], slot, row));
            }
          }
        }
      }
    } catch (RecordingException e) {
      columns.forEach(column -> column.add(e.getMessage()));
    }
    return columns;
  }

  private static String describe(RowReader reader, double value, int slot, int row) {
    Object reason = reader.whyMissing(slot, row);
    // Only the slow path quotes a cell that says NaN.
    boolean saysNaN = reason == null || reason.toString().matches("(?i)the cell holds 'nan'.*");
    return reader.place(row)
        + ": "
        + (RowReader.isEmpty(value) ? "empty" : value)
        + (saysNaN ? "" : ", " + reason);
  }

  private static ByteArrayInputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
