package dev.rainflow.io.internal.gtsdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.rainflow.io.Channel;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.testing.ExpectedLoads;
import dev.rainflow.io.testing.Loaded;
import dev.rainflow.io.testing.PeerFiles;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GtsdfFormatTest {
  @TempDir Path folder;

  @Test
  void givesTheExpectedLoads() throws IOException {
    ExpectedLoads.check("gtsdf/.*", new GtsdfFormat());
  }

  @Test
  void scalesEachBlockAndMarksMissingValues() throws IOException {
    try (Recording recording = PeerFiles.open("scaled.hdf5")) {
      assertThat(recording.channels())
          .extracting(Channel::name, Channel::unit)
          .containsExactly(tuple("Mx", "kNm"), tuple("My", "kNm"), tuple("Bö", "µm"));
      double[] expected = PeerFiles.wave(2, 40);
      Arrays.setAll(
          expected, i -> i % 20 == 5 ? Double.NaN : (4 * expected[i] - 10) * (i < 20 ? 1 : 2));
      Loaded loaded = Loaded.channel(recording, "Bö");
      assertThat(loaded.values).isEqualTo(expected);
      assertThat(loaded.channel.step()).hasValue(0.5);
      assertThat(loaded.times).startsWith(3, 3.5).endsWith(22.5);
    }
  }

  @Test
  void readsFilteredChunksAndUnevenTimes() throws IOException {
    Map<String, double[]> read = PeerFiles.readAll(PeerFiles.path("uneven.hdf5"));
    assertThat(read.keySet()).containsExactly("a", "b", "c", "time");
    assertThat(read.get("a")).isEqualTo(PeerFiles.wave(0, 40));
    assertThat(read.get("b")).isEqualTo(PeerFiles.wave(1, 40));
    try (Recording recording = PeerFiles.open("uneven.hdf5")) {
      Loaded loaded = Loaded.channel(recording, "c");
      assertThat(loaded.values).isEqualTo(PeerFiles.wave(2, 40));
      assertThat(loaded.times).startsWith(1, 3, 9).containsSequence(723, 1000, 1001);
    }
  }

  @Test
  void showsAnOutageBetweenBlocksInTheTimes() throws IOException {
    try (Recording recording = PeerFiles.open(blocks(2, 0, 5), ReadOptions.defaults())) {
      assertThat(Loaded.channel(recording, "1").times).containsExactly(0, 1, 5, 6);
    }
  }

  @Test
  void readsAFileWithAMissingBlockOnlyIfAllowed() throws IOException {
    Path file = blocks(3, 0, 2);
    PeerFiles.assertRefused(file, "block0002", "2 of 3 blocks", "allowTruncated");
    assertThat(PeerFiles.readAll(file, ReadOptions.builder().allowTruncated(true).build()).get("1"))
        .containsExactly(7, 9, 7, 9);
  }

  @Test
  void verifiesChecksums() throws IOException {
    byte[] bytes = PeerFiles.bytes("uneven.hdf5");
    // The second block is not compressed, and its row 20 begins with the values 2 and 20.
    byte[] row =
        ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN).putDouble(2).putDouble(20).array();
    bytes[
            new String(bytes, StandardCharsets.ISO_8859_1)
                .indexOf(new String(row, StandardCharsets.ISO_8859_1))] ^=
        1;
    PeerFiles.assertRefused(
        Files.write(folder.resolve("a.hdf5"), bytes), "block0001/data", "checksum");
  }

  @Test
  void namesWhatItCannotRead() throws IOException {
    PeerFiles.assertRefused(PeerFiles.path("lzf.hdf5"), "block0000/data", "(lzf)", "h5repack");
    PeerFiles.assertRefused(
        Files.write(folder.resolve("a.hdf5"), Arrays.copyOf(PeerFiles.bytes("scaled.hdf5"), 3000)),
        "cut off at byte 3000");
  }

  private Path blocks(int declared, double... starts) {
    Path path = folder.resolve("blocks.hdf5");
    try (WritableHdfFile file = HdfFile.write(path)) {
      file.putAttribute("type", "General time series data format");
      file.putAttribute("no_blocks", declared);
      for (int i = 0; i < starts.length; i++) {
        WritableGroup block = file.putGroup("block000" + i);
        block.putDataset("data", new double[][] {{7}, {9}});
        block.putAttribute("time_start", starts[i]);
      }
    }
    return path;
  }
}
