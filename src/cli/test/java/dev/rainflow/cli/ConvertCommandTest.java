package dev.rainflow.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertCommandTest extends Scratchpad {
  private static final String SPLIT = "--missing=split";

  /**
   * Two channels at 4 Hz, longer than a page of the spool. Both rest for 500 s. If it is dirty,
   * each lacks a sample of its own, both lack three, time jumps by 2 s and back, and one ends
   * early.
   */
  private Path record(boolean dirty) {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("time,a [MPa],ε [µm/m]"));
    double a = 0;
    double b = 0;
    for (int i = 0; i < 20_000; i++) {
      if (i < 3000 || i >= 5000) {
        a = 0.9 * a + random.nextGaussian();
        b = 0.99 * b + random.nextGaussian();
      }
      boolean both = i >= 9000 && i < 9003;
      lines.add(
          (i / 4.0 + (dirty && i >= 7000 ? 2 : 0) - (dirty && i >= 18_000 ? 100 : 0))
              + ("," + (dirty && (i == 100 || both) ? "NaN" : a))
              + ("," + (dirty && (i == 16_384 || both || i > 19_000) ? "" : b)));
    }
    return write("in.csv", lines.toArray(String[]::new));
  }

  private static Object[] words(String flags, Object... first) {
    return Stream.concat(Stream.of(first), Stream.of(flags.split(" ")).filter(w -> !w.isEmpty()))
        .toArray();
  }

  private static void assertSame(Run back, Run original, String... columns) {
    for (String column : columns) {
      double[] expected = original.succeeds().numbers(column);
      assertThat(back.succeeds().numbers(column))
          .as(column)
          .containsExactly(expected, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "x.csv,'',''",
    "x.npy,'',''",
    "x.npz,'',''",
    "x.csv,--from 10 --detrend,''",
    "x.npy,--from 10 --upsample 2,''",
    "x.csv,'',--missing skip",
    "x.csv,--reversals,''",
    "x.csv,--reversals,--gate 3",
    "x.npy,--reversals,--gate 20%",
    "x.npz,--reversals --from 10,--gate 3 --missing skip"
  })
  void eachChannelReadsBackToTheSameLoadAndDuration(String name, String once, String flags) {
    Path in = record(true);
    String both = flags.contains("--missing") ? flags : flags + " --missing split";
    Path out = folder.resolve(name);
    Run.of(words(once + " " + both, "convert", in, "-o", out)).succeeds();
    Run original = del(words(once.replace("--reversals", "") + " " + both, in));
    Run back = del(words(both, out));
    assertSame(back, original, "del", "duration");
    assertThat(back.column("channel")).containsExactly("a [MPa]", "ε [µm/m]");
    assertThat(back.column("unit")).containsExactly("MPa", "µm/m");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.csv", "x.npy", "x.npz"})
  void aJumpAndAShorterChannelNeedNoFlagToReadBack(String name) {
    Path in =
        write(
            "in.csv",
            "time,a,b",
            "0,0,1",
            "1,4,0",
            "2,3,3",
            "3,2,4",
            "4,1,5",
            "5,0,6",
            "8,5,2",
            "9,1,3",
            "10,2,",
            "11,3,");
    Path out = folder.resolve(name);
    Run.of("convert", in, "--reversals", "-o", out).succeeds();
    Run back = del(out).succeeds();
    assertThat(back.numbers("duration")).containsExactly(5 + 3, 5 + 1);
    assertThat(back.err()).contains("by 3 s ahead").doesNotContain("no time is given");
    assertSame(back, del(in), "del");
    assertSame(del(out, SPLIT), del(in, SPLIT), "del");
  }

  @Test
  void aThinnedFileStaysOneWhenItIsConvertedAgain() {
    Path thin = folder.resolve("thin.csv");
    Path again = folder.resolve("again.npy");
    Run.of("convert", record(true), "--reversals", SPLIT, "-o", thin).succeeds();
    Run.of("convert", thin, SPLIT, "-o", again).succeeds();
    assertSame(del(again, SPLIT), del(folder.resolve("in.csv"), SPLIT), "del", "duration");
  }

  @Test
  void rowsAreKeptWhereSomeChannelReversesBeyondItsOwnGate() {
    Path in =
        write("in.csv", "time,a,b", "0,0,0", "1,5,1", "2,9,2", "3,6,4", "4,7,3", "5,2,2", "6,1,0");
    Path settings = write("settings.csv", "channel,gate", "a,1.5");
    Run run = Run.of("convert", in, "--reversals", "--settings", settings).succeeds();
    assertThat(run.out()).isEqualTo("reversal time [s],a,b\n0,0,0\n2,9,2\n3,6,4\n6,1,0\n");
  }

  @Test
  void aListOfReversalsKeepsItsQuietStretchesAndItsJumps() {
    List<String> lines = new ArrayList<>(List.of("time,x"));
    for (int i = 0; i < 1000; i++) {
      lines.add(
          (i < 800 ? i : i + 5) + "," + (i > 300 && i < 600 ? i / 1000.0 : i % 2 * (1 + i % 7)));
    }
    Path in = write("in.csv", lines.toArray(String[]::new));
    Path list = folder.resolve("list.csv");
    Run.of("reversals", in, "-o", list).succeeds();
    Run back = del(list, "-c", "value");
    assertSame(back, del(in), "del");
    assertThat(back.number("duration")).isEqualTo(799 + 199);
    assertThat(back.err()).contains("6 s ahead", "does not show where samples were missing");
  }

  @Test
  void namesCarryThePreparedUnitDifferAndStayText() {
    Path in =
        write("in.csv", "time,F (kN),=1+1,\"a,b\",F (kN)", "0,1,2,3,4", "1,2,,1,0", "2,0,1,4,1");
    Path settings = write("settings.csv", "channel,scale,unit", "F*,1000,N");
    Run run = Run.of("convert", in, SPLIT, "--settings", settings).succeeds();
    assertThat(run.out())
        .startsWith("time [s],F #2 [N],'=1+1,\"a,b\",F #5 [N]\n0,1000,2,3,4000\n1,2000,NaN,1,0\n");
    assertThat(Run.piping("3\n1\n4\n", "convert", "-").out()).isEqualTo("channel 1\n3\n1\n4\n");
  }

  @Test
  void rawSamplesKeepGapsAndSayHowToReadThem() {
    Path out = folder.resolve("x.f64");
    Path in = record(true);
    assertThat(Run.of("convert", in, SPLIT, "-o", out).succeeds().err())
        .contains("no names, units or times", "--interleave 2 --rate 4");
    assertSame(del(out, "--interleave=2", "--rate=4", SPLIT), del(in, SPLIT), "del", "duration");
  }

  /** The file is read here as MTS's description of the format has it. */
  @ParameterizedTest
  @ValueSource(strings = {"rpc3", "rpc3-float"})
  void rpc3HoldsNamesUnitsStepAndSamples(String format) throws IOException {
    Path in = record(false);
    Path out = folder.resolve("x.rsp");
    assertThat(Run.of("convert", in, "--format", format, "-o", out).succeeds().err())
        .contains("RPC III rounds it by up to");
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(out)).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(List.of(text(bytes, 0), text(bytes, 128), text(bytes, 256)))
        .containsExactly("FORMAT", "NUM_HEADER_BLOCKS", "NUM_PARAMS");
    Map<String, String> header = new HashMap<>();
    for (int i = 0; i < Integer.parseInt(text(bytes, 256 + 32)); i++) {
      header.put(text(bytes, 128 * i), text(bytes, 128 * i + 32));
    }
    boolean floats = format.endsWith("float");
    assertThat(header)
        .containsEntry("DATA_TYPE", floats ? "FLOATING_POINT" : "SHORT_INTEGER")
        .containsEntry("CHANNELS", "2")
        .containsEntry("DESC.CHAN_1", "a")
        .containsEntry("UNITS.CHAN_2", "µm/m")
        .containsEntry("DELTA_T", "0.25");
    int start = 512 * Integer.parseInt(header.get("NUM_HEADER_BLOCKS"));
    int group = Integer.parseInt(header.get("PTS_PER_GROUP"));
    int rows =
        Integer.parseInt(header.get("FRAMES")) * Integer.parseInt(header.get("PTS_PER_FRAME"));
    assertThat(rows).isEqualTo(20_480);
    List<String> lines = Files.readAllLines(in);
    for (int channel = 0; channel < 2; channel++) {
      double scale = Double.parseDouble(header.get("SCALE.CHAN_" + (channel + 1)));
      double worst = 0;
      for (int i = 0; i < rows; i++) {
        int at = (i / group * 2 + channel) * group + i % group;
        double stored = floats ? bytes.getFloat(start + 4 * at) : bytes.getShort(start + 2 * at);
        String cell = lines.get(1 + Math.min(i, 19_999)).split(",", -1)[channel + 1];
        worst = Math.max(worst, Math.abs(stored * scale - Double.parseDouble(cell)));
      }
      // No sample reaches 40.
      assertThat(worst).isLessThan(floats ? 2e-6 : 40.0 / 32_752 / 2);
    }
    assertSame(del(out), del(in), "duration");
    assertThat(del(out).numbers("del"))
        .containsExactly(del(in).numbers("del"), within(floats ? 1e-5 : 3e-3));
  }

  private static String text(ByteBuffer bytes, int at) {
    String field = ISO_8859_1.decode(bytes.slice(at, 32)).toString();
    return field.substring(0, field.indexOf(0));
  }

  @Test
  void aFormatWithoutGapsJoinsThemOnRequest() {
    Path in = write("in.csv", "time,a,b", "0,0,", "1,5,1", "2,,7", "3,,", "4,-2,3", "5,4,");
    Path out = folder.resolve("x.i16");
    assertThat(Run.of("convert", in, "--missing=skip", "-o", out).succeeds().err())
        .contains("holds no gaps");
    assertThat(Run.of("convert", out, "--interleave=2").out())
        .endsWith("\n0,1\n5,1\n5,7\n-2,3\n4,3\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,x;0,1;1,NaN;2,3;3,1         | x.rsp | --missing split | 1 | cannot hold the 1 gap in x
          time,x;0,1;1,5;4,3;4.5,1;9,2     | x.rsp |             | 1 | needs an even time step
          x;1;5;3                          | x.rsp |             | 1 | --rate
          time,x;0,1e6;1,1000001;2,1e6     | x.rsp |             | 1 | rpc3-float
          time,x;0,1;1,40000;2,3           | x.i16 |             | 1 | cannot hold 40000
          time,x;0,0.1;1,0.4;2,0.2         | x.i32 |             | 1 | would round x
          time,x;0,1;1,1e39;2,3            | x.f32 |             | 1 | cannot hold 1E+39
          time,x,time,y;0,1,0,2;1,5,2,1;2,3,4,7;3,1,6,0 | x.csv | | 1 | share a time axis
          time,x,y;0,1,2;1,NaN,1;2,3,4     | x.csv | --missing fail | 1 | was not written
          time,x;0,1;1,5                   | x.csv | -c x -c no  | 1 | was not written
          time,x;0,1;1,5                   | x.rsp | --reversals | 2 | uneven times
          time,x;0,1;1,5                   | x.csv | --gate 1    | 2 | only with --reversals
          time,x;0,1;1,5                   | x.npy | --format csv | 2 | another format
          time,x;0,1;1,5                   | x.csv | other.csv   | 2 | --concatenate
          """)
  void whatCannotBeHeldIsRefusedAndNoFileAppears(
      String lines, String name, String flags, int status, String message) {
    Path out = folder.resolve(name);
    Path in = write("in.csv", lines.split(";", -1));
    Run.of(words(flags == null ? "" : flags, "convert", in, "-o", out)).fails(status, message);
    assertThat(out).doesNotExist();
  }

  @Test
  void aFolderIsOneRecordOnlyOnRequestAndItsDatesAreTold() {
    write("in/a.csv", "time,x", "2024-03-01 10:00:00,1", "2024-03-01 10:00:01,5");
    write("in/b.csv", "time,x", "2024-03-01 10:00:02,2", "2024-03-01 10:00:03,7");
    Path in = folder.resolve("in");
    Run.of("convert", in, "-o", folder.resolve("x.csv")).fails(1, "--concatenate");
    Run run = Run.of("convert", in, "--concatenate").succeeds();
    assertThat(run.numbers("x")).containsExactly(1, 5, 2, 7);
    assertThat(run.numbers("time [s]")).containsExactly(0, 1, 2, 3);
    assertThat(run.err()).contains("seconds after 2024-03-01T10:00");
  }
}
