package dev.rainflow.io.internal;

import static dev.rainflow.io.Channel.Role.COUNTER;
import static dev.rainflow.io.Channel.Role.DATA;
import static dev.rainflow.io.Channel.Role.OTHER;
import static dev.rainflow.io.Channel.Role.TIME;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rainflow.io.Channel;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.internal.text.TextFiles;
import dev.rainflow.io.internal.text.TextFormat;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeGuessTest {
  private static List<Channel.Role> roles(String text) throws IOException {
    try (Recording recording = TextFiles.open(text, new TextFormat())) {
      return recording.channels().stream().map(Channel::role).toList();
    }
  }

  private static double step(String text, ReadOptions.Builder options) throws IOException {
    try (Recording recording = TextFiles.open(text.getBytes(UTF_8), options, new TextFormat())) {
      return Loaded.channel(recording, "x").step();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "t,0,2,2",
    "Time [ms],0,2,0.002",
    "time_us,0,2,2e-6",
    "Zeit in min,0,2,120",
    "TIME [MS],0,2,0.002",
    "Time [msecs],0,2,0.002",
    "TIMEMS,0,2,0.002",
    "Time [μS],0,2,2e-6",
    "Time [㎳],0,2,0.002",
    "Время [мс],0,2,0.002",
    "时间（毫秒）,0,2,0.002",
    "C_1_Temps[h],0,2,7200",
    "timestamp,1700000000,1700000002,2",
    "timestamp,1700000000000,1700000000250,0.25",
    "time,1700000000000000,1700000000250000,0.25",
    "Date,45000.25,45000.5,21600",
    "stamp,45000.25,45000.3125,5400",
    "timestamp,45000,45000.00694444444,600",
    "stamp,36000,36000.1,0.1",
    "timestamp,36000.0004,36000.0204,0.02",
    "time,45000.25,45000.5,0.25"
  })
  void timeIsConvertedToSeconds(String name, String first, String second, double step)
      throws IOException {
    String text = "x," + name + "\n7.5," + first + "\n-1.5," + second + "\n";
    assertThat(step(text, ReadOptions.builder())).isCloseTo(step, within(step * 1e-6));
  }

  @Test
  void secondsThatMayBeSpreadsheetDaysGetANote() throws IOException {
    try (Recording days = TextFiles.open("time,x\n45000.25,1\n45000.5,3\n", new TextFormat());
        Recording seconds = TextFiles.open("time,x\n0.25,1\n0.5,3\n", new TextFormat())) {
      assertThat(days.notes())
          .singleElement()
          .asString()
          .contains("spreadsheet's date", "rate(...)");
      assertThat(seconds.notes()).isEmpty();
    }
  }

  @Test
  void measurementsAreNotTakenForTime() throws IOException {
    assertThat(roles("T [°C],x\n20.5,1\n21.5,3\n22.5,2\n23.5,1\n")).containsExactly(DATA, DATA);
    assertThat(roles("Rise time [ms],x\n3.5,1\n2.5,3\n")).containsExactly(DATA, DATA);
    assertThat(roles("0.5,1\n0.7,3\n2.5,2\n2.6,1\n")).containsExactly(DATA, DATA);
    assertThat(roles("time\n1\n2\n3\n4\n")).containsExactly(DATA);
  }

  @Test
  void countersAndNamelessTimeAreFound() throws IOException {
    assertThat(roles("1,0.0,7\n2,0.5,3\n3,1.0,8\n4,1.5,1\n")).containsExactly(COUNTER, TIME, DATA);
  }

  @ParameterizedTest
  @CsvSource({"ms since start,0.002", "Time <ms>,0.002", "Time (ms) left,0.002", "time of day,2"})
  void aUnitIsFoundWithinAName(String name, double step) throws IOException {
    String text = name + ",x\n0,1\n2,5\n4,3\n6,4\n";
    assertThat(step(text, ReadOptions.builder())).isCloseTo(step, within(1e-12));
  }

  @Test
  void aUnitOfTimeShowsTheRowOfUnits() throws IOException {
    String text = "time,x,y,z\nmsecs,digits,ticks,INVALID\n0,1,2,3\n2,5,4,3\n";
    assertThat(step(text, ReadOptions.builder())).isEqualTo(0.002);
  }

  @Test
  void aNamelessCounterGetsANoteUnlessItIsTheIndexOfNamedColumns() throws IOException {
    String rows = "0,0.5\n1,0.25\n2,0.75\n3,0.5\n";
    assertThat(notes(rows)).singleElement().asString().contains("column 1", "record counter");
    assertThat(notes(",x\n" + rows)).isEmpty();
  }

  @Test
  void wholeNumbersWithoutANameBesideNamedColumnsAreTimeOnlyWithANote() throws IOException {
    assertThat(notes(",x\n0,0.5\n2,0.25\n4,0.75\n6,0.5\n"))
        .singleElement()
        .asString()
        .contains("column 1", "taken as time");
    assertThat(notes(",x\n0,0.5\n0.5,0.25\n1,0.75\n1.5,0.5\n")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"range,count", "Stress range [MPa],Number of cycles", "Amplitude,n"})
  void aTableOfCyclesGetsANote(String level, String count) throws IOException {
    String rows = "\n200,10\n150,100\n100,10000\n50,1000000\n";
    assertThat(notes(level + "," + count + rows))
        .singleElement()
        .asString()
        .contains("(" + level + ")", "a table of cycles");
    assertThat(notes(level + ",force" + rows)).isEmpty();
  }

  private static List<String> notes(String text) throws IOException {
    try (Recording recording = TextFiles.open(text, new TextFormat())) {
      return recording.notes();
    }
  }

  @Test
  void timeIsNotCountedWhenTheLoadIsUnreadable() throws IOException {
    assertThat(roles("time,x\n0,a\n0.5,b\n")).containsExactly(TIME, OTHER);
  }

  @Test
  void theFinerOfTwoTimesIsTheAxisUnlessOptionsSayOtherwise() throws IOException {
    String text = "clock,time,x\n10:00:00,0,1\n10:00:00,0.75,3\n10:00:01,1.5,2\n";
    assertThat(step(text, ReadOptions.builder())).isEqualTo(0.75);
    assertThat(step(text, ReadOptions.builder().time("CLOCK"))).isEqualTo(0.5);
    assertThat(step(text, ReadOptions.builder().rate(4))).isEqualTo(0.25);
    assertThat(step(text, ReadOptions.builder().noTime())).isNaN();
  }
}
