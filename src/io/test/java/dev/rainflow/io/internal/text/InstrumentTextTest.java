package dev.rainflow.io.internal.text;

import static dev.rainflow.io.internal.text.TextFiles.load;
import static dev.rainflow.io.internal.text.TextFiles.missing;
import static dev.rainflow.io.internal.text.TextFiles.notes;
import static dev.rainflow.io.internal.text.TextFiles.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rainflow.io.Channel;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What instruments and solvers write around a table: settings, marks and further curves. */
class InstrumentTextTest {
  private static final String LOADS = "a,b\n1.5,7\n-2.5,3\n0.5,9\n";

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static List<String> counted(String text) throws IOException {
    try (Recording recording = open(text)) {
      return recording.channels().stream()
          .filter(channel -> channel.role() == Channel.Role.DATA)
          .map(Channel::name)
          .toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sample rate: 200 Hz | 0.005",
        "# Sampling frequency [kHz] = 2 | 0.0005",
        ";SampleRate, 100,Hz | 0.01",
        "Sample Interval,2.5e-02 | 0.025",
        "# Sample rate,50,50 | 0.02",
        "% dt = 10 ms | 0.01",
        "Rig 7; time step: 0.5 s | 0.5"
      })
  void aStepAboveTheTableIsItsClock(String setting, double step) throws IOException {
    String text = setting + "\n" + LOADS;
    assertThat(load(text, "a").step()).isCloseTo(step, within(1e-15));
    assertThat(notes(text, "a")).contains("line 1", "gives the time step");
    assertThat(load(text, "a", ReadOptions.builder().rate(4)).step()).isEqualTo(0.25);
    assertThat(load(text, "a", ReadOptions.builder().noTime()).step()).isNaN();
    assertThat(load(setting + "\ntime,a\n0,1\n3,2\n", "a").step()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Strain rate: 5 Hz",
        "Test frequency: 10 Hz",
        "Time step: 12",
        "Sample interval: 10",
        "Sample rate: 1.000 Hz",
        "# Sample rate,50,100",
        "Sample rate: 5 per minute",
        "Sample rate: 50 Hz\ndt = 0.5 s"
      })
  void aDoubtfulStepIsNotTaken(String setting) throws IOException {
    assertThat(load(setting + "\n" + LOADS, "a").channel.hasTime()).isFalse();
  }

  @Test
  void settingsRightOfTheNamesAreNoChannels() throws IOException {
    String text = "X,CH1,CH2,Start,Increment,\nSequence,Volt,Volt,-1,0.5\n0,1.5,4,\n1,2.5,3,\n";
    assertThat(counted(text)).containsExactly("CH1", "CH2");
    assertThat(counted(text.replace("Sequence", "Folge"))).containsExactly("CH1", "CH2");
    assertThat(load(text, "CH2").times).containsExactly(-1, -0.5);
  }

  @Test
  void settingsBesideTheFirstRowsAreNoChannels() throws IOException {
    List<String> settings =
        List.of("Record Length,300,Points", "Sample Interval,0.5,s", ",,", "Source,CH1,");
    String left = lines(300, i -> (i < 4 ? settings.get(i) : ",,") + "," + i / 2.0 + "," + i % 7);
    assertThat(counted(left)).containsExactly("5");
    assertThat(load(left, "5").values).hasSize(300).startsWith(0, 1, 2, 3, 4);
    assertThat(notes(left, "5")).contains("settings beside the data").doesNotContain("\n");

    String right =
        "force,,,,\n" + lines(30, i -> i % 7 + ".5" + (i < 4 ? ",," + settings.get(i) : ""));
    assertThat(counted(right)).containsExactly("force");
    assertThat(load(right, "force").values).hasSize(30);
    assertThat(load(right, "force").step()).isEqualTo(0.5);
  }

  @Test
  void settingsInTheFirstRowAreNoChannels() throws IOException {
    String text =
        "X,CH1,Start,Increment\n" + lines(9, i -> i + "," + i % 3 + (i == 0 ? ",-1,0.5" : ",,"));
    assertThat(counted(text)).containsExactly("CH1");
    assertThat(load(text, "CH1").times).startsWith(-1, -0.5);
  }

  @Test
  void eachTraceMayHaveItsOwnSettingsAndTimes() throws IOException {
    IntFunction<String> settings =
        i -> i < 3 ? List.of("Length,20,,", "Max,6,,", "Source,CH,,").get(i) : ",,,";
    String text =
        lines(
            20,
            i ->
                settings.apply(i)
                    + i / 2.0
                    + ","
                    + i % 7
                    + ","
                    + settings.apply(i)
                    + i / 4.0
                    + ","
                    + i % 5);
    assertThat(counted(text)).containsExactly("5", "10");
    assertThat(load(text, "10").times).hasSize(20).startsWith(0, 0.25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Curve\nX S\n", "\n\n# the next curve\n"})
  void aTitleOrACommentMayStartTheNextCurve(String between) throws IOException {
    String text = "X S\n" + lines(8, i -> i / 2.0 + " 1") + between + lines(6, i -> i / 2.0 + " 9");
    int line = 9 + (int) between.lines().count();
    assertThat(load(text, "S").values).hasSize(8);
    assertThat(notes(text, "S")).contains("another table starts at line " + line);
    assertThat(load(text, "2", ReadOptions.builder().headerLine(line)).values)
        .hasSize(6)
        .containsOnly(9);
  }

  @Test
  void aChannelBesideOccasionalRemarksIsStillCounted() throws IOException {
    String text = "remark,force\n" + lines(30, i -> (i == 0 ? "start" : "") + "," + i % 7);
    assertThat(counted(text)).containsExactly("force");
  }

  @ParameterizedTest
  @ValueSource(strings = {";", "#", "%"})
  void commentsOfSettingsAreNoNames(String mark) throws IOException {
    String settings = "@Title, logger, model A\n@Deadband, 0, counts\n".replace("@", mark);
    String rows = "0.5,7,1\n1.0,3,5\n1.5,9,2\n2.0,4,4\n";
    assertThat(counted(settings + rows)).containsExactly("2", "3");
    assertThat(counted(settings + mark + "time, Ax, Ay\n" + rows)).containsExactly("Ax", "Ay");
    assertThat(counted(mark + "time, Ax, Ay\n" + settings + rows)).containsExactly("Ax", "Ay");
    assertThat(load(rows + mark + "battery, 4, 1\n2.5,8,8\n", "2").values)
        .containsExactly(7, 3, 9, 4, 8);
  }

  @Test
  void aDashInTheRowOfUnitsLeavesTheUnitInTheName() throws IOException {
    assertThat(load("F [kN],n\n-,-\n1.5,2\n", "F [kN]").channel.unit()).isEqualTo("kN");
  }

  @Test
  void betweenSemicolonsALineMayStartWithOne() throws IOException {
    assertThat(load(";a;b\n;1,5;7\n;2,5;3\n", "a").values).containsExactly(1.5, 2.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 300})
  void aCurveThatStartsAgainIsAnotherTableButANewPageIsNot(int rows) throws IOException {
    String first = "X S\n\n" + lines(rows, i -> i / 2.0 + " " + i % 3);
    String curve = first + "\n\nX S\n\n" + lines(rows, i -> (i + 1) / 2.0 + " 9");
    assertThat(load(curve, "S").values).hasSize(rows).doesNotContain(9);
    assertThat(notes(curve, "S")).contains("another table starts at line " + (rows + 5));
    assertThat(load(curve, "S", ReadOptions.builder().headerLine(rows + 5)).values)
        .hasSize(rows)
        .containsOnly(9);

    String page = first + "\n\nX S\n\n" + lines(rows, i -> (rows + i) / 2.0 + " 9");
    assertThat(load(page, "S").values).hasSize(2 * rows);
    assertThat(notes(page, "S")).contains("repeats the header");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-7999",
        "-6999",
        "-9999",
        "99999",
        "-999.25",
        "-32768",
        "2147483647",
        "9.9E+37",
        "-3.402823E+38"
      })
  void aMarkThatStandsOutGetsANote(String mark) throws IOException {
    String text = "a,b\n" + lines(40_000, i -> i % 9 + ".5," + (i == 30_000 ? mark : "" + i % 50));
    assertThat(notes(text, "b")).contains("line 30002", " in b ", "may be a logger's mark");
    assertThat(notes(text, "a")).isEmpty();
    assertThat(load(text, "b").values[30_000]).isEqualTo(Double.parseDouble(mark));
  }

  @Test
  void suchANumberWithinTheSignalGetsNone() throws IOException {
    assertThat(notes("x\n-7999\n-7000\n2000\n", "x")).isEmpty();
    assertThat(notes("x\n-7999\n" + "1\n2\n".repeat(20_000) + "-9000\n", "x")).isEmpty();
  }

  @Test
  void oneSignalRunsAlongTheLines() throws IOException {
    String text =
        "Sequence A\n"
            + lines(5000, i -> lines(10, k -> "" + (10 * i + k) % 97).replace('\n', ' '));
    Loaded signal = load(text + "1 2 3", "1", ReadOptions.builder().oneSignal(true));
    assertThat(signal.values).hasSize(50_003).endsWith(1, 2, 3);
    for (int i = 0; i < 50_000; i++) {
      assertThat(signal.values[i]).isEqualTo(i % 97);
    }
    assertThat(load("1,5,2,4\n", "1", ReadOptions.builder().oneSignal(true)).values)
        .containsExactly(1, 5, 2, 4);
    try (Recording recording =
        open("1,5,2\n4,x,3\n7,,1\n", ReadOptions.builder().oneSignal(true))) {
      assertThat(missing(recording, 1))
          .containsExactly(
              "line 2: the cell holds 'x', which is not a number", "line 3: the cell is empty");
    }
    assertThatThrownBy(() -> open("a,1\nb,2\n", ReadOptions.builder().oneSignal(true)))
        .hasMessageContaining("only numbers");
  }

  @Test
  void aWrappedSignalGetsANoteAndChannelsDoNot() throws IOException {
    String wrapped =
        lines(50, i -> lines(6, k -> "" + Math.sin((6 * i + k) / 40.0)).replace('\n', ' '));
    String channels = lines(50, i -> lines(6, k -> "" + Math.sin(i / 4.0 + k)).replace('\n', ' '));
    assertThat(notes(wrapped, "1")).contains("6 values to a line");
    assertThat(notes(channels, "1")).isEmpty();
  }

  @Test
  void aLastNumberWithFewerDecimalsThanAFewAboveGetsANote() throws IOException {
    assertThat(notes("x\n" + "1.250\n-3.500\n".repeat(3) + "12", "x"))
        .contains("'12' lacks digits");
  }
}
