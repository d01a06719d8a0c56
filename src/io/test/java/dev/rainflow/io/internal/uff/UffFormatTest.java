package dev.rainflow.io.internal.uff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rainflow.io.internal.binary.Bytes;
import dev.rainflow.io.internal.binary.FormatTestBase;
import dev.rainflow.io.testing.Loaded;
import dev.rainflow.testing.PlainCounter;
import dev.rainflow.testing.Shared;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UffFormatTest extends FormatTestBase {
  private static final String END = "    -1\n";

  UffFormatTest() {
    super(new UffFormat());
  }

  /** The form has the ordinate's type, the count and the spacing. The step is 2 ms. */
  static String header(String number, String title, int type, int axis, int... form) {
    String labels = "%10d    0    0    0 %-20s %-20s\n";
    return String.format(
        Locale.ROOT,
        """
            -1
            %s
        %s
        NONE
        NONE
        NONE
        NONE
        %5d         0    0         0 frame             12  -3 NONE               0   0
        %10d%10d%10d  1.00000E+00  2.00000E+00  0.00000E+00
        %s%s%s%s\
        """,
        number,
        title,
        type,
        form[0],
        form[1],
        form[2],
        String.format(Locale.ROOT, labels, axis, "x", axis == 17 ? "ms" : "NONE"),
        String.format(Locale.ROOT, labels, 13, "force", "kN"),
        String.format(Locale.ROOT, labels, 0, "NONE", "NONE"),
        String.format(Locale.ROOT, labels, 0, "NONE", "NONE"));
  }

  static String text(String title) {
    return header("58", title, 1, 17, 2, 3, 1) + "-1.00000E+000-2.50000E+000 3.00000E+000\n" + END;
  }

  /** Big-endian doubles at uneven times, which are floats. */
  static byte[] binary() {
    return new Bytes(ByteOrder.BIG_ENDIAN)
        .text(header("58b     2     2          11          36", "b", 1, 17, 4, 3, 0))
        .f32(0)
        .f64(7)
        .f32(500)
        .f64(-8)
        .f32(2000)
        .f64(9)
        .text(END)
        .toArray();
  }

  @Test
  void realFilesGiveTheirCheckValues() throws IOException {
    Loaded gauge =
        load(Shared.projectRoot().resolve("src/io/test/resources/faults/function.uff"), "gauge 1");
    assertThat(gauge.values).hasSize(600);
    assertThat(gauge.channel.unit()).isEqualTo("um/m");
    assertThat(gauge.step()).isCloseTo(0.01, within(1e-15));
    assertThat(PlainCounter.damageEquivalentLoad(gauge.values, 4, 1))
        .isCloseTo(222.6569842, within(1e-7));
    double[] sound = load(Shared.file("inputs/formats/microphone.uff"), "1").values;
    assertThat(sound).hasSize(79_292);
    assertThat(PlainCounter.damageEquivalentLoad(sound, 4, 1))
        .isCloseTo(0.4799371228930771, within(1e-12));
  }

  @Test
  void readsTextAndBinaryAmongOtherDatasets() throws IOException {
    Bytes bytes = new Bytes().text(END + "   164\n         1SI\n        -1\n" + END);
    bytes.text(text("NONE")).raw(binary());
    bytes.text(header("58", "u", 1, 17, 4, 2, 0) + "0.0 1.5D+00\n250 -4 0 0\n" + END);
    Path file = write("a.uff", bytes.toArray());
    Loaded even = load(file, "frame 12 -Z");
    assertThat(even.values).containsExactly(-1, -2.5, 3);
    assertThat(even.times).containsExactly(new double[] {0.001, 0.003, 0.005}, within(1e-15));
    assertThat(load(file, "b").values).containsExactly(7, -8, 9);
    assertThat(load(file, "b").times).containsExactly(0, 0.5, 2);
    assertThat(load(file, "u").values).containsExactly(1.5, -4);
    assertThat(load(file, "u").times).containsExactly(0, 0.25);
  }

  @ParameterizedTest
  @CsvSource({"0, 18, 2, frequency", "1, 17, 5, complex", "7, 17, 2, function type is 7"})
  void namesWhatIsNoTimeSeries(int type, int axis, int ordinate, String words) throws IOException {
    String other = header("58", "other", type, axis, ordinate, 2, 1) + " 1 2\n" + END;
    assertRefused(write("a.uff", other), "other", words);
    assertThat(notes(write("b.uff", other + text("a")), DEFAULTS))
        .singleElement()
        .asString()
        .contains(words);
  }

  @Test
  void refusesValuesThatContradictTheHeader() throws IOException {
    String header = header("58", "a", 1, 17, 2, 3, 1);
    assertRefused(write("a.uff", header + " 1 2\n" + END), "2 of its 3");
    assertRefused(write("b.uff", header + " 1 2 3\n 4\n" + END), "does not end");
    assertRefused(write("c.uff", header + " 1 2 3 4\n" + END), "does not end");
    assertRefused(write("d.uff", header + " 1 x 3\n" + END), "'x'");
    String vax = header("58b     1     1          11           4", "a", 1, 17, 2, 1, 1);
    assertRefused(write("e.uff", vax + "abcd" + END), "IEEE");
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() throws IOException {
    for (byte[] whole : List.of(binary(), new Bytes().text(text("a")).toArray())) {
      for (int lost = 2; lost < whole.length - 30; lost += 3) {
        assertRefused(write("a.uff", Bytes.withoutLast(lost, whole)), "cut off");
      }
    }
    assertThat(load(write("a.uff", Bytes.withoutLast(9, binary())), "b", ALLOW_CUT).values)
        .containsExactly(7, -8);
  }
}
