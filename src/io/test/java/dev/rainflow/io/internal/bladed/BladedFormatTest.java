package dev.rainflow.io.internal.bladed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.Bytes;
import dev.rainflow.io.internal.binary.FormatTestBase;
import dev.rainflow.io.testing.ExpectedLoads;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BladedFormatTest extends FormatTestBase {
  private static final String FLOATS = BladedFiles.header("D", "R*4", BladedFiles.POSITIONS);

  BladedFormatTest() {
    super(new BladedFormat());
  }

  @Test
  void givesTheExpectedLoadsAndClaimsOnlyItsOwnFiles() throws IOException {
    ExpectedLoads.check("bladed/.*", format);
    assertClaimsOnly("bladed/.*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"R*4", "R*8", "I*4"})
  void eitherFileOpensThePair(String type) throws IOException {
    Path header = write("50%.%101", BladedFiles.header("D", type, BladedFiles.POSITIONS));
    Path data = write("50%.$101", BladedFiles.data(type));
    assertThat(load(header, "Fx @ 0.00").values).containsExactly(2, 6);
    Loaded moment = load(data, "Blade's Mx @ 20.50");
    assertThat(moment.values).containsExactly(3, 7);
    assertThat(moment.times).containsExactly(10, 10.5);
    assertThat(moment.channel.unit()).isEqualTo("FL");
    assertThat(format.headerOf(data)).hasValue(header);
    assertThat(format.headerOf(header)).isEmpty();
  }

  @Test
  void textHasALinePerStation() throws IOException {
    write("a.$41", BladedFiles.TEXT);
    Path header = write("a.%41", BladedFiles.header("S", "n/a", BladedFiles.POSITIONS));
    assertThat(load(header, "Fx @ 20.50").values).containsExactly(4, 8);
  }

  @Test
  void stationsAreLabelledEvenlySpacedOrNumbered() throws IOException {
    assertThat(lastName("AXIMETH 1\nAXITICK 'Mbr 1 End 1'\n'Mbr 1 End 2'\n"))
        .isEqualTo("Fx @ Mbr 1 End 2");
    assertThat(lastName("AXIMETH 2\nMIN 1\nSTEP 1.5\n")).isEqualTo("Fx @ 2.5");
    assertThat(lastName("")).isEqualTo("Fx @ #2");
  }

  @Test
  void aStepThatIsCutOffIsNotTakenForALongerOne() throws IOException {
    assertRefused(pair(FLOATS.substring(0, FLOATS.indexOf("1\nNVARS"))), "cut off", "STEP");
  }

  @Test
  void timesMayBeListed() throws IOException {
    Path header = pair(FLOATS.replace("MIN \t1.0E+001\nSTEP\t5.0E-001", "AXIVAL 3 5"));
    assertThat(load(header, "1").times).containsExactly(3, 5);
  }

  @Test
  void otherResultsAreNoRecordings() throws IOException {
    Path header = pair(FLOATS.replace("'Time'", "'Wind speed'"));
    assertThatThrownBy(() -> channels(header))
        .hasMessageContaining("Wind speed")
        .isInstanceOfSatisfying(
            RecordingException.class, e -> assertThat(e.isUnrecognised()).isTrue());
    assertRefused(write("a.$PJ", "<project/>"), "not a recording");
  }

  @Test
  void aMissingPartnerIsNamed() throws IOException {
    assertRefused(write("a.%41", FLOATS), "a.$41 is missing");
    assertRefused(write("b.$41", new byte[8]), "b.%41 is missing");
  }

  @Test
  void dataOfAnotherSizeAreReported() throws IOException {
    Path header = pair(FLOATS);
    write("a.$41", Bytes.withoutLast(1, BladedFiles.data("R*4")));
    assertRefused(header, "byte 31 of a.$41", "1 of 2 rows");
    assertThat(load(header, "4", ALLOW_CUT).values).containsExactly(4);
    write("a.$41", new byte[48]);
    assertThat(notes(header, DEFAULTS)).singleElement().asString().contains("16 bytes");
  }

  @Test
  void aBadHeaderNamesItsLine() throws IOException {
    assertRefused(pair(FLOATS.replace("R*4", "C*8")), "line 5", "C*8");
    assertRefused(pair(FLOATS.replace("  Fx\n", "")), "line 9", "VARIAB has 1 values");
    assertRefused(pair(FLOATS.replace("2\t2\t2", "2\t999999\t2")), "line 7", "100000");
    assertRefused(pair(FLOATS.replace("NVARS", "VARSCALE 1 2\nNVARS")), "VARSCALE 2");
  }

  private String lastName(String stations) throws IOException {
    return channels(pair(BladedFiles.header("D", "R*4", stations))).getLast().name();
  }

  private Path pair(String header) throws IOException {
    write("a.$41", BladedFiles.data("R*4"));
    return write("a.%41", header);
  }
}
