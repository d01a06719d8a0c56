package dev.rainflow.io.internal.mat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.io.Channel;
import dev.rainflow.io.Channel.Role;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.testing.ExpectedLoads;
import dev.rainflow.io.testing.Loaded;
import dev.rainflow.io.testing.PeerFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;

class MatFormatTest {
  @TempDir Path folder;

  @Test
  void givesTheExpectedLoads() throws IOException {
    ExpectedLoads.check("mat/.*", new MatFormat());
  }

  @ParameterizedTest
  @ValueSource(strings = {"v6.mat", "v7.mat", "v73.mat"})
  void readsMatricesStructsAndCells(String name) throws IOException {
    Map<String, double[]> read = PeerFiles.readAll(PeerFiles.path(name));
    assertThat(read)
        .containsOnlyKeys(
            "t",
            "tall:1",
            "tall:2",
            "tall:3",
            "wide:1",
            "wide:2",
            "deep",
            "rig.gauge.raw",
            "cells{1}",
            "cells{3}:1",
            "cells{3}:2",
            "runs.t{1}",
            "runs.x{1}",
            "runs.t{2}",
            "runs.x{2}");
    Map.of(
            "tall:1",
            0,
            "tall:2",
            1,
            "tall:3",
            2,
            "wide:1",
            0,
            "wide:2",
            1,
            "deep",
            5,
            "cells{1}",
            4)
        .forEach((channel, k) ->
            assertThat(read.get(channel)).as(channel).isEqualTo(PeerFiles.wave(k, 30)));
    assertThat(read.get("cells{3}:2")).isEqualTo(PeerFiles.wave(1, 12));
    assertThat(read.get("rig.gauge.raw")).startsWith(-6, 7, -3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"v6.mat", "v73.mat"})
  void givesEachVectorTheTimeThatBelongsToIt(String name) throws IOException {
    try (Recording recording = PeerFiles.open(name)) {
      Loaded column = Loaded.channel(recording, "tall:3");
      assertThat(column.values).isEqualTo(PeerFiles.wave(2, 30));
      assertThat(column.step()).isEqualTo(0.125);
      assertThat(Loaded.channel(recording, "runs.x{1}").step()).isEqualTo(0.25);
      assertThat(Loaded.channel(recording, "runs.x{2}").step()).isEqualTo(0.5);
      assertThat(Loaded.channel(recording, "cells{3}:1").channel.hasTime()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({"v7.mat, cube spectrum stiffness", "v73.mat, cube spectrum"})
  void listsWhatItLeavesOut(String name, String leftOut) throws IOException {
    String[] names = leftOut.split(" ", -1);
    try (Recording recording = PeerFiles.open(name)) {
      assertThat(recording.channels())
          .filteredOn(c -> c.role() == Role.OTHER)
          .extracting(Channel::name)
          .containsExactly(names);
      assertThat(recording.notes())
          .hasSameSizeAs(names)
          .first()
          .asString()
          .startsWith("cube is left out");
    }
  }

  @Test
  void readsBigEndianDoublesThatAreStoredAsIntegers() throws IOException {
    ByteBuffer file =
        ByteBuffer.allocate(192)
            .position(124)
            .putShort((short) 0x100)
            .put((byte) 'M')
            .put((byte) 'I');
    for (int word : new int[] {14, 56, 6, 8, 6, 0, 5, 8, 3, 1, 0x10001, 'x' << 24, 3, 6}) {
      file.putInt(word);
    }
    file.putShort((short) -300).putShort((short) 2).putShort((short) 1);
    assertThat(PeerFiles.readAll(Files.write(folder.resolve("a.mat"), file.array())).get("x"))
        .containsExactly(-300, 2, 1);
  }

  @Test
  void readsCompressedMatricesTooLargeToHold() throws IOException {
    int rows = 600_000;
    var matrix = Mat5.newMatrix(rows, 2);
    for (int k = 0; k < 2; k++) {
      double[] values = PeerFiles.wave(k, rows);
      for (int row = 0; row < rows; row++) {
        matrix.setDouble(row, k, values[row]);
      }
    }
    Path file = folder.resolve("a.mat");
    Mat5.writeToFile(Mat5.newMatFile().addArray("a", matrix).addArray("b", matrix), file.toFile());
    Map<String, double[]> read = PeerFiles.readAll(file);
    assertThat(Arrays.mismatch(read.get("a:1"), PeerFiles.wave(0, rows))).isEqualTo(-1);
    assertThat(Arrays.mismatch(read.get("b:2"), PeerFiles.wave(1, rows))).isEqualTo(-1);
  }

  @Test
  void readsTheWholeVariablesOfACutOffFileOnlyIfAllowed() throws IOException {
    Path file = Files.write(folder.resolve("a.mat"), Arrays.copyOf(PeerFiles.bytes("v6.mat"), 600));
    PeerFiles.assertRefused(file, "byte 600, inside variable 2", "allowTruncated");
    assertThat(PeerFiles.readAll(file, ReadOptions.builder().allowTruncated(true).build()))
        .containsOnlyKeys("t");
  }

  @Test
  void verifiesTheChecksumOfACompressedVariable() throws IOException {
    byte[] bytes = PeerFiles.bytes("v7.mat");
    bytes[bytes.length - 1] ^= 1;
    PeerFiles.assertRefused(Files.write(folder.resolve("a.mat"), bytes), "variable 11", "corrupt");
  }

  @Test
  void refusesDeepNestingAndFilesOfScalars() throws IOException {
    var cell = Mat5.newCell(1, 1);
    for (int depth = 0; depth <= Limits.NESTING; depth++) {
      cell = Mat5.newCell(1, 1).set(0, cell);
    }
    Path deep = folder.resolve("deep.mat");
    Mat5.writeToFile(Mat5.newMatFile().addArray("c", cell), deep.toFile());
    PeerFiles.assertRefused(deep, "deeper than 64");
    Path scalar = folder.resolve("scalar.mat");
    Mat5.writeToFile(Mat5.newMatFile().addArray("s", Mat5.newScalar(1)), scalar.toFile());
    PeerFiles.assertRefused(scalar, "no vector or matrix");
  }

  @Test
  void refusesVersion4ByName() {
    PeerFiles.assertRefused(PeerFiles.path("v4.mat"), "version 4", "-v7");
  }
}
