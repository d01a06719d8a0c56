package dev.rainflow.io.internal.tdms;

import static dev.rainflow.io.internal.tdms.TdmsFile.I16;
import static dev.rainflow.io.internal.tdms.TdmsFile.NEW_LIST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rainflow.io.Recording;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TdmsDamageTest {
  private static final int LAST_SEGMENT_BYTES = 28 + 8;

  @TempDir Path folder;

  private static byte[] twoSegments(int flags) {
    TdmsFile file = new TdmsFile();
    file.segment(NEW_LIST).channel("a", I16, 2).channel("b", I16, 2).shorts(1, 2, 10, 20);
    return file.segment(flags).shorts(3, 4, 30, 40).bytes();
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 4, 3", "0, 4, 4, 2", "0, 5, 3, 2", "0, 8, 2, 2", "0, 20, 2, 2", "32, 1, 3, 3"})
  void aCutFileKeepsItsCompleteValues(int flags, int lost, int inA, int inB) throws IOException {
    byte[] whole = twoSegments(flags);
    assertCut(Arrays.copyOf(whole, whole.length - lost), inA, inB);
  }

  @Test
  void aSegmentThatWasNeverClosedReachesToTheEnd() throws IOException {
    byte[] bytes = twoSegments(0);
    ByteBuffer.wrap(bytes).putLong(bytes.length - LAST_SEGMENT_BYTES + 12, -1);
    assertCut(bytes, 4, 4);
  }

  @Test
  void zerosThatEndAnUnclosedSegmentArePointedOut() throws IOException {
    byte[] whole = twoSegments(0);
    byte[] bytes = Arrays.copyOf(whole, whole.length + 999);
    ByteBuffer.wrap(bytes).putLong(whole.length - LAST_SEGMENT_BYTES + 12, -1);
    try (Recording recording = TdmsFile.open(folder, bytes, true)) {
      assertThat(recording.notes()).anyMatch(note -> note.contains("last 1000 bytes are zeros"));
    }
  }

  @Test
  void zerosAfterTheLastSegmentAreNoSamples() throws IOException {
    byte[] whole = twoSegments(0);
    assertCut(Arrays.copyOf(whole, whole.length + 512), 4, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 88, not a TDMS file",
    "9, 0, version 105 is not supported",
    "14, 1, 'another begins within it, at byte 112'",
    "21, 1, metadata are longer than the segment",
    "28, 3, metadata run past their end",
    "36, 88, path is not of the form",
    "48, 11, extended-precision floats are not supported",
    "52, 2, 2 dimensions",
    "56, 5, the data end 8 bytes into a chunk of 14",
    "63, 127, is corrupt",
    "112, 88, byte 112: no segment begins here"
  })
  void damageIsNamed(int position, byte value, String message) {
    byte[] bytes = twoSegments(0);
    bytes[position] = value;
    assertThatThrownBy(() -> TdmsFile.open(folder, bytes, true))
        .isInstanceOf(RecordingException.class)
        .hasMessageContainingAll("test.tdms: byte ", message);
  }

  @Test
  void anIndexCannotRepeatOneThatWasNeverGiven() {
    assertThatThrownBy(() -> new TdmsFile().segment(NEW_LIST).asBefore("a").shorts(1).open(folder))
        .hasMessageContaining("object 'g/a' refers to its earlier index");
  }

  @Test
  void aChannelThatTurnsIntoTextIsRefused() throws IOException {
    TdmsFile file = new TdmsFile().segment(NEW_LIST).channel("a", I16, 1).shorts(1);
    file.segment(NEW_LIST).textChannel("a", 1, 5).hex("0100000078");
    try (Recording recording = file.open(folder)) {
      assertThat(recording.notes()).singleElement().asString().contains("kind of data changes");
    }
  }

  @Test
  void anIndexFileIsNoRecording() {
    byte[] bytes = twoSegments(0);
    bytes[3] = 'h';
    assertThatThrownBy(() -> TdmsFile.open(folder, bytes, false))
        .isInstanceOfSatisfying(
            RecordingException.class, e -> assertThat(e.isUnrecognised()).isTrue());
  }

  private void assertCut(byte[] bytes, int inA, int inB) throws IOException {
    assertThatThrownBy(() -> TdmsFile.open(folder, bytes, false))
        .hasMessageContainingAll("cut off", "up to " + inA + " samples", "allowTruncated");
    try (Recording recording = TdmsFile.open(folder, bytes, true)) {
      assertThat(Loaded.channel(recording, "a").values)
          .containsExactly(Arrays.copyOf(new double[] {1, 2, 3, 4}, inA));
      assertThat(Loaded.channel(recording, "b").values).startsWith(10, 20).hasSize(inB);
      assertThat(recording.notes()).first().asString().contains("cut off");
    }
  }
}
