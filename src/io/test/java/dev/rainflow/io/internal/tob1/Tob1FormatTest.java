package dev.rainflow.io.internal.tob1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.io.Channel;
import dev.rainflow.io.internal.binary.Bytes;
import dev.rainflow.io.internal.binary.FormatTestBase;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class Tob1FormatTest extends FormatTestBase {
  /** 2024-01-01, which is 34 years with 8 leap days after 1990 began. */
  private static final int NEW_YEAR = (34 * 365 + 8) * 86_400;

  Tob1FormatTest() {
    super(new Tob1Format());
  }

  static Bytes header(String names, String units, String types) {
    Bytes bytes = new Bytes();
    for (String line : List.of("TOB1,mast,CR1000X", names, units, "Smp", types)) {
      bytes.text('"' + line.replace(",", "\",\"") + "\"\r\n");
    }
    return bytes;
  }

  /** Rows at 4 Hz, with these bits as FP2. */
  static byte[] file(int... fp2) {
    Bytes bytes =
        header(
            "SECONDS,NANOSECONDS,RECORD,state,low,force,ticks",
            "SECONDS,NANOSECONDS,RN,,mV,kN,",
            "ULONG,ULONG,ULONG,ASCII(3),FP2,IEEE4,LONG");
    for (int i = 0; i < fp2.length; i++) {
      bytes.i32(NEW_YEAR + i / 4, i % 4 * 250_000_000, i).text("ok\0");
      bytes.raw(new Bytes(ByteOrder.BIG_ENDIAN).i16(fp2[i]).toArray());
      bytes.f32(1.5 * i).i32(i == 1 ? Integer.MIN_VALUE : -i);
    }
    return bytes.toArray();
  }

  @Test
  void readsValuesMarksAndWallClockStamps() throws IOException {
    Path file = write("a.dat", file(0x64d2, 0xa4d2, 0x9ffe, 0x1fff, 0x9fff, 7));
    double nan = Double.NaN;
    assertThat(load(file, "low").values).containsExactly(1.234, -123.4, nan, nan, nan, 7);
    assertThat(load(file, "ticks").values).containsExactly(0, nan, -2, -3, -4, -5);
    Loaded force = load(file, "force");
    assertThat(force.values).containsExactly(0, 1.5, 3, 4.5, 6, 7.5);
    assertThat(force.times).containsExactly(0, 0.25, 0.5, 0.75, 1, 1.25);
    assertThat(force.channel.unit()).isEqualTo("kN");
    assertThat(force.channel.firstDate()).contains(LocalDateTime.of(2024, 1, 1, 0, 0));
    assertThat(force.channel.zoneOffset()).isEmpty();
    assertThat(channels(file).subList(0, 3))
        .extracting(Channel::role)
        .containsExactly(Channel.Role.TIME, Channel.Role.COUNTER, Channel.Role.OTHER);
  }

  @Test
  void readsPastABlockAndWithoutStamps() throws IOException {
    Loaded force = load(write("a.dat", file(new int[40_000])), "force");
    assertThat(force.values).hasSize(40_000).endsWith(1.5 * 39_999);
    assertThat(force.times).endsWith(39_999 / 4.0);
    Path bare = write("b.dat", header("a,b", "V,V", "UINT2,IEEE8").text("\1\2").f64(7).toArray());
    assertThat(load(bare, "a").values).containsExactly(258);
    assertThat(load(bare, "b").values).containsExactly(7);
  }

  @Test
  void anOverrangeMarkIsNoted() throws IOException {
    assertThat(notes(write("a.dat", file(1, 2, 0x8000 + 7999, 3)), DEFAULTS))
        .anyMatch(note -> note.contains("row 3: -7999 in low"));
  }

  @Test
  void refusesWhatIsCutOffJoinedOrUnknown() throws IOException {
    byte[] whole = file(1, 2, 3);
    Path cut = write("a.dat", Bytes.withoutLast(1, whole));
    assertRefused(cut, "cut off", "2 of 3 rows");
    assertThat(load(cut, "low", ALLOW_CUT).values).containsExactly(1, 2);
    assertRefused(write("b.dat", Arrays.copyOf(whole, 40)), "cut off in line 2");
    assertRefused(write("c.dat", header("a", "V", "FP9").toArray()), "FP9");
    Bytes joined = new Bytes().raw(whole).raw(Arrays.copyOf(whole, 25));
    assertRefused(write("d.dat", joined.toArray()), "row 4", "second file");
    whole[whole.length - 25 + 7] = 0x7f;
    assertRefused(write("e.dat", whole), "row 3", "no valid time stamp");
  }
}
