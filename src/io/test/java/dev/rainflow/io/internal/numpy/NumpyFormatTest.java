package dev.rainflow.io.internal.numpy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.io.Channel;
import dev.rainflow.io.Recording;
import dev.rainflow.io.internal.binary.Bytes;
import dev.rainflow.io.internal.binary.FormatTestBase;
import dev.rainflow.io.testing.ExpectedLoads;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumpyFormatTest extends FormatTestBase {
  NumpyFormatTest() {
    super(new NumpyFormat());
  }

  @Test
  void givesTheExpectedLoadsAndClaimsOnlyItsOwnFiles() throws IOException {
    ExpectedLoads.check("numpy/.*", format);
    assertClaimsOnly("numpy/.*");
  }

  @ParameterizedTest
  @CsvSource({
    "|i1, -64",
    "|u1, 192",
    ">i2, -16384",
    "<i2, 192",
    ">u2, 49152",
    ">f2, -2",
    ">i4, -1073741824",
    ">u4, 3221225472",
    ">f4, -2",
    ">f8, -2",
    "<i8, 192",
    ">u8, 13835058055282163712",
    "<m8[10ms], 1.92"
  })
  void readsEveryKindOfNumber(String type, double expected) throws IOException {
    Path file = npy(NumpyFiles.array(2, "'" + type + "'", false, "(1L,)", new Bytes().i64(0xc0)));
    assertThat(load(file, "1").values).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource({"3, 2, false, 1", "3, 2, true, 4", "2, 3, false, 4", "2, 3, true, 1"})
  void samplesRunAlongTheLongerAxis(int height, int width, boolean fortran, double first)
      throws IOException {
    Bytes data = new Bytes().f64(9, 1, 8, 4, 7, 2);
    Path file = npy(NumpyFiles.array(1, "'<f8'", fortran, "(" + height + ", " + width + ")", data));
    assertThat(load(file, "2").values).containsExactly(first, first == 1 ? 4 : 7, 2);
    assertThat(notes(file, DEFAULTS)).hasSize(width > height ? 1 : 0);
  }

  @Test
  void anEmptyArrayIsAnEmptySignal() throws IOException {
    assertThat(load(npy(NumpyFiles.doubles("(0,)")), "1").values).isEmpty();
    assertThat(load(npy(NumpyFiles.doubles("(0, 2)")), "2").values).isEmpty();
  }

  @Test
  void recordsGiveNamedChannelsAndDatesKeepTheirNanoseconds() throws IOException {
    Path file = npy(NumpyFiles.records());
    assertThat(channels(file))
        .extracting(Channel::name)
        .containsExactly("at", "tag", "σ's.x", "σ's.y:1", "σ's.y:2");
    assertThat(load(file, "σ's.x").values).containsExactly(1, 4);
    assertThat(load(file, "σ's.y:2").values).containsExactly(3, 6);
    assertThat(load(file, "σ's.y:2").times).containsExactly(0, 1e-9);
    List<Instant> origins = new ArrayList<>();
    try (Recording recording = Loaded.open(file, DEFAULTS, format)) {
      recording.read(
          List.of(recording.channels().get(2)), block -> origins.add(block.origin().orElseThrow()));
    }
    assertThat(origins).containsExactly(Instant.ofEpochSecond(1_700_000_000, 1));
  }

  @Test
  void notATimeIsMissing() throws IOException {
    Path file = npy(NumpyFiles.array("'<M8[m]'", "(3,)", new Bytes().i64(Long.MIN_VALUE, 7, 9)));
    assertThat(load(file, "1").values).containsExactly(Double.NaN, 0, 120);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void membersOfOneLengthShareTheirTime(boolean deflated) throws IOException {
    Path file = write("a.npz", NumpyFiles.mixedArchive(deflated));
    assertThat(channels(file))
        .extracting(Channel::name)
        .containsExactly("load", "gauges:1", "gauges:2", "time", "slow", "rate", "notes");
    assertThat(load(file, "load").values).containsExactly(5, -5, 7);
    assertThat(load(file, "gauges:2").values).containsExactly(6, 4, 5);
    assertThat(load(file, "gauges:2").times).containsExactly(0, 0.5, 1);
    assertThat(load(file, "slow").channel.hasTime()).isFalse();
    assertThat(notes(file, DEFAULTS)).anyMatch(note -> note.contains("'notes' is left out"));
  }

  @Test
  void aDamagedArchiveIsRefused() throws IOException {
    byte[] array = NumpyFiles.doubles("(2,)", 1, 2);
    byte[] archive = NumpyFiles.archive(false, List.of("a"), array);
    assertRefused(write("a.npz", Bytes.withoutLast(30, archive)), "cut off or corrupt");
    archive[new String(archive, StandardCharsets.ISO_8859_1).indexOf("NUMPY") + array.length - 3] ^=
        1;
    assertRefused(write("b.npz", archive), "member a.npy", "checksum");
  }

  @Test
  void aCutOffArraySaysHowMuchIsLeft() throws IOException {
    Path file = npy(NumpyFiles.doubles("(3, 2)", 9, 1, 8, 4, 7));
    assertRefused(file, "2 of 3 rows");
    assertThat(load(file, "2", ALLOW_CUT).values).containsExactly(1, 4);
    assertRefused(npy(NumpyFiles.doubles("(2, 3)", 9, 1, 8, 4, 7)), "1 of 2 channels and 2 of");
  }

  @Test
  void whatIsNotSupportedIsNamed() throws IOException {
    assertRefused(npy(NumpyFiles.array("'|O'", "(1,)", new Bytes())), "pickled");
    assertRefused(
        npy(NumpyFiles.array("[('a', '<f8'), ('b', '|O')]", "(1,)", new Bytes())), "pickled");
    assertRefused(npy(NumpyFiles.array("'<c16'", "(1,)", new Bytes())), "complex");
    assertRefused(npy(NumpyFiles.doubles("(2, 2, 2)")), "3 axes");
    assertRefused(npy(NumpyFiles.doubles("(200000, 200000)")), "limit");
    assertRefused(npy(NumpyFiles.doubles("(-1,)")), "corrupt");
    assertRefused(npy(NumpyFiles.array("[".repeat(5000), "(1,)", new Bytes())), "nests deeper");
    assertRefused(npy(new byte[80]), "raw(...)");
  }

  private Path npy(byte[] bytes) throws IOException {
    return write("a.npy", bytes);
  }
}
