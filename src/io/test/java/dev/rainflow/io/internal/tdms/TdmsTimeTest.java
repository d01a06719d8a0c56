package dev.rainflow.io.internal.tdms;

import static dev.rainflow.io.internal.tdms.TdmsFile.F64;
import static dev.rainflow.io.internal.tdms.TdmsFile.I16;
import static dev.rainflow.io.internal.tdms.TdmsFile.NEW_LIST;
import static dev.rainflow.io.internal.tdms.TdmsFile.NEW_YEAR;
import static dev.rainflow.io.internal.tdms.TdmsFile.STAMP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.io.Recording;
import dev.rainflow.io.testing.Loaded;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TdmsTimeTest {
  @TempDir Path folder;

  @Test
  void eachRateHasItsOwnClockAndShorterChannelsEndEarly() throws IOException {
    TdmsFile file = new TdmsFile().segment(NEW_LIST);
    file.channel("a", I16, 3, "wf_increment", 0.5).channel("b", I16, 2, "wf_increment", 0.5);
    file.channel("c", I16, 2, "wf_increment", 250.0, "wf_xunit_string", "ms");
    file.shorts(5, 1, 7, 8, 2, 9, 3);
    try (Recording recording = file.open(folder)) {
      assertThat(Loaded.channel(recording, "c").times).containsExactly(0, 0.25);
      List<String> ends = new ArrayList<>();
      recording.read(
          recording.channels().subList(0, 2),
          block -> ends.add(block.time(2) + " " + block.values(0)[2] + " " + block.isEmpty(1, 2)));
      assertThat(ends).containsExactly("1.0 7.0 true");
    }
  }

  @Test
  void aWaveformStartsAtItsStampAndOffset() throws IOException {
    TdmsFile file = new TdmsFile().segment(NEW_LIST);
    file.channel("a", I16, 2, "wf_increment", 0.5, "wf_start_offset", 3.0);
    file.withoutData("a", "wf_start_time", new TdmsFile.Moment(NEW_YEAR, 1)).shorts(7, 2);
    try (Recording recording = file.open(folder)) {
      assertThat(Loaded.channel(recording, "a").times).containsExactly(3, 3.5);
      assertThat(origins(recording)).containsExactly(Instant.parse("2020-01-01T00:00:00.25Z"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, TdmsFile.BIG_ENDIAN})
  void aChannelOfStampsIsTheTime(int order) throws IOException {
    TdmsFile file = new TdmsFile().segment(NEW_LIST | order);
    file.channel("a", I16, 2).channel("when", STAMP, 2).shorts(4, 1);
    file.stamp(new TdmsFile.Moment(NEW_YEAR, 2)).stamp(new TdmsFile.Moment(NEW_YEAR + 2, 1));
    try (Recording recording = file.open(folder)) {
      assertThat(Loaded.channel(recording, "a").times).containsExactly(0, 1.75);
      assertThat(origins(recording)).containsExactly(Instant.parse("2020-01-01T00:00:00.5Z"));
    }
  }

  @Test
  void channelsWithoutAStepGoWithTheTimeOfTheirLength() throws IOException {
    TdmsFile file = new TdmsFile().segment(NEW_LIST);
    file.channel("Time", F64, 3).channel("time_ms", F64, 2);
    file.channel("fast", I16, 3).channel("slow", I16, 2).channel("lone", I16, 1);
    file.doubles(0, 0.25, 0.5, 0, 500).shorts(3, 1, 4, 9, 2, 6);
    try (Recording recording = file.open(folder)) {
      assertThat(Loaded.channel(recording, "fast").times).containsExactly(0, 0.25, 0.5);
      assertThat(Loaded.channel(recording, "slow").times).containsExactly(0, 0.5);
      assertThat(Loaded.channel(recording, "lone").channel.hasTime()).isFalse();
      assertThat(recording.assumptions()).anyMatch(text -> text.contains("differ in length"));
    }
  }

  @Test
  void aChannelThatBeganInStepKeepsTheTimeWhenItEndsEarly() throws IOException {
    TdmsFile file = new TdmsFile();
    file.segment(NEW_LIST).channel("Time", F64, 2).channel("a", I16, 2).doubles(1, 3).shorts(7, 2);
    file.segment(NEW_LIST).asBefore("Time").doubles(5, 7);
    try (Recording recording = file.open(folder)) {
      assertThat(Loaded.channel(recording, "a").times).containsExactly(1, 3);
    }
  }

  @Test
  void aTimeChannelOverrulesTheDefaultStepOfOne() throws IOException {
    TdmsFile file = new TdmsFile().segment(NEW_LIST);
    file.channel("Time", F64, 2, "wf_increment", 1.0).channel("a", I16, 2, "wf_increment", 1.0);
    try (Recording recording = file.doubles(0, 0.125).shorts(7, 2).open(folder)) {
      assertThat(Loaded.channel(recording, "a").times).containsExactly(0, 0.125);
    }
  }

  @Test
  void theAxisMayBeInAnyUnitOfTime() throws IOException {
    TdmsFile file = new TdmsFile().segment(NEW_LIST);
    file.channel("a", I16, 2, "wf_increment", 2.0, "wf_xunit_string", "Minutes").shorts(7, 2);
    try (Recording recording = file.open(folder)) {
      assertThat(Loaded.channel(recording, "a").times).containsExactly(0, 120);
    }
  }

  @Test
  void aSpectrumHasNoTime() throws IOException {
    TdmsFile file = new TdmsFile().segment(NEW_LIST);
    file.channel("a", I16, 2, "wf_increment", 2.0, "wf_xunit_string", "Hz").shorts(7, 2);
    try (Recording recording = file.open(folder)) {
      assertThat(recording.channels().getFirst().hasTime()).isFalse();
      assertThat(recording.notes()).singleElement().asString().contains("'Hz'", "rate(...)");
    }
  }

  private static List<Instant> origins(Recording recording) throws IOException {
    List<Instant> origins = new ArrayList<>();
    recording.read(recording.channels(), block -> origins.add(block.origin().orElseThrow()));
    return origins;
  }
}
