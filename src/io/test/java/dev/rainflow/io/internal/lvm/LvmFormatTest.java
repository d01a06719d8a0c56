package dev.rainflow.io.internal.lvm;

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

class LvmFormatTest {
  static final String SEGMENT =
      """
      \t
      Channels\t2
      Samples\t2\t2
      Y_Unit_Label\tkN\tmm
      X0\t1,0E+0\t0,0E+0
      Delta_X\t0,5\t0,25
      ***End_of_Header***
      X_Value\tF\ts\tComment
      \t1,500\t7,000\tfirst
      ***Start_Special***
      \t99\t99
      ***End_Special***
      \t-2,500\t8,000
      """;
  static final String EVEN =
      "LabVIEW Measurement\t\nSeparator\tTab\nDecimal_Separator\t,\nX_Columns\tNo\n***End_of_Header***\n"
          + SEGMENT;
  static final String MULTI =
      """
      LabVIEW Measurement,
      Separator,Comma
      X_Columns,Multi
      ***End_of_Header***
      Y_Unit_Label,kN,,mm
      ***End_of_Header***
      X_Value,F\\2C left,X_Value,s,Comment
      0,1.5,0,7
      2,2.5,0.5,8
      ,,1,9
      """;

  private static Recording open(String text) throws IOException {
    return TextFiles.open(text, new LvmFormat());
  }

  @Test
  void realFilesGiveTheExpectedLoads() throws IOException {
    ExpectedLoads.check("lvm/.*", new LvmFormat());
  }

  @Test
  void joinsSegmentsAndKeepsEachChannelsStep() throws IOException {
    try (Recording recording = open(EVEN + SEGMENT)) {
      Loaded force = Loaded.channel(recording, "F");
      assertThat(force.values).containsExactly(1.5, -2.5, 1.5, -2.5);
      assertThat(force.times).containsExactly(1, 1.5, 2, 2.5);
      assertThat(Loaded.channel(recording, "s").times).containsExactly(0, 0.25, 0.5, 0.75);
      assertThat(recording.notes()).hasSize(2).anyMatch(note -> note.contains("several segments"));
    }
  }

  @Test
  void eachChannelMayHaveItsOwnTimeColumnEvenInAPipe() throws IOException {
    try (Recording recording = open(MULTI + ",,2,0\n".repeat(12_000))) {
      Loaded force = Loaded.channel(recording, "F, left");
      assertThat(force.values).containsExactly(1.5, 2.5);
      assertThat(force.times).containsExactly(0, 2);
      Loaded travel = Loaded.channel(recording, "s");
      assertThat(travel.channel.unit()).isEqualTo("mm");
      assertThat(travel.times).hasSize(12_003).startsWith(0, 0.5, 1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"kN", "0,25", "\tF"})
  void aSegmentOfOtherChannelsIsRefused(String changed) throws IOException {
    try (Recording recording = open(EVEN + SEGMENT.replace(changed, changed + "1"))) {
      assertThatThrownBy(() -> Loaded.channel(recording, "F"))
          .hasMessageContaining("where the first has");
    }
  }

  @Test
  void aRowWhoseTimeIsGarbledIsNotDroppedQuietly() throws IOException {
    try (Recording recording = open(MULTI.replace("\n2,2.5", "\nx2,2.5"))) {
      assertThat(Loaded.channel(recording, "s").values).containsExactly(7, 9);
      assertThat(recording.notes()).singleElement().asString().contains("line 9", "'x2'");
    }
  }

  @Test
  void fewerRowsThanSamplesGetANoteOrAreCutOff() throws IOException {
    String four = EVEN.replace("Samples\t2\t2", "Samples\t4\t4");
    try (Recording recording = open(four)) {
      assertThat(Loaded.channel(recording, "F").values).hasSize(2);
      assertThat(recording.notes())
          .anyMatch(note -> note.contains("2 rows, where its header implies 4"));
    }
    String rows = "\t1,500\t7,000\n".repeat(3);
    for (String cut :
        new String[] {four, four + rows, EVEN + SEGMENT.replace("\t2\t2", "\t3\t3")}) {
      try (Recording recording = open(cut.stripTrailing())) {
        assertThatThrownBy(() -> Loaded.channel(recording, "F"))
            .hasMessageContainingAll("cut off", "the rows that its header states");
      }
    }
  }

  @Test
  void aStepMayBeInMilliseconds() throws IOException {
    try (Recording recording = open(EVEN.replace("X0\t", "X_Unit_Label\tms\tms\nX0\t"))) {
      assertThat(Loaded.channel(recording, "F").times).containsExactly(0.001, 0.0015);
    }
  }

  @Test
  void aSpectrumHasNoTime() throws IOException {
    try (Recording recording = open(MULTI.replace("Y_Unit_Label,kN", "X_Dimension,Frequency"))) {
      assertThat(recording.channels().get(1).hasTime()).isFalse();
    }
  }

  @Test
  void aHeaderThatIsCutOffIsRefused() {
    assertThatThrownBy(() -> open(EVEN.substring(0, 90)))
        .hasMessageContaining("ends before a row of names");
  }
}
