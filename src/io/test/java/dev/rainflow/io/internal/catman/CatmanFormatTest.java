package dev.rainflow.io.internal.catman;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.io.Channel;
import dev.rainflow.io.Recording;
import dev.rainflow.io.internal.binary.Bytes;
import dev.rainflow.io.internal.binary.FormatTestBase;
import dev.rainflow.io.testing.ExpectedLoads;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatmanFormatTest extends FormatTestBase {
  CatmanFormatTest() {
    super(new CatmanFormat());
  }

  @Test
  void givesTheExpectedLoadsAndClaimsOnlyItsOwnFiles() throws IOException {
    ExpectedLoads.check("catman/.*", format);
    assertClaimsOnly("catman/.*");
  }

  @ParameterizedTest
  @ValueSource(ints = {5010, 5012})
  void readsEveryStorageAndRate(int version) throws IOException {
    Path file = write("a.bin", CatmanFile.usual().toArray(version));
    assertThat(channels(file).getFirst().role()).isEqualTo(Channel.Role.TIME);
    assertThat(load(file, "Strain").values).containsExactly(0.5, -2, 4);
    assertThat(load(file, "Strain").channel.unit()).isEqualTo("µm/m");
    assertThat(load(file, "Travel").values).containsExactly(-1, 65_533, 3);
    assertThat(load(file, "Travel").times).containsExactly(10, 10.5, 11);
    assertThat(load(file, "Heat").times).containsExactly(0, 2);
  }

  @Test
  void overflowIsAMissingValue() throws IOException {
    Path file = write(CatmanFile.usual());
    assertThat(load(file, "Force").values).containsExactly(1, Double.NaN, 3);
    List<String> said = new ArrayList<>();
    try (Recording recording = Loaded.open(file, DEFAULTS, format)) {
      recording.read(
          List.of(recording.channels().get(1)),
          block -> said.add(block.origin().orElseThrow() + block.whyMissing(0, 1)));
    }
    assertThat(said).singleElement().asString().contains("2024-01-01T12:00:00Z", "overflow");
  }

  @Test
  void anOverflowThatCoarsensAPackedChannelIsNoted() throws IOException {
    Path file =
        write(new CatmanFile().add("F", "N", 2, 1, 2, new Bytes().f64(-1e6, 5).i16(0, 32_767)));
    assertThat(load(file, "F").values[0]).isNaN();
    assertThat(notes(file, DEFAULTS)).singleElement().asString().contains("'F'", "steps of 30.5");
  }

  @Test
  void storedTimesWithAPauseOutrankTheStep() throws IOException {
    CatmanFile file =
        new CatmanFile()
            .add("Time", "s", 3, 500, 0, new Bytes().f64(0, 0.5, 60))
            .add("Period", "s", 3, 500, 0, new Bytes().f64(2, 1, 9));
    Loaded period = load(write(file), "Period");
    assertThat(period.times).containsExactly(0, 0.5, 60);
    assertThat(period.channel.role()).isEqualTo(Channel.Role.DATA);
  }

  @Test
  void textIsPassedOverOnlyIfItsSizeIsConfirmed() throws IOException {
    Bytes values = new Bytes().f64(4, 5);
    Path file =
        write(
            new CatmanFile()
                .addText("Log", 9, "eighteen  letters!")
                .add("F", "N", 2, 1, 0, values));
    assertThat(channels(file).getFirst().role()).isEqualTo(Channel.Role.OTHER);
    assertThat(load(file, "F").values).containsExactly(4, 5);
    assertRefused(
        write(new CatmanFile().addText("Log", 9, "short").add("F", "N", 2, 1, 0, values)), "'Log'");
  }

  @Test
  void damageIsNamed() throws IOException {
    byte[] whole = CatmanFile.usual().toArray(5012);
    Path cut = write("a.bin", Bytes.withoutLast(1, whole));
    assertRefused(cut, "4 of 5 channels and 1 of");
    assertThat(load(cut, "Heat", ALLOW_CUT).values).containsExactly(20);
    assertRefused(write("b.bin", Arrays.copyOf(whole, 400)), "the header", "cut off");
  }

  private Path write(CatmanFile file) throws IOException {
    return write("a.bin", file.toArray(5012));
  }

  @Test
  void aTimeChannelInAnotherUnitIsNoLoadAndKeepsItsDate() throws IOException {
    Path file =
        write(
            new CatmanFile()
                .add("ZEIT", "MS", 3, 500, 0, new Bytes().f64(0, 500, 9000))
                .add("F", "N", 3, 500, 0, new Bytes().f64(1, 2, 1)));
    assertThat(channels(file).getFirst().role()).isEqualTo(Channel.Role.TIME);
    Loaded force = load(file, "F");
    assertThat(force.times).containsExactly(0, 0.5, 9);
    assertThat(force.channel.firstDate()).hasValue(LocalDateTime.of(2024, 1, 1, 12, 0));
    assertThat(force.channel.zoneOffset()).isEmpty();
  }
}
