package dev.rainflow.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.io.Channel;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.testing.Loaded;
import dev.rainflow.testing.PlainCounter;
import dev.rainflow.testing.Shared;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that once gave a wrong number without a word. */
class BinaryFaultsTest {
  private static Path path(String name) {
    return Shared.projectRoot().resolve("src/io/test/resources/faults").resolve(name);
  }

  private static Recording open(String name) throws IOException {
    return Recording.open(path(name), ReadOptions.defaults());
  }

  private static Loaded onlyLoad(Recording recording) throws IOException {
    List<Channel> loads =
        recording.channels().stream().filter(c -> c.role() == Channel.Role.DATA).toList();
    assertThat(loads).hasSize(1);
    return Loaded.channel(recording, loads.getFirst().name());
  }

  @ParameterizedTest
  @CsvSource({
    "unit-in-capitals.tdms, kN, true, 454.3165478",
    "period.parquet, '', true, 20.7534632",
    "cover-sheet.xlsx, kN, false, 116.5188538"
  })
  void givesTheRightLoad(String file, String unit, boolean perSecond, double expected)
      throws IOException {
    try (Recording recording = open(file)) {
      Loaded load = onlyLoad(recording);
      double cycles = perSecond ? load.times[load.times.length - 1] - load.times[0] : 1;
      assertThat(load.channel.unit()).isEqualTo(unit);
      assertThat(PlainCounter.damageEquivalentLoad(load.values, 4, cycles))
          .isCloseTo(expected, withinPercentage(1e-6));
    }
  }

  @Test
  void aPandasIndexIsTime() throws IOException {
    try (Recording recording = open("float-index.parquet")) {
      assertThat(onlyLoad(recording).step()).isCloseTo(0.02, withinPercentage(1e-9));
      assertThat(recording.notes()).singleElement().asString().contains("index", "time");
    }
  }

  @Test
  void aWorkbookMayHoldItsDatesAsText() throws IOException {
    try (Recording recording = open("iso-dates.xlsx")) {
      Loaded load = onlyLoad(recording);
      assertThat(load.times).hasSize(50).startsWith(0).endsWith(49);
      assertThat(load.channel.firstDate()).hasValue(LocalDateTime.of(2024, 6, 1, 12, 0));
    }
  }

  @Test
  void uncalculatedFormulasAreMissing() throws IOException {
    try (Recording recording = open("uncalculated.xlsx")) {
      assertThat(Loaded.channel(recording, "stress [MPa]").values)
          .hasSize(300)
          .containsOnly(Double.NaN);
      assertThat(Loaded.channel(recording, "strain [um/m]").values)
          .startsWith(0, 420.7354924039482);
      assertThat(recording.notes()).singleElement().asString().contains("column C", "save it");
    }
  }

  @Test
  void aChannelThatOpenFastLostIsMissing() throws IOException {
    try (Recording recording = open("nan-first.outb")) {
      assertThat(onlyLoad(recording).values).hasSize(1200).containsOnly(Double.NaN);
      List<String> reasons = new ArrayList<>();
      recording.read(recording.channels(), block -> reasons.add(block.whyMissing(1, 0)));
      assertThat(reasons).singleElement().asString().contains("lost the whole channel");
    }
    try (Recording zeros = open("zeros.outb");
        Recording good = open("good.outb");
        Recording tail = open("nan-tail.outb")) {
      assertThat(onlyLoad(zeros).values).containsOnly(0);
      assertThat(zeros.notes()).isEmpty();
      assertThat(good.notes()).isEmpty();
      assertThat(tail.notes()).singleElement().asString().contains("sample 600", "NaN");
    }
  }

  @Test
  void wallClockTimesHaveNoZone() throws IOException {
    for (String file : List.of("local-spring.parquet", "local.mf4")) {
      try (Recording recording = open(file)) {
        assertThat(recording.channels().getLast().firstDate()).isPresent();
        assertThat(recording.channels().getLast().zoneOffset()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 12,", "0, 12, Z", "2, 14, +02:00"})
  void theFlagsOfMdfSayWhatItsStartMeans(
      byte flags, int hour, ZoneOffset zone, @TempDir Path folder) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(path("local.mf4")));
    // The header's offsets of zone and summer time, in minutes, and its flags.
    bytes
        .order(ByteOrder.LITTLE_ENDIAN)
        .position(144)
        .putShort((short) 60)
        .putShort((short) 60)
        .put(flags);
    Path file = Files.write(folder.resolve("a.mf4"), bytes.array());
    try (Recording recording = Recording.open(file, ReadOptions.defaults())) {
      Channel load = recording.channels().getLast();
      assertThat(load.firstDate()).hasValue(LocalDateTime.of(2024, 6, 1, hour, 0));
      assertThat(load.zoneOffset().orElse(null)).isEqualTo(zone);
    }
  }
}
