package dev.rainflow.io.internal.dac;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.io.internal.binary.FormatTestBase;
import dev.rainflow.io.testing.ExpectedLoads;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DacFormatTest extends FormatTestBase {
  DacFormatTest() {
    super(new DacFormat());
  }

  @Test
  void givesTheExpectedLoadsAndClaimsOnlyItsOwnFiles() throws IOException {
    ExpectedLoads.check("dac/.*", format);
    assertClaimsOnly("dac/.*");
  }

  @Test
  void readsEitherByteOrderUpToTheCount() throws IOException {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      Loaded force = load(write("a.001", DacFiles.of(order, 1, 3, "Seconds")), "Wheel force");
      assertThat(force.values).containsExactly(1, -2, 3.5);
      assertThat(force.times[0]).isEqualTo(2);
      assertThat(force.channel.step()).hasValue(0.00125);
      assertThat(force.channel.unit()).isEqualTo("kilonewton-metre/rad");
    }
  }

  @Test
  void theIntegerCountOfNewerFilesWins() throws IOException {
    assertThat(load(write("a.dac", DacFiles.of(ByteOrder.BIG_ENDIAN, 2, 4, "s")), "1").values)
        .hasSize(3);
  }

  @Test
  void anotherAxisIsNotTakenForTime() throws IOException {
    Path file = write("a.dac", DacFiles.of(ByteOrder.BIG_ENDIAN, 2, 3, "Hz"));
    assertThat(channels(file).getFirst().hasTime()).isFalse();
    assertThat(notes(file, DEFAULTS)).singleElement().asString().contains("'Hz'");
  }

  @Test
  void damageIsNamed() throws IOException {
    Path cut = write("a.dac", Arrays.copyOf(DacFiles.of(ByteOrder.BIG_ENDIAN, 2, 3, "s"), 522));
    assertRefused(cut, "byte 522", "2 of 3 rows");
    assertThat(load(cut, "1", ALLOW_CUT).values).containsExactly(1, -2);
    assertRefused(write("b.dac", "1.5\n".repeat(200)), "not an nCode DAC file");
    assertRefused(
        write("c.dac", DacFiles.of(ByteOrder.BIG_ENDIAN, 1, -3, "s")), "number of samples");
  }

  @Test
  void anAxisInAnotherUnitOfTimeIsConverted() throws IOException {
    Path file = write("a.dac", DacFiles.of(ByteOrder.BIG_ENDIAN, 2, 3, "MIN"));
    assertThat(load(file, "1").times).containsExactly(120, 120 + 0.075, 120 + 0.15);
  }
}
