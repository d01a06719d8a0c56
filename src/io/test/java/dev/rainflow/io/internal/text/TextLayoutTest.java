package dev.rainflow.io.internal.text;

import static dev.rainflow.io.internal.text.TextFiles.load;
import static dev.rainflow.io.internal.text.TextFiles.notes;
import static dev.rainflow.io.internal.text.TextFiles.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.ReadOptions.Decimal;
import dev.rainflow.io.Recording;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextLayoutTest {
  private static final String CLEAN = "time,load\n0,1.5\n0.5,-2.25\n1,1234.5\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "time,load\r\n0,1.5\r\n0.5,-2.25\r\n1,1234.5",
        "time,load\r0,1.5\r0.5,-2.25\r1,1234.5\r",
        "time,load\r\r\n0,1.5\r\r\n0.5,-2.25\r\r\n1,1234.5\r\r\n\u001a",
        "time;load\n0;1,5\n0,5;-2,25\n1;1234,5\n",
        "time;load\n0;1,5\n0,5;-2,25\n1;1.234,5\n",
        "time;load\n0;1,5\n0,5;-2,25\n1;1\u00a0234,5\n",
        "time;load\n0;1.5\n0.5;\u22122.25\n1;1'234.5\n",
        "time\tload\n0\t1,5\n0,5\t-2,25\n1\t1234,5\n",
        "time\t\tload\n0\t\t1.5\n0.5\t-2.25\n1\t\t1234.5\n",
        "time|load\n0|1.5\n0.5|-2.25\n1|1234.5\n",
        "| time | load |\n|---|---|\n| 0 | 1.5 |\n| 0.5 | -2.25 |\n| 1 | 1234.5 |\n",
        "  time   load\n  0  +1.5 \n 0.5 \t-2.25\n  1  0.12345D+04\n",
        "time load\n0 1,5\n0,5 -2,25\n1 1234,5\n",
        "time, load\n0, 1.5\n0.5, -2.25\n1, 1234.5\n",
        "\"time\",\"load\"\n\"0\",\"1.5\"\n\"0.5\",\"-2.25\"\n\"1\",\"1,234.5\"\n",
        "time,load\n0,\"1,5\"\n\"0,5\",\"-2,25\"\n1,\"1234,5\"\n",
        "sep=;\ntime;load\n0;1.5\n0.5;-2.25\n1;1234.5\n",
        "time,load,\n0,1.5,\n0.5,-2.25,\n1,1234.5,\n,,\n,,\n\n",
        ",time,,load\n,0,,1.5\n,0.5,,-2.25\n,1,,1234.5\n",
        "Bridge 7, north side\n\n" + CLEAN,
        "Report,\n,\n" + CLEAN,
        "# Exported: 2024-01-31\n# Rate: 2\n" + CLEAN,
        "Operator,Kim\nRate,2\nGain,1.5\n\n" + CLEAN,
        "```csv\n" + CLEAN + "```\n",
        "# time load\n0 1.5\n0.5 -2.25\n1 1234.5\n",
        "time,load\n----,----\n0,1.5\n0.5,-2.25\n1,1234.5\n",
        "time,load\ns,kN\n0,1.5\n0.5,-2.25\n1,1234.5\n",
        "Details,Values\n" + CLEAN,
        "time,load\n0,1.5\n\n  \n0.5,-2.25\n# pause\n1,1234.5\n",
        CLEAN + "Total,1233.75\n",
        CLEAN + "\n,1233.75\n",
        CLEAN + "\ntime,101\n0,7.5\n",
        "time load\n0.0 1.5\n5.0E-01-2.25E+00\n1.0 1234.5\n",
        CLEAN + "Samples,3\nEnd of data\n",
        "time,load\n0,1.5\nlogger restarted\n0.5,-2.25\n1,1234.5\n",
        "time,load\n0,1.5\ntime,load\n0.5,-2.25\n1,1234.5\n",
        "time,note,load\n0,\"a,\"\"b\"\"\",1.5\n0.5,\"two\nlines\",-2.25\n1,5\" pipe,1234.5\n",
        "time,load,note\n0,1.5,\"\n0.5,-2.25,\"\n1,1234.5,x\n",
        "load,time\n1.5,0\n-2.25,0.5\n1234.5,1\n",
        "gauge,time,load\nA1,0,1.5\nA1,0.5,-2.25\nA1,1,1234.5\nTotal,1.5,1233.75\n"
      })
  void everySpellingGivesTheCleanResult(String text) throws IOException {
    Loaded load = load(text, "load");
    assertThat(load.values).containsExactly(1.5, -2.25, 1234.5);
    assertThat(load.times).containsExactly(0, 0.5, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5\n-2.25\n1234.5\n",
        "load\n1.5\n\n-2.25\n1234.5\n",
        "load\nkN\n1.5\n-2.25\n1234.5\n",
        "load\n1,5\n-2,25\n1234,5\n",
        "load\n1,5\n-2,25\n1.234,5\n",
        "load\n1,5\n-2,25\n1 234,5\n",
        "load\n1.5\n-2.25\n1,234.5\n",
        "1.5\n-2.25\n1,234.5\n",
        "\"1,5\"\n\"-2,25\"\n\"1234,5\"\n",
        "1,5;\n-2,25;\n1234,5;\n",
        "load\n-\n1.5\n-2.25\n1234.5\n",
        "```\n1.5\n-2.25\n1234.5\n```\n",
        "Rate,100\nload\n1.5\n-2.25\n1234.5\n",
        "load,\n1.5,\n-2.25,\n1234.5,\n",
        "Test 7\n\nAxial load [kN]\n1.5\n-2.25\n1234.5\n"
      })
  void loneColumnsAreNotSplit(String text) throws IOException {
    assertThat(load(text, "1").values).containsExactly(1.5, -2.25, 1234.5);
  }

  @Test
  void oneNumberOrTwoIsAskedUnlessTheLinesTell() throws IOException {
    String text = "1,5\n7,25\n3,5\n";
    assertThatThrownBy(() -> open(text))
        .hasMessageContaining("line 1: '1,5' can be one number or two");
    assertThat(load(text, "1", ReadOptions.builder().decimal(Decimal.COMMA)).values)
        .containsExactly(1.5, 7.25, 3.5);
    assertThat(load(text, "2", ReadOptions.builder().delimiter(',')).values)
        .containsExactly(5, 25, 5);
    assertThatThrownBy(() -> open("Kraft, kN\n" + text)).hasMessageContaining("one number or two");
    assertThat(load("1,5\n7,05\n", "1").values).containsExactly(1.5, 7.05);
    assertThat(load("1,5\n7,-5\n", "2").values).containsExactly(5, -5);
    assertThat(load("a,b\n" + text, "b").values).containsExactly(5, 25, 5);
  }

  @Test
  void tinyFilesWork() throws IOException {
    assertThat(load("", "1").values).isEmpty();
    assertThat(load("\n", "1").values).isEmpty();
    assertThat(load("load\n", "load").values).isEmpty();
    assertThat(load("time,load", "load").values).isEmpty();
    assertThat(load("7", "1").values).containsExactly(7);
    assertThat(load("7\n-8\n", "1").values).containsExactly(7, -8);
    assertThat(load("a,b\n7,8\n", "b").values).containsExactly(8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,F [kN]\n0,1\n",
        "t,F (kN)\n0,1\n",
        "t,F / kN\n0,1\n",
        "t,F\n[s],[kN]\n0,1\n",
        "t,\"F\n[kN]\"\n0,1\n",
        "t (s) F (kN)\n0 1\n",
        "Run time  Axial force\n(s)  (kN)\n0 1\n",
        "t;F\n;kN\nfirst;second\n0;1\n"
      })
  void unitsAreFound(String text) throws IOException {
    assertThat(load(text, "2").channel.unit()).isEqualTo("kN");
  }

  @Test
  void namesThatLookLikeNumbersAreNoData() throws IOException {
    assertThat(load("time,101,102\n0,1.5,2.5\n1,3.5,4.5\n", "102").values)
        .containsExactly(2.5, 4.5);
    String pandas = ",0,1\n0,1.5,2.5\n1,3.5,4.5\n";
    assertThat(load(pandas, "3").values).containsExactly(2.5, 4.5);
    assertThat(notes(pandas, "3")).contains("line 1", "headerLine(");
    String gauges = "101,102\n" + "1.5,2.5\n".repeat(20);
    assertThat(notes("20 2\n" + "0.5 1.5\n1.5 2.5\n".repeat(10), "2")).contains("headerLine(1)");
    assertThat(notes(gauges, "2")).contains("give headerLine(1)");
    assertThat(load(gauges, "102", ReadOptions.builder().headerLine(1)).values).containsOnly(2.5);
  }

  @Test
  void namesThatDoNotFitTheRowsAreRefused() throws IOException {
    String text = "time,load\n0,5,1,25\n1,5,2,75\n";
    assertThatThrownBy(() -> open(text)).hasMessageContainingAll("line 1", "headerLine(0)");
    assertThat(load(text, "4", ReadOptions.builder().headerLine(0)).values).containsExactly(25, 75);
  }

  @Test
  void aLongListOfSettingsIsNotTheTable() throws IOException {
    String text = "gain,1.5\n".repeat(300) + "time,load\n" + "0,2.5\n".repeat(900);
    assertThat(load(text, "load").values).hasSize(900).containsOnly(2.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void encodingsAreRecognised(String name) throws IOException {
    Charset charset = Charset.forName(name);
    String text = "Dehnung [µm/m]\n1.5\n-2\n";
    List<byte[]> files = new ArrayList<>();
    if (name.startsWith("UTF")) {
      files.add(("\ufeff" + text).getBytes(charset));
    }
    if (!name.startsWith("UTF-32")) {
      files.add(text.getBytes(charset));
    }
    files.add(TextFiles.gzip(files.getFirst()));
    for (byte[] file : files) {
      try (Recording recording = open(file, ReadOptions.builder(), new TextFormat())) {
        assertThat(Loaded.channel(recording, "Dehnung [µm/m]").values).containsExactly(1.5, -2);
      }
    }
  }

  @Test
  void otherEncodingsAreGiven() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    ReadOptions.Builder options = ReadOptions.builder().encoding(cyrillic);
    try (Recording recording = open("сила\n1\n".getBytes(cyrillic), options, new TextFormat())) {
      assertThat(recording.channels().getFirst().name()).isEqualTo("сила");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "These are the 3 tests of March 2024.\nAsk Kim about them.\n",
        "{\n\"a\": [\n1,\n2\n]\n}\n",
        "\0\1\2\3\4\5\6\7"
      })
  void otherDocumentsAreUnrecognised(String text) {
    assertThatThrownBy(() -> open(text))
        .isInstanceOfSatisfying(
            RecordingException.class, e -> assertThat(e.isUnrecognised()).isTrue());
  }
}
