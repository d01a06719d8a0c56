package dev.rainflow.io.internal.text;

import static dev.rainflow.io.internal.text.TextFiles.load;
import static dev.rainflow.io.internal.text.TextFiles.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.ReadOptions.DateOrder;
import dev.rainflow.io.Recording;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StampsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2024-01-31 23:59:59|2024-02-01 00:00:00.5",
        "2024-01-31T23:59:59Z|2024-02-01T00:00:00.500000000000+00:00",
        "2024-02-01T05:29:59+05:30|2024-01-31 19:00:00.5 -0500",
        "2024-02-01 00:59:59 CET|2024-02-01 00:00:00.5 UTC",
        "20240131T235959|20240201T000000.5",
        "2024/01/31 23:59:59|2024/2/1 0:00:00:500",
        "31.01.2024 23:59:59|01.02.2024 00:00:00,5",
        "31.01.24, 23:59:59|1.2.24, 00:00:00.5",
        "31/01/2024 23:59:59|01/02/2024 00:00:00.5",
        "1/31/2024 11:59:59 PM|2/1/2024 12:00:00.5 AM",
        "31-Jan-2024 23:59:59|01-FEB-24 00:00:00.5",
        "31 January 2024 23:59:59|Feb 1, 2024 00:00:00.5",
        "31.01.2024;23:59:59|01.02.2024;00:00:00,5",
        "23:59:59;2024-01-31|00:00:00.5;2024-02-01"
      })
  void spellingsGiveTheSameMoments(String first, String second) throws IOException {
    String text = first + ";7\n" + second + ";-8\n";
    int number = first.contains(";") ? 3 : 2;
    try (Recording recording = open(text)) {
      Loaded loaded = Loaded.channel(recording, Integer.toString(number));
      assertThat(loaded.values).containsExactly(7, -8);
      assertThat(loaded.times).containsExactly(0, 1.5);
      assertThat(TextFiles.origin(recording, number)).isEqualTo("2024-01-31T23:59:59Z");
    }
  }

  @Test
  void blanksPartDateAndTimeButOneNameServes() throws IOException {
    String text = "stamp load\n1/31/2024 11:59:59 AM -0500\n1/31/2024 12:00:01 PM 7\n";
    assertThat(load(text, "load").values).containsExactly(-500, 7);
    assertThat(load(text, "load").times).containsExactly(0, 2);
  }

  @Test
  void clockTimesRunOnPastMidnight() throws IOException {
    assertThat(load("t,x\n23:59:59,1\n00:00:01,2\n00:00:02,3\n", "x").times)
        .containsExactly(86_399, 86_401, 86_402);
    assertThat(load("t,x\n59:59.5,1\n00:00.5,2\n", "x").times).containsExactly(3599.5, 3600.5);
    assertThat(load("t,x\n23:00:00,1\n47:00:00,2\n", "x").times).containsExactly(82_800, 169_200);
  }

  @Test
  void dayOrMonthFirstIsAskedUnlessTheDatesTell() throws IOException {
    String text = "t,x\n03/04/2024 10:00,1\n03/04/2024 10:10,2\n";
    assertThatThrownBy(() -> open(text))
        .hasMessageContainingAll("line 2", "03/04/2024", "dateOrder(DMY)");
    assertThat(TextFiles.origin(open(text, ReadOptions.builder().dateOrder(DateOrder.MDY)), 2))
        .isEqualTo("2024-03-04T10:00:00Z");
    assertThat(load(text, "x", ReadOptions.builder().rate(2)).times).containsExactly(0, 0.5);
    assertThat(TextFiles.origin(open(text + "04/04/2024 00:00,3\n"), 2))
        .isEqualTo("2024-04-03T10:00:00Z");
    assertThat(TextFiles.origin(open(text.replace('/', '.')), 2)).isEqualTo("2024-04-03T10:00:00Z");
    assertThatThrownBy(() -> open("t,x\n24-01-30 10:00,1\n")).hasMessageContaining("(or ymd)");
  }

  @Test
  void anImpossibleDateIsNoTime() throws IOException {
    assertThat(load("t,x\n2023-02-28,1\n2023-02-29,2\n2023-03-01,3\n", "x").times)
        .containsExactly(0, Double.NaN, 86_400);
  }
}
