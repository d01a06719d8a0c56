package dev.rainflow.io.internal.openfast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.io.Channel;
import dev.rainflow.io.internal.binary.Bytes;
import dev.rainflow.io.internal.binary.FormatTestBase;
import dev.rainflow.io.testing.ExpectedLoads;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenFastBinaryFormatTest extends FormatTestBase {
  private static final String SHARED = "openfast/.*\\.outb";

  OpenFastBinaryFormatTest() {
    super(new OpenFastBinaryFormat());
  }

  @Test
  void givesTheExpectedLoads() throws IOException {
    ExpectedLoads.check(SHARED, format);
  }

  @Test
  void claimsOnlyItsOwnFiles() throws IOException {
    assertClaimsOnly(SHARED);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void readsEveryIdUnderAnyName(int id) throws IOException {
    Path file = write("run.bak", OutbFiles.withId(id));
    Loaded load = load(file, "Load");
    assertThat(load.values).containsExactly(1, -2, 3.5);
    assertThat(load.times).containsExactly(1, 1.5, 2);
    assertThat(load.channel.unit()).isEqualTo("kN·m");
    assertThat(load(file, "Idle").values).containsExactly(0, 0, 0);
    Loaded time = load(file, "1");
    assertThat(time.channel.role()).isEqualTo(Channel.Role.TIME);
    assertThat(time.values).containsExactly(1, 1.5, 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aCutOffFileSaysHowMuchIsLeft(int id) throws IOException {
    Path file = write("run.outb", Bytes.withoutLast(1, OutbFiles.withId(id)));
    assertRefused(file, "cut off", "2 of 3 rows");
    assertThat(load(file, "Load", ALLOW_CUT).values).containsExactly(1, -2);
  }

  @Test
  void bytesAfterTheLastRowAreIgnored() throws IOException {
    byte[] bytes = new Bytes().raw(OutbFiles.withId(2)).i16(9, 9, 9).toArray();
    assertThat(load(write("run.outb", bytes), "Load").values).containsExactly(1, -2, 3.5);
  }

  @Test
  void aDamagedHeaderIsNamed() throws IOException {
    assertRefused(write("a.outb", OutbFiles.withId(5)), "a.outb", "file id");
    assertRefused(write("b.outb", Arrays.copyOf(OutbFiles.withId(2), 60)), "list of names");
    assertRefused(write("c.outb", new Bytes().i16(2).i32(1 << 30, 1, 0).toArray()), "limit");
    assertRefused(write("d.outb", new byte[0]), "0 bytes");
  }

  @Test
  void onlyALeapToTheGreatestIntegerIsTakenForNan() throws IOException {
    int top = Short.MAX_VALUE;
    assertThat(notes(endingIn(top, 5, 9, 20), DEFAULTS))
        .singleElement()
        .asString()
        .contains("'Load'", "sample 3 ", "NaN");
    assertThat(notes(endingIn(top, top - 250, top - 150, top - 50), DEFAULTS))
        .as("saturation")
        .isEmpty();
    assertThat(notes(endingIn(top, 0, 0, 0), DEFAULTS)).as("a switch").isEmpty();
    assertThat(notes(endingIn(30_000, 5, 9, 20), DEFAULTS)).as("another value").isEmpty();
  }

  /** The end is longer than the blocks in which it is searched. */
  private Path endingIn(int last, int... first) throws IOException {
    int[] end = new int[70_000];
    Arrays.fill(end, last);
    Bytes bytes = new Bytes().i16(2).i32(1, first.length + end.length).f64(0, 1).f32(1, 0).i32(0);
    return write(
        "a.outb", bytes.padded(10, "Time", "Load", "(S)", "(kN)").i16(first).i16(end).toArray());
  }
}
