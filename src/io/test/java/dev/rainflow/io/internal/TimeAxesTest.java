package dev.rainflow.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rainflow.io.Channel;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.internal.text.TextFiles;
import dev.rainflow.io.internal.text.TextFormat;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables with more than one column of time. */
class TimeAxesTest {
  private static Recording open(String text, ReadOptions.Builder options) throws IOException {
    return TextFiles.open(text.getBytes(UTF_8), options, new TextFormat());
  }

  private static Recording open(String text) throws IOException {
    return open(text, ReadOptions.builder());
  }

  /** The first pair steps by 0.5, and the second by 2 and ends half way. */
  private static String pairs(String header, int rows) {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int i = 0; i < rows; i++) {
      text.append(i / 2.0).append(',').append(i % 3).append(',');
      text.append(2 * i < rows ? 2.0 * i + "," + i % 2 : ",").append('\n');
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "time, time, 2",
    "Time [s], Time [ms], 0.002",
    "Time [s], Time [s].1, 2",
    "time_s, time_ms.1, 0.002",
    "time, time.1, 2",
    "t1 [s], t2 [s], 2",
    "Time1, Time2, 2",
    "time_fast, time_slow, 2",
    "X, X, 2"
  })
  void aChannelTakesTheTimeOnItsLeft(String first, String second, double step) throws IOException {
    try (Recording recording = open(pairs(first + ",a," + second + ",b", 12))) {
      assertThat(Loaded.channel(recording, "a").step()).isEqualTo(0.5);
      Loaded slow = Loaded.channel(recording, "b");
      assertThat(slow.values).containsExactly(0, 1, 0, 1, 0, 1);
      assertThat(slow.step()).isCloseTo(step, within(1e-12));
      assertThat(recording.channels().get(2).role()).isEqualTo(Channel.Role.TIME);
    }
  }

  @Test
  void whereTimesFollowTheirDataAChannelTakesThatOnItsRight() throws IOException {
    try (Recording recording = open("a,time,b,time\n5,0,7,0\n3,1,9,4\n")) {
      assertThat(Loaded.channel(recording, "a").times).containsExactly(0, 1);
      assertThat(Loaded.channel(recording, "b").times).containsExactly(0, 4);
    }
  }

  @Test
  void aLongPipeGivesBothAxes() throws IOException {
    try (Recording recording = open(pairs("time,a,time,b", 20_000))) {
      assertThat(Loaded.channel(recording, "a").times).hasSize(20_000).endsWith(9999.5);
      assertThat(Loaded.channel(recording, "b").times).hasSize(10_000).endsWith(19_998);
    }
  }

  @Test
  void aPipeOfGzipThatIsCutOffStillShowsIt() throws IOException {
    byte[] whole = TextFiles.gzip(pairs("time,a,time,b", 60_000).getBytes(UTF_8));
    byte[] cut = Arrays.copyOf(whole, whole.length - 100);
    try (Recording recording = TextFiles.open(cut, ReadOptions.builder(), new TextFormat())) {
      assertThatThrownBy(() -> Loaded.channel(recording, "b"))
          .hasMessageContaining("cut off in its gzip data");
    }
  }

  @ParameterizedTest
  @CsvSource({"time #3, 2, 2", "TIME #1, 0.5, 0.5", "time, 0.5, 2"})
  void aRepeatedNameIsGivenWithItsNumber(String name, double a, double b) throws IOException {
    try (Recording recording = open(pairs("time,a,time,b", 12), ReadOptions.builder().time(name))) {
      assertThat(Loaded.channel(recording, "a").times[1]).isEqualTo(a);
      assertThat(Loaded.channel(recording, "b").times[1]).isEqualTo(b);
    }
    assertThatThrownBy(
            () -> open(pairs("time,a,time,b", 12), ReadOptions.builder().time("time #2")))
        .hasMessageContaining("no numeric column is named 'time #2'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,a,date,b\n0,1,2024-03-01,5\n2,3,2024-03-01,4\n",
        "time,a,clock,b\n0,1,10:00:00,5\n2,3,10:00:02,4\n",
        "time,a,b,elapsed\n0,1,5,10\n2,3,4,17\n"
      })
  void otherTimesAreNoSecondAxis(String text) throws IOException {
    try (Recording recording = open(text)) {
      assertThat(Loaded.channel(recording, "b").times).containsExactly(0, 2);
    }
  }

  @Test
  void equalTimeColumnsShareABlockUntilTheyDiffer() throws IOException {
    StringBuilder text = new StringBuilder("time,a,time,b\n");
    for (int i = 0; i < 2000; i++) {
      text.append(i + ",1.5," + i + ",2.5\n");
    }
    try (Recording recording = open(text + ",,2000,3\n")) {
      List<Double> ends = new ArrayList<>();
      recording.read(dataOf(recording), block -> ends.add(block.time(block.size() - 1)));
      assertThat(ends).containsExactly(2000.0);
    }
    try (Recording recording = open(text + "2000,1,2500,3\n")) {
      assertThatThrownBy(() -> recording.read(dataOf(recording), _ -> true))
          .hasMessageContainingAll("line 2002", "column 3 (time)", "column 1 (time)");
      assertThat(Loaded.channel(recording, "b").times).endsWith(1999, 2500);
    }
  }

  @Test
  void namelessPairsGetANote() throws IOException {
    try (Recording recording = open(pairs("", 12))) {
      assertThat(recording.notes()).singleElement().asString().contains("column 3 rises steadily");
    }
  }

  @Test
  void eachColumnOfStampsHasItsOwnZone() throws IOException {
    String text =
        """
        utc,local,day,clock,x
        2024-03-01T12:00:00Z,2024-03-01 13:00:00,2024-03-01,17:30:00+05:30,0
        2024-03-01T12:00:01Z,2024-03-01 13:00:01,2024-03-01,17:30:01+05:30,1
        """;
    assertThat(timed(text, "utc").zoneOffset()).contains(ZoneOffset.UTC);
    assertThat(timed(text, "local").zoneOffset()).isEmpty();
    assertThat(timed(text, "clock").zoneOffset()).contains(ZoneOffset.of("+05:30"));
    assertThat(timed(text, "clock").firstDate()).contains(LocalDateTime.parse("2024-03-01T17:30"));
  }

  private static Channel timed(String text, String time) throws IOException {
    try (Recording recording = open(text, ReadOptions.builder().time(time))) {
      return recording.channels().getLast();
    }
  }

  private static List<Channel> dataOf(Recording recording) {
    return recording.channels().stream().filter(c -> c.role() == Channel.Role.DATA).toList();
  }
}
