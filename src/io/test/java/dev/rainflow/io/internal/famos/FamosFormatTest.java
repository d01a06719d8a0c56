package dev.rainflow.io.internal.famos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rainflow.io.internal.binary.Bytes;
import dev.rainflow.io.internal.binary.FormatTestBase;
import dev.rainflow.io.testing.Loaded;
import dev.rainflow.testing.PlainCounter;
import dev.rainflow.testing.Shared;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamosFormatTest extends FormatTestBase {
  static final String[] EVEN = {
    "CG,1,1,1",
    "CD,0.5,1,1,s,0,0,0",
    "NT,1,3,2024,6,30,0",
    "CC,1,1",
    "CP,1,2,4,16,0,0,1,0",
    "Cb,1,0,1,1,0,8,0,8,1,2,60,",
    "CR,1,0.5,10,1,2,\"kN\"",
    "CN,0,0,0,3,a,b,0,"
  };

  FamosFormatTest() {
    super(new FamosFormat());
  }

  /** Each key is its name and its fields. The data are the shorts 2, -4, 7, 8, 0, 0, 3, 0, 1. */
  static byte[] file(String... keys) {
    Bytes bytes = new Bytes().text("|CF,2,1,1;");
    for (String key : keys) {
      bytes.text(
          "|" + key.substring(0, 2) + ",1," + (key.length() - 3) + key.substring(2) + ";\r\n");
    }
    return bytes.text("|CS,1,22,1,").i16(2, -4, 7, 8, 0, 0, 3, 0, 1, 0).text(";").toArray();
  }

  /** Replaces the key of the same name, or else adds it. */
  private Path with(String key) throws IOException {
    Map<String, String> keys = new LinkedHashMap<>();
    Stream.concat(Stream.of(EVEN), Stream.of(key)).forEach(k -> keys.put(k.substring(0, 2), k));
    return write("a.dat", file(keys.values().toArray(String[]::new)));
  }

  @Test
  void realFilesGiveTheirCheckValues() throws IOException {
    Loaded vacuum = load(Shared.file("inputs/formats/sampleA.raw"), "pressure_Vacuum");
    assertThat(vacuum.values).hasSize(2402);
    assertThat(vacuum.channel.unit()).isEqualTo("mbar");
    assertThat(PlainCounter.damageEquivalentLoad(vacuum.values, 4, 1))
        .isCloseTo(80.30611140509943, within(1e-9));
    Loaded torque = load(Shared.file("inputs/formats/BusTrip.dat"), "Drehmoment");
    assertThat(torque.values).hasSize(87_856 / 4);
    assertThat(torque.step()).isCloseTo(0.1, within(1e-12));
  }

  @Test
  void scalesAndDatesAChannel() throws IOException {
    Loaded loaded = load(write("a.dat", file(EVEN)), "a,b");
    assertThat(loaded.values).containsExactly(11, 8, 13.5, 14);
    assertThat(loaded.times).containsExactly(2, 2.5, 3, 3.5);
    assertThat(loaded.channel.unit()).isEqualTo("kN");
    assertThat(loaded.channel.firstDate()).contains(LocalDateTime.of(2024, 3, 1, 6, 31, 2));
    assertThat(loaded.channel.zoneOffset()).isEmpty();
  }

  @Test
  void followsThePacking() throws IOException {
    assertThat(load(with("CR,0,0.5,10,1,0,"), "1").values).containsExactly(2, -4, 7, 8);
    assertThat(load(with("CP,1,2,4,16,0,2,1,2"), "1").values).containsExactly(8, 14);
    assertThat(load(with("CP,1,2,4,16,3,0,1,0"), "1").values).containsExactly(10, 8, 12, 14);
    byte[] bits = file(EVEN[0], "CC,1,2", "CP,1,2,11,16,0,0,1,0", EVEN[5], "CN,0,0,2,1,b,0,");
    assertThat(load(write("b.dat", bits), "b").values).containsExactly(1, 0, 1, 0);
  }

  @Test
  void readsTimesOfSixBytes() throws IOException {
    byte[] bytes =
        file(
            "CG,2,2,2",
            "CD,1,1,0,,2,0,0",
            "CC,1,1",
            EVEN[4],
            "Cb,1,0,1,1,0,4,0,4,1,0,0,",
            EVEN[7],
            "CC,2,1",
            "CP,2,6,13,48,0,0,1,0",
            "Cb,1,0,2,1,6,12,0,12,1,0,0,",
            "CR,1,0.5,0,1,1,s");
    Loaded loaded = load(write("a.dat", bytes), "a,b");
    assertThat(loaded.values).containsExactly(2, -4);
    assertThat(loaded.times).containsExactly(4, (0x1p32 + 3) / 2);
    assertThat(notes(write("a.dat", bytes), DEFAULTS))
        .singleElement()
        .asString()
        .contains("reduction");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Cv,1,0,1,0,2|events",
        "Cb,2,0,1,1,0,4,0,4,1,0,0,,1,1,4,4,0,4,1,0,9,|events",
        "Cb,1,0,1,1,0,8,2,8,1,0,0,|ring buffer",
        "Cb,1,0,1,1,16,8,0,8,1,0,0,|does not fit",
        "CG,2,4,2|complex",
        "CD,1,1,2,Hz,0,0,0|frequency",
        "CD,1,1,1,s,2,0,0|reduction",
        "CZ,1,1,0,1,0,,2|segments",
        "CP,1,2,9,16,0,0,1,0|number format 9",
        "CK,1,0|without closing",
        "Ca,1|key Ca"
      })
  void namesWhatItCannotRead(String key, String words) throws IOException {
    assertRefused(with(key), words);
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() throws IOException {
    byte[] whole = file(EVEN);
    for (int lost = 1; lost < whole.length - 30; lost++) {
      assertRefused(write("a.dat", Bytes.withoutLast(lost, whole)), "cut off");
    }
    assertThat(load(write("a.dat", Bytes.withoutLast(16, whole)), "1", ALLOW_CUT).values)
        .containsExactly(11, 8);
  }
}
