package dev.rainflow.io.internal.rpc3;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.io.internal.binary.Bytes;
import dev.rainflow.io.internal.binary.FormatTestBase;
import dev.rainflow.io.testing.ExpectedLoads;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Rpc3FormatTest extends FormatTestBase {
  Rpc3FormatTest() {
    super(new Rpc3Format());
  }

  @Test
  void givesTheExpectedLoadsAndClaimsOnlyItsOwnFiles() throws IOException {
    ExpectedLoads.check("rpc3/.*", format);
    assertClaimsOnly("rpc3/.*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"BINARY", "BINARY_IEEE_LITTLE_END", "BINARY_IEEE_BIG_END"})
  void readsTheFramesAndNotTheRestOfTheGroup(String order) throws IOException {
    Loaded wheel = load(counting("FORMAT=" + order), "Left wheel");
    assertThat(wheel.values).containsExactly(0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6);
    assertThat(wheel.step()).isEqualTo(0.25);
    assertThat(wheel.channel.unit()).isEqualTo("kN");
  }

  @Test
  void floatsAreNotScaledAndANoteSaysSo() throws IOException {
    Path file = counting("DATA_TYPE=FLOATING_POINT;FRAMES=1;SAMPLES=3");
    assertThat(load(file, "2").values).containsExactly(1, 2, 3);
    assertThat(notes(file, DEFAULTS)).singleElement().asString().contains("SCALE");
  }

  @Test
  void wholeGroupsThatSamplesDoesNotCountAreNoted() throws IOException {
    Path file = counting("SAMPLES=2");
    assertThat(load(file, "Fx").values).containsExactly(1, 2);
    assertThat(notes(file, DEFAULTS)).singleElement().asString().contains("2 of the 12 rows");
  }

  @Test
  void zerosThatMayFillTheLastFrameAreNoted() throws IOException {
    int[] values = {5, 6, 5, 6, 5, 0, 0, 0};
    Path file = write("a.rsp", Rpc3Files.of("FRAMES=2", values));
    assertThat(load(file, "Fx").values).hasSize(8);
    assertThat(notes(file, DEFAULTS)).singleElement().asString().contains("last 3 samples");
    assertThat(notes(write("b.rsp", Rpc3Files.of("FRAMES=2;SAMPLES=5", values)), DEFAULTS))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void halfFramesAreLeftOutWhetherFramesCountsThemOrNot(int frames) throws IOException {
    Path file =
        write("a.rsp", Rpc3Files.of("HALF_FRAMES=1;FRAMES=" + frames, 0, 0, 5, 6, 7, 8, 0, 0));
    assertThat(load(file, "Fx").values).containsExactly(5, 6, 7, 8);
  }

  @Test
  void zerosInsideTheLastFrameDoNotEndIt() throws IOException {
    Path file = write("a.rsp", Rpc3Files.of("HALF_FRAMES=1;FRAMES=1", 0, 0, 0, 0, 7, 8, 0, 0));
    assertThat(load(file, "Fx").values).containsExactly(0, 0, 7, 8);
  }

  @Test
  void halfFramesThatHoldDataAreCounted() throws IOException {
    Path file = counting("HALF_FRAMES=1;FRAMES=1");
    assertThat(load(file, "Fx").values).containsExactly(1, 2, 3, 4);
    assertThat(notes(file, DEFAULTS)).singleElement().asString().contains("HALF_FRAMES");
  }

  @Test
  void aCutOffFileKeepsTheRowsThatAllChannelsHave() throws IOException {
    Path file = write("a.rsp", Bytes.withoutLast(13, Rpc3Files.counting("")));
    assertRefused(file, "9 of 12 rows");
    assertThat(load(file, "Fx", ALLOW_CUT).values).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
  }

  @Test
  void whatIsNotSupportedIsNamed() throws IOException {
    assertRefused(counting("FORMAT=ASCII"), "FORMAT ASCII is not supported");
    assertRefused(counting("FILE_TYPE=MATRIX"), "no time history", "MATRIX");
    assertRefused(counting("CHANNELS=3"), "SCALE.CHAN_3 is missing");
    assertRefused(counting("PTS_PER_GROUP=0"), "byte 896", "PTS_PER_GROUP is 0");
  }

  private Path counting(String changes) throws IOException {
    return write("a.rsp", Rpc3Files.counting(changes));
  }
}
