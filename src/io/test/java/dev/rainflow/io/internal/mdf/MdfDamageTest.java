package dev.rainflow.io.internal.mdf;

import static dev.rainflow.io.internal.mdf.MdfFile.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MdfDamageTest {
  private final MdfFile file = new MdfFile();
  private final long channel = file.channel("a", MdfFile.SIGNED, 0, 0, 16);

  @TempDir Path folder;

  @Test
  void aCutBlockKeepsItsWholeRecords() throws IOException {
    file.link(dataGroup(0, 3), 2, file.data("0700 0300 0500"));
    file.cut(1);
    assertCut("2 of 3 records", 7, 3);
  }

  @Test
  void aCutUnsortedBlockKeepsItsWholeRecords() throws IOException {
    file.link(dataGroup(1, 3), 2, file.data("010700 010300 010500"));
    file.cut(1);
    assertCut("2 of 3 records", 7, 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20, 50})
  void aCutCompressedBlockIsLost(int lost) throws IOException {
    long list = file.list(0, file.data("0700 03"), 0);
    file.link(dataGroup(0, 3), 2, list);
    file.link(list, 2, file.packed(hex("00 0500"), 0));
    file.cut(lost);
    assertCut("1 of 3 records", 7);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0700 0300 05",
    "0, 0700 0300 0000 0000",
    "1, 010700 010300 0105",
    "1, 010700 010300 000000"
  })
  void anUnfinishedBlockReachesToTheEndOfItsData(int idBytes, String records) throws IOException {
    file.link(dataGroup(idBytes, 0), 2, file.data(""));
    file.unfinished(0x05).bytes.put(hex(records));
    assertCut("2 records", 7, 3);
  }

  @Test
  void anUnfinishedBlockEndsAtTheNextBlock() throws IOException {
    long list = file.list(0, file.data("0700"), 0, 0);
    file.link(dataGroup(0, 1), 2, file.link(list, 2, file.data("")));
    file.unfinished(0x15).bytes.put(hex("0300 0500"));
    file.text("no samples");
    assertCut("3 records", 7, 3, 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"DG", "CG", "CN", "DL"})
  void linkLoopsAreRefused(String kind) {
    long group = file.group(0, 1, 2, 0, channel);
    long list = file.list(0, file.data("0700"));
    long dataGroup = file.dataGroup(0, file.list(list), group);
    long block = Map.of("DG", dataGroup, "CG", group, "CN", channel).getOrDefault(kind, list);
    file.link(block, 0, block);
    assertRefused("byte " + block + ": links lead back to this " + kind + " block");
  }

  @Test
  void aBlockCannotBeListedOverAndOver() {
    long[] blocks = new long[100];
    Arrays.fill(blocks, file.data("07".repeat(1000)));
    file.link(dataGroup(0, 50_000), 2, file.list(0, blocks));
    assertRefused("blocks overlap or are linked twice");
  }

  @Test
  void aGapInAListIsRefused() {
    file.link(dataGroup(0, 2), 2, file.list(0, file.data("07"), 0, file.data("000300")));
    assertRefused("a data list lacks one of its blocks");
  }

  @Test
  void anUnknownRecordIdIsRefused() {
    file.link(dataGroup(1, 2), 2, file.data("010700 090300"));
    assertRefused("the id 9, which no channel group has");
  }

  @ParameterizedTest
  @CsvSource({
    "32, compressed data are corrupt",
    "37, does not fit its data",
    "52, compressed data are corrupt"
  })
  void aDamagedCompressedBlockIsRefused(int offset, String message) throws IOException {
    long data = file.packed(hex("0700 0300"), 0);
    file.link(dataGroup(0, 1), 2, data);
    file.bytes.put((int) data + offset, (byte) 2);
    assertRefused(message);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 88, not an MDF file",
    "8, 51, MDF 3.10 is not supported",
    "62, 1, only its writer knows",
    "66, 88, no HD block"
  })
  void otherFilesAreRefusedByName(int position, byte value, String message) {
    file.sorted("0700", 2, channel).bytes.put(position, value);
    assertRefused(message);
  }

  /** Adds the description first, so that data which are added later end the file. */
  private long dataGroup(int idBytes, int records) {
    return file.dataGroup(idBytes, 0, file.group(1, records, 2, 0, channel));
  }

  private void assertRefused(String message) {
    assertThatThrownBy(() -> file.load(folder, "a"))
        .isInstanceOf(RecordingException.class)
        .hasMessageContainingAll("test.mf4: byte ", message);
  }

  private void assertCut(String readable, double... values) throws IOException {
    assertThatThrownBy(() -> file.open(folder))
        .hasMessageContainingAll("cut off", readable, "allowTruncated");
    try (Recording recording =
        file.open(folder, ReadOptions.builder().allowTruncated(true).build())) {
      assertThat(Loaded.channel(recording, "a").values).containsExactly(values);
      assertThat(recording.notes()).singleElement().asString().contains(readable);
    }
  }
}
