package dev.rainflow.io.internal.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hardwood.internal.compression.Decompressor;
import dev.hardwood.internal.reader.Page;
import dev.hardwood.metadata.CompressionCodec;
import dev.hardwood.metadata.LogicalType;
import dev.hardwood.metadata.PhysicalType;
import dev.hardwood.schema.ColumnSchema;
import dev.rainflow.io.Channel;
import dev.rainflow.io.Channel.Role;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.testing.ExpectedLoads;
import dev.rainflow.io.testing.Loaded;
import dev.rainflow.io.testing.PeerFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jpountz.lz4.LZ4Factory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParquetFormatTest {
  @TempDir Path folder;

  @Test
  void givesTheExpectedLoads() throws IOException {
    ExpectedLoads.check("parquet/.*", new ParquetFormat());
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "snappy", "gzip", "zstd", "lz4", "pages2"})
  void readsAcrossPagesAndRowGroups(String name) throws IOException {
    Map<String, double[]> read = PeerFiles.readAll(PeerFiles.path(name + ".parquet"));
    assertThat(read.get("a")).isEqualTo(PeerFiles.wave(0, 100));
    assertThat(read.get("b")).isEqualTo(PeerFiles.wave(1, 100));
    assertThat(read.get("c")).isEqualTo(PeerFiles.wave(2, 100));
  }

  @Test
  void readsEveryKindOfNumber() throws IOException {
    Map<String, double[]> read = PeerFiles.readAll(PeerFiles.path("types.parquet"));
    assertThat(read.get("u8")).containsExactly(255, 0, 1, 128);
    assertThat(read.get("u32")).containsExactly(0x1p32 - 1, 0, 1, 0x1p31);
    assertThat(read.get("u64")).containsExactly(0x1p64, 0, 1, 0x1p63);
    assertThat(read.get("i8")).containsExactly(-128, 127, 0, -1);
    assertThat(read.get("half")).containsExactly(0.5, -2, 1024, 0);
    assertThat(read.get("flag")).containsExactly(1, 0, 0, 1);
    assertThat(read.get("last")).containsExactly(4, 2, 3, 1);
    for (String decimal : List.of("dec32", "dec64", "dec128")) {
      assertThat(read.get(decimal)).isEqualTo(new double[] {-1.25, Double.NaN, 0.1, 99.99});
    }
  }

  @Test
  void takesNullsAsEmptyCellsAndListsWhatIsNoNumber() throws IOException {
    try (Recording recording = PeerFiles.open("types.parquet")) {
      Loaded load = Loaded.channel(recording, "load [kN]");
      assertThat(load.values).isEqualTo(new double[] {1.5, Double.NaN, -2});
      assertThat(load.channel.unit()).isEqualTo("kN");
      assertThat(recording.channels())
          .filteredOn(c -> c.role() == Role.OTHER)
          .extracting(Channel::name)
          .containsExactly("list", "struct", "label");
      assertThat(Loaded.channel(recording, "__index_level_0__").channel.role())
          .isEqualTo(Role.COUNTER);
      assertThat(recording.notes()).hasSize(2).allMatch(note -> note.contains("is left out"));
    }
  }

  @ParameterizedTest
  @CsvSource({"s, 1", "ms, 1e3", "us, 1e6", "ns, 1e9"})
  void readsTimesOfEveryUnit(String unit, double perSecond) throws IOException {
    for (String kind : List.of("stamp ", "duration ", "clock ")) {
      ReadOptions options = ReadOptions.builder().time(kind + unit).build();
      try (Recording recording = PeerFiles.open(PeerFiles.path("times.parquet"), options)) {
        double[] times = Loaded.channel(recording, "load").times;
        assertThat(times[3] - times[0])
            .as(kind)
            .isCloseTo(4 / perSecond, within(1e-12 / perSecond));
        assertThat(recording.channels()).filteredOn(c -> c.role() == Role.DATA).hasSize(1);
      }
    }
  }

  @Test
  void readsDatesAndTheStampsOfOldSpark() throws IOException {
    assertThat(PeerFiles.readAll(PeerFiles.path("times.parquet")).get("date"))
        .containsExactly(0, 86_400, 172_800, 345_600);
    try (Recording recording = PeerFiles.open("int96.parquet")) {
      assertThat(Loaded.channel(recording, "load").times).containsExactly(1e-9, 2e-9, 3e-9, 5e-9);
      List<Instant> origins = new ArrayList<>();
      recording.read(recording.channels(), block -> origins.add(block.origin().orElseThrow()));
      assertThat(origins).containsExactly(Instant.ofEpochSecond(1_700_000_000));
    }
  }

  @Test
  void readsIntervalsWithoutMonths() {
    ColumnSchema column =
        new ColumnSchema(
            null,
            PhysicalType.FIXED_LEN_BYTE_ARRAY,
            null,
            12,
            0,
            0,
            0,
            new LogicalType.IntervalType());
    byte[][] stored = {
      {0, 0, 0, 0, 2, 0, 0, 0, (byte) 250, 0, 0, 0}, {1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}
    };
    assertThat(PageValues.of(column, 0).numbers(new Page.ByteArrayPage(stored, null, null, 0, 2)))
        .isEqualTo(new double[] {172_800.25, Double.NaN});
  }

  @Test
  void readsTheOldLz4CodecWithAndWithoutFrames() throws IOException {
    byte[] page = "a page, a page, a page, a page".getBytes(StandardCharsets.US_ASCII);
    byte[] bare = LZ4Factory.safeInstance().fastCompressor().compress(page);
    byte[] framed =
        ByteBuffer.allocate(8 + bare.length)
            .putInt(page.length)
            .putInt(bare.length)
            .put(bare)
            .array();
    try (Source source = Source.of(PeerFiles.path("lz4.parquet"))) {
      Decompressor codec = new Codecs(source).getDecompressor(CompressionCodec.LZ4);
      assertThat(codec.decompress(ByteBuffer.wrap(bare), page.length)).isEqualTo(page);
      assertThat(codec.decompress(ByteBuffer.wrap(framed), page.length)).isEqualTo(page);
    }
  }

  @Test
  void namesWhatItCannotRead() throws IOException {
    PeerFiles.assertRefused(PeerFiles.path("brotli.parquet"), "BROTLI", "Snappy");
    Path file = folder.resolve("a.parquet");
    byte[] bytes = PeerFiles.bytes("pages2.parquet");
    PeerFiles.assertRefused(
        Files.write(file, Arrays.copyOf(bytes, 900)), "cut off at byte 900", "footer");
    bytes[50] ^= 1;
    PeerFiles.assertRefused(Files.write(file, bytes), "byte 4, column a", "CRC");
    bytes[3] = 'E';
    PeerFiles.assertRefused(Files.write(file, bytes), "encrypted");
  }

  @ParameterizedTest
  @CsvSource({
    "D, 86400, 2024-06-01T00:00",
    "2h, 7200, 2024-06-01T12:00",
    "s, 1, 2024-06-01T12:00",
    "5ms, 0.005, 2024-06-01T12:00"
  })
  void pandasPeriodsAreWallClockTimes(String column, double step, LocalDateTime first)
      throws IOException {
    ReadOptions options = ReadOptions.builder().time(column).build();
    try (Recording recording = PeerFiles.open(PeerFiles.path("pandas.parquet"), options)) {
      Loaded load = Loaded.channel(recording, "load");
      assertThat(load.step()).isCloseTo(step, within(1e-12));
      assertThat(load.channel.firstDate()).hasValue(first);
      assertThat(load.channel.zoneOffset()).isEmpty();
    }
  }

  @Test
  void noIndexOrPeriodOfPandasIsALoad() throws IOException {
    ReadOptions options = ReadOptions.builder().time("zoned").build();
    try (Recording recording = PeerFiles.open(PeerFiles.path("pandas.parquet"), options)) {
      assertThat(recording.channels())
          .filteredOn(c -> c.role() == Role.DATA)
          .extracting(Channel::name)
          .containsExactly("load");
      assertThat(String.join("\n", recording.notes()))
          .contains("frequency M", "prüfling is the index", "__index_level_1__ is the index");
      Channel load = Loaded.channel(recording, "load").channel;
      assertThat(load.firstDate()).hasValue(LocalDateTime.of(2024, 6, 1, 10, 0));
      assertThat(load.zoneOffset()).hasValue(ZoneOffset.UTC);
    }
  }
}
