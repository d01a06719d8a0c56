package dev.rainflow.io.internal.mdf;

import static dev.rainflow.io.internal.mdf.MdfFile.UNSIGNED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.io.Channel;
import dev.rainflow.io.Recording;
import dev.rainflow.io.testing.ExpectedLoads;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MdfChannelTest {
  private final MdfFile file = new MdfFile();

  @TempDir Path folder;

  @Test
  void realFilesGiveTheExpectedLoads() throws IOException {
    ExpectedLoads.check("mdf4/.*", new MdfFormat());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 16, 01fe, 65025",
    "1, 0, 16, 01fe, 510",
    "2, 0, 16, 01fe, -511",
    "3, 0, 16, fe01, -511",
    "0, 7, 1, 80, 1",
    "0, 4, 8, 5fea, 165",
    "2, 4, 8, 5fea, -91",
    "1, 4, 8, ea5f, 165",
    "3, 2, 12, e003, -2048",
    "2, 0, 24, feffff, -2",
    "0, 4, 60, f000000000000080, 576460752303423503",
    "1, 0, 64, 8000000000000000, 9223372036854775808",
    "4, 0, 16, 00be, -1.5",
    "5, 0, 32, 3fc00000, 1.5",
    "4, 4, 32, 0f0000fcf3, 1.5",
    "5, 0, 64, 3ff8000000000000, 1.5"
  })
  void fieldsOfAnyWidthAndOrderAreRead(int type, int bit, int bits, String bytes, double expected)
      throws IOException {
    file.sorted("ff" + bytes, 1 + bytes.length() / 2, file.channel("a", type, 1, bit, bits));
    assertThat(file.load(folder, "a").values).containsExactly(expected);
  }

  @Test
  void invalidSamplesAreMissing() throws IOException {
    long byBit = file.flagged(file.byteChannel("a", 0), 2, 9);
    long always = file.flagged(file.byteChannel("b", 0), 1, 0);
    long never = file.flagged(file.byteChannel("c", 0), 0, 9);
    long group = file.group(0, 3, 1, 2, byBit, always, never);
    file.dataGroup(0, file.data("07fffd 030002 050000"), group);
    assertThat(file.load(folder, "a").values).containsExactly(7, Double.NaN, 5);
    assertThat(file.load(folder, "b").values).containsOnly(Double.NaN);
    assertThat(file.load(folder, "c").values).containsExactly(7, 3, 5);
    try (Recording recording = file.open(folder)) {
      List<String> reasons = new ArrayList<>();
      recording.read(recording.channels(), block -> reasons.add(block.whyMissing(0, 1)));
      assertThat(reasons).containsExactly("the sample is marked invalid");
    }
  }

  @Test
  void timeIsTheMasterAfterItsConversion() throws IOException {
    long master = file.converted(file.ofKind(file.byteChannel("t", 1), 2, 1), file.linear(10, 0.5));
    file.sorted("0700 0301 0505", 2, file.byteChannel("a", 0), master);
    assertThat(file.load(folder, "a").times).containsExactly(10, 10.5, 12.5);
    try (Recording recording = file.open(folder)) {
      List<Instant> origins = new ArrayList<>();
      recording.read(recording.channels(), block -> origins.add(block.origin().orElseThrow()));
      assertThat(origins).containsExactly(Instant.parse("2020-01-01T00:00:00Z"));
    }
  }

  @ParameterizedTest
  @CsvSource({"sec, 2", "-, 2", "msec, 0.002", "Minutes, 120"})
  void theMastersUnitCountsIfItIsOneOfTime(String unit, double second) throws IOException {
    long master = file.link(file.ofKind(file.byteChannel("t", 1), 2, 1), 6, file.text(unit));
    file.sorted("0700 0302", 2, file.byteChannel("a", 0), master);
    assertThat(file.load(folder, "a").times).containsExactly(0, second);
  }

  @Test
  void virtualChannelsCountTheRecords() throws IOException {
    long master = file.ofKind(file.channel("t", UNSIGNED, 0, 0, 0), 3, 1);
    long ramp = file.ofKind(file.channel("ramp", UNSIGNED, 0, 0, 0), 6, 0);
    file.converted(master, file.linear(2, 0.25));
    file.sorted("00".repeat(20_000), 1, master, file.converted(ramp, file.linear(0, -3)));
    Loaded loaded = file.load(folder, "ramp");
    assertThat(loaded.channel.step()).hasValue(0.25);
    assertThat(loaded.times).startsWith(2, 2.25);
    assertThat(loaded.values).startsWith(0, -3).endsWith(-3 * 19_999);
  }

  @ParameterizedTest
  @CsvSource({"2, angle", "3, distance", "4, index"})
  void otherMastersGiveNoTimeAndAreNoLoads(int sync, String axis) throws IOException {
    file.sorted(
        "0007 0203", 2, file.ofKind(file.byteChannel("x", 0), 2, sync), file.byteChannel("a", 1));
    assertThat(file.load(folder, "a").channel.hasTime()).isFalse();
    Channel master = file.load(folder, "x").channel;
    assertThat(master.role()).isEqualTo(Channel.Role.COUNTER);
    assertThat(master.description()).contains(axis);
  }

  @Test
  void membersOfStructuresAreChannelsThatShareTheirValidity() throws IOException {
    long inner = file.link(file.channel("inner", 10, 1, 0, 8), 1, file.byteChannel("y", 1));
    long outer = file.flagged(file.channel("outer", 10, 0, 0, 16), 2, 0);
    file.link(outer, 1, file.chain(file.byteChannel("x", 0), inner));
    file.dataGroup(0, file.data("070900 030101"), file.group(0, 2, 2, 1, outer));
    try (Recording recording = file.open(folder)) {
      assertThat(recording.channels())
          .map(Channel::name)
          .containsExactly("outer", "x", "inner", "y");
      assertThat(Loaded.channel(recording, "y").values).containsExactly(9, Double.NaN);
      assertThat(recording.notes()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "kN, kN",
    "'', V",
    "<CNunit><TX>&#181;m/m &amp; &#x3a9;</TX></CNunit>, µm/m & Ω",
    "<CNunit><TX><![CDATA[a<b]]></TX></CNunit>, a<b",
    "<CNunit><TX/></CNunit>, V"
  })
  void theUnitIsTheChannelsOrElseItsConversions(String stored, String expected) throws IOException {
    long channel = file.link(file.byteChannel("a", 0), 6, file.text(stored));
    file.sorted("07", 1, file.converted(channel, file.link(file.linear(0, 2), 1, file.text("V"))));
    assertThat(file.load(folder, "a").channel.unit()).isEqualTo(expected);
  }

  @Test
  void whatIsNotSupportedIsNamedAndTheRestIsRead() throws IOException {
    file.sorted(
        "07",
        1,
        file.link(file.byteChannel("map", 0), 1, file.block("CA", new byte[24], 0)),
        file.byteChannel("beyond", 1),
        file.channel("wide", MdfFile.FLOAT, 0, 0, 80),
        file.channel("z", 15, 0, 0, 64),
        file.ofKind(file.byteChannel("blob", 0), 1, 0),
        file.channel("label", 7, 0, 0, 8),
        file.byteChannel("a", 0));
    long frames = file.withFlags(file.group(0, 1, 1, 0, file.byteChannel("CAN_DataFrame", 0)), 6);
    file.dataGroup(0, file.data("00"), frames);
    long column = file.group(0, 1, 1, 0, file.byteChannel("column", 0));
    file.dataGroup(0, file.block("DV", new byte[1]), column);
    try (Recording recording = file.open(folder)) {
      assertThat(recording.channels())
          .filteredOn(channel -> channel.role() != Channel.Role.OTHER)
          .map(Channel::name)
          .containsExactly("a");
      assertThat(String.join("\n", recording.notes()))
          .hasLineCount(7)
          .contains(
              "'column' cannot be read: the column storage of MDF 4.2",
              "'CAN_DataFrame' cannot be read: raw bus frames",
              "'map' cannot be read: arrays",
              "'beyond' cannot be read: the value lies outside the record",
              "'wide' cannot be read: numbers of 80 bits",
              "'z' cannot be read: complex",
              "'blob' cannot be read: data of variable length");
    }
  }
}
