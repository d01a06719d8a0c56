package dev.rainflow.io.internal.foreign;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.rainflow.SampleType;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ForeignFormatsTest {
  private static final String SAMPLES = "\1\2\3\0".repeat(50);
  private static final String WAV = "RIFF\0\1\0\0WAVE" + SAMPLES;

  @TempDir Path folder;

  static List<Arguments> headers() {
    return List.of(
        arguments("a.bin", "MULTI_STREAM_FILE_VER0200" + SAMPLES, "Dewesoft"),
        arguments("a.dxz", "PK\3\4" + SAMPLES, "Dewesoft"),
        arguments(
            "a.dat", "\0k\0*\0UniversalDataBinFile - GANTNER instruments" + SAMPLES, "Gantner"),
        arguments("a.mdf", "MDF     3.30    " + SAMPLES, "MDF 3.30"),
        arguments("a.wav", WAV, "WAV"),
        arguments("a.feather", "ARROW1\0\0" + SAMPLES, "Feather"),
        arguments("a.nc", "CDF\1" + SAMPLES, "NetCDF-3"),
        arguments("a.dat", "\"TOB3\",\"mast\"\r\n1,2\r\n3,4\r\n", "CardConvert"),
        arguments("a.dat", "|imc3," + SAMPLES, "FAMOS format 2"),
        arguments("a.zip", "PK\3\4" + SAMPLES, "unpack"),
        arguments("a.bin", "\1\0Logger model 7" + SAMPLES, "export its channels"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("headers")
  void aFileWithAHeaderIsNamedAndNotTakenForRaw(String name, String bytes, String words)
      throws IOException {
    assertNamed(write(name, bytes), words);
  }

  @Test
  void onlySamplesWithoutAHeaderMayBeRaw() throws IOException {
    Path file = write("a.bin", SAMPLES);
    assertThatThrownBy(() -> Recording.open(file, ReadOptions.defaults()))
        .hasMessageContaining("raw(...)");
  }

  @Test
  void aHeaderThatIsCountedAsRawSamplesIsNoted() throws IOException {
    ReadOptions.Builder raw = ReadOptions.builder().raw(SampleType.INT16);
    try (Recording recording = Recording.open(write("a.wav", WAV), raw.build())) {
      assertThat(recording.notes()).singleElement().asString().contains("header");
    }
    try (Recording recording = Recording.open(write("a.wav", WAV), raw.skipBytes(12).build())) {
      assertThat(recording.notes()).isEmpty();
    }
  }

  @Test
  void numbersThatBeginLikeUffAreText() throws IOException {
    try (Recording recording =
        Recording.open(write("a.txt", "    -1\n    58\n     3\n"), ReadOptions.defaults())) {
      assertThat(Loaded.channel(recording, "1").values).containsExactly(-1, 58, 3);
    }
  }

  private static void assertNamed(Path file, String words) {
    assertThatThrownBy(() -> Recording.open(file, ReadOptions.defaults()))
        .hasMessageContaining(words)
        .hasMessageNotContaining("raw(");
  }

  private Path write(String name, String bytes) throws IOException {
    return Files.writeString(folder.resolve(name), bytes, ISO_8859_1);
  }
}
