package dev.rainflow.io.internal.netcdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.io.Channel;
import dev.rainflow.io.Recording;
import dev.rainflow.io.internal.binary.Bytes;
import dev.rainflow.io.internal.binary.FormatTestBase;
import dev.rainflow.io.testing.Loaded;
import dev.rainflow.io.testing.PeerFiles;
import dev.rainflow.testing.PlainCounter;
import dev.rainflow.testing.Shared;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableDataset;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetCdfFormatTest extends FormatTestBase {
  private static final Path CF = PeerFiles.path("cf.nc");

  NetCdfFormatTest() {
    super(new NetCdfFormat());
  }

  @Test
  void realFilesGiveTheirCheckValues() throws IOException {
    Loaded pressure = load(Shared.file("inputs/formats/AWAC_test01.nc"), "pressure");
    assertThat(pressure.values).hasSize(100);
    assertThat(pressure.channel.unit()).isEqualTo("dbar");
    assertThat(pressure.channel.firstDate()).isPresent();
    assertThat(PlainCounter.damageEquivalentLoad(pressure.values, 4, 1))
        .isCloseTo(2.3064016243701793, within(1e-12));
    try (Recording sima =
        Recording.open(Shared.file("inputs/formats/results_SIMA36.h5"), DEFAULTS)) {
      String name =
          sima.channels().stream()
              .map(Channel::name)
              .filter(path -> path.endsWith("/RiserLine/segment_1/element_1/Axial force"))
              .findFirst()
              .orElseThrow();
      assertThat(sima.channels())
          .filteredOn(channel -> channel.name().contains("/Static/"))
          .isNotEmpty()
          .allMatch(channel -> channel.role() == Channel.Role.OTHER);
      Loaded force = Loaded.channel(sima, name);
      assertThat(force.values).hasSize(200);
      assertThat(force.channel.unit()).isEqualTo("N");
      assertThat(force.step()).isCloseTo(0.5, within(1e-12));
      assertThat(PlainCounter.damageEquivalentLoad(force.values, 4, 1))
          .isCloseTo(36992.4035112139, within(1e-7));
    }
  }

  @Test
  void unpacksAndMasksByCf() throws IOException {
    double nan = Double.NaN;
    assertThat(load(CF, "stress").values).containsExactly(101, nan, 102, 103, nan, 104);
    assertThat(load(CF, "marked").values).containsExactly(1, nan, nan, 4, 5);
    assertThat(load(CF, "unsigned").values).containsExactly(1, 255, 128, 0, 0, 0);
  }

  @Test
  void runsAlongTimeEvenIfThatIsTheShorterAxis() throws IOException {
    Loaded strain = load(CF, "strain:3");
    assertThat(strain.values).containsExactly(PeerFiles.wave(2, 6));
    assertThat(strain.times).containsExactly(0, 30, 60, 90, 120, 150);
    assertThat(strain.channel.firstDate()).contains(LocalDateTime.of(2024, 3, 1, 7, 0));
    assertThat(strain.channel.zoneOffset()).contains(ZoneOffset.ofHours(-5));
  }

  @Test
  void listsWhatIsNoLoad() throws IOException {
    assertThat(channels(CF))
        .filteredOn(channel -> channel.role() == Channel.Role.OTHER)
        .extracting(Channel::name)
        .containsExactlyInAnyOrder("edges", "frequency", "psd", "cube");
    assertThat(String.join("\n", notes(CF, DEFAULTS))).contains("'psd'", "of frequency", "'cube'");
    assertThat(notes(CF, DEFAULTS)).hasSize(2);
  }

  /** The date on the mixed calendar is cftime's. */
  @ParameterizedTest
  @CsvSource({
    "hours since 1-1-1 00:00:0.0, standard, 17522904, 3600, 2000-01-01T00:00",
    "days since 2024-02-28T12:00:00Z, proleptic_gregorian, 2, 86400, 2024-03-01T12:00",
    "milliseconds since 1970-01-01, gregorian, 1500, 0.001, 1970-01-01T00:00:01.5",
    "days since 2024-02-28, noleap, 2, 86400,"
  })
  void readsUnitsOfTime(String unit, String calendar, double first, double step, LocalDateTime date)
      throws IOException {
    Path path = folder.resolve("a.h5");
    try (WritableHdfFile file = HdfFile.write(path)) {
      WritableDataset time = file.putDataset("when", new double[] {first, first + 1, first + 2});
      time.putAttribute("units", unit);
      time.putAttribute("calendar", calendar);
      file.putGroup("data").putDataset("x", new double[] {1, 5, 2});
    }
    Loaded loaded = load(path, "data/x");
    assertThat(loaded.step()).isCloseTo(step, withinPercentage(1e-10));
    assertThat(loaded.channel.firstDate().orElse(null)).isEqualTo(date);
  }

  @Test
  void eachGroupHasItsOwnTimes() throws IOException {
    Path path = folder.resolve("a.h5");
    try (WritableHdfFile file = HdfFile.write(path)) {
      for (int run = 1; run <= 2; run++) {
        WritableGroup group = file.putGroup("run" + run);
        group.putDataset("time", new double[] {0, run, 2 * run});
        group.putDataset("x", new float[][] {{1, 2}, {5, 6}, {3, run}});
      }
    }
    assertThat(load(path, "run1/x:2").times).containsExactly(0, 1, 2);
    assertThat(load(path, "run2/x:2").times).containsExactly(0, 2, 4);
    assertThat(load(path, "run2/x:2").values).containsExactly(2, 6, 2);
  }

  @Test
  void aBareVectorIsReadAndACutFileIsNot() throws IOException {
    try (Recording recording = Recording.open(PeerFiles.path("other.h5"), DEFAULTS)) {
      assertThat(Loaded.channel(recording, "load").values).containsExactly(PeerFiles.wave(0, 20));
    }
    assertRefused(write("a.nc", Bytes.withoutLast(9, PeerFiles.bytes("cf.nc"))), "cut off");
    assertRefused(PeerFiles.path("lzf.hdf5"), "(lzf)", "h5repack");
  }
}
