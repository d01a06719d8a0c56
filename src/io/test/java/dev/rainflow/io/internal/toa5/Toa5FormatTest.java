package dev.rainflow.io.internal.toa5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rainflow.io.Recording;
import dev.rainflow.io.internal.text.TextFiles;
import dev.rainflow.io.testing.ExpectedLoads;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Toa5FormatTest {
  static final String FILE =
      """
      "TOA5","Site","CR6","1","CR6.Std.12","CPU:a.CR6","1","Fast"
      "TIMESTAMP","RECORD","Strain(1,2)","State","Peak_TMx"
      "TS","RN","microstrain","","TS"
      "","","Smp","Smp","TMx"
      "2024-01-31 23:59:59.5",7,"NAN","ok, dry","2024-01-31 23:00:00"
      "2024-01-31 24:00:00",8,-2.5,"","2024-01-31 23:00:00"
      "2024-02-01 00:00:00.5",9,"-INF","ok","2024-01-31 23:00:00"
      "2024-02-01 00:00:01",10,4,"ok","2024-01-31 23:00:00"
      """;

  private static Recording open(String text) throws IOException {
    return TextFiles.open(text, new Toa5Format());
  }

  @Test
  void realFilesGiveTheExpectedLoads() throws IOException {
    ExpectedLoads.check("toa5/.*", new Toa5Format());
  }

  @Test
  void readsMissingValuesTextAndMidnight() throws IOException {
    try (Recording recording = open(FILE)) {
      assertThat(recording.channels())
          .extracting(c -> c.role().name())
          .containsExactly("TIME", "COUNTER", "DATA", "OTHER", "OTHER");
      Loaded strain = Loaded.channel(recording, "Strain(1,2)");
      assertThat(strain.values).containsExactly(Double.NaN, -2.5, Double.NaN, 4);
      assertThat(strain.times).containsExactly(0.5, 1, 1.5, 2);
      assertThat(TextFiles.origin(recording, 3)).isEqualTo("2024-01-31T23:59:59Z");
      assertThat(recording.notes()).isEmpty();
    }
  }

  @Test
  void appendedFilesAreJoinedOnlyIfTheirNamesAgree() throws IOException {
    try (Recording same = open(FILE + FILE);
        Recording other = open(FILE + FILE.replace("Strain", "Other"))) {
      assertThat(Loaded.channel(same, "3").values).hasSize(8);
      assertThat(Loaded.channel(other, "3").values).hasSize(4);
      assertThat(other.notes()).anyMatch(note -> note.contains("another table"));
    }
  }

  @Test
  void stampsMayBeAbsentOrRespelled() throws IOException {
    assertThat(Loaded.channel(open("\"TOA5\",\"a\"\n\"F\"\n\"kN\"\n\"Smp\"\n1\n2.5\n"), "F").values)
        .containsExactly(1, 2.5);
    String resaved = "TOA5,a\nTIMESTAMP,F\nTS,kN\n,Smp\n31/01/2024 10:00,1\n31/01/2024 10:10,2\n";
    assertThat(Loaded.channel(open(resaved), "F").times).containsExactly(0, 600);
  }

  @Test
  void aDamagedHeaderIsRefused() {
    assertThatThrownBy(() -> open(FILE.substring(0, 80)))
        .hasMessageContaining("cut off before line 3");
    assertThatThrownBy(() -> open(FILE.replace("\"RN\",", "")))
        .hasMessageContaining("line 3 has 4 cells");
  }

  private static Recording strains(String rows) throws IOException {
    return TextFiles.open("TOA5,S\nRECORD,SG\nRN,microstrain\n,Smp\n" + rows, new Toa5Format());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-2147483648", "2147483647", "-2.147484E+09", "2.147484E+09"})
  void theEndsOfALongAreMissing(String mark) throws IOException {
    try (Recording recording = strains("0,64\n1," + mark + "\n2,-1e12\n3,1e12\n")) {
      assertThat(TextFiles.missing(recording, 2))
          .containsExactly("line 6: the cell holds the logger's mark for no value");
    }
  }

  @Test
  void theEndOfAnFp2GetsANote() throws IOException {
    try (Recording recording = strains("0,64\n1,-7999\n2,3\n")) {
      assertThat(Loaded.channel(recording, "SG").values).containsExactly(64, -7999, 3);
      assertThat(recording.notes()).singleElement().asString().contains("line 6: -7999 in SG");
    }
  }

  @Test
  void aLastLineWithoutItsEndGetsANote() throws IOException {
    try (Recording recording = strains("0,64\n1,12")) {
      assertThat(Loaded.channel(recording, "SG").values).containsExactly(64, 12);
      assertThat(recording.notes()).singleElement().asString().contains("'12' lacks digits");
    }
  }
}
