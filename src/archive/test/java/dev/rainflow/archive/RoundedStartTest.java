package dev.rainflow.archive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.analysis.Preparation;
import dev.rainflow.io.ReadOptions;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Overlapping files whose samples do not fall on whole microseconds are stored once. */
class RoundedStartTest extends Store {
  private void add(int rate, ChronoUnit precision, int from, int to) throws IOException {
    String rows =
        Arrays.stream(signal(from, to))
            .mapToObj(Double::toString)
            .collect(Collectors.joining("\n", "x\n", "\n"));
    Instant start = START.plusNanos(Math.round(1e9 * from / rate)).truncatedTo(precision);
    ingest(Preparation.none(), windowsOf(1))
        .reading(analysis -> analysis.readOptions(ReadOptions.builder().rate(rate).build()))
        .timing(Timing.startingAt(start))
        .add(write(from + ".csv", rows));
  }

  @ParameterizedTest
  @CsvSource({
    "3,NANOS",
    "3,MICROS",
    "3,MILLIS",
    "128,NANOS",
    "128,MICROS",
    "128,MILLIS",
    "1024,NANOS",
    "1024,MICROS"
  })
  void inAnyOrder(int rate, ChronoUnit precision) throws IOException {
    add(rate, precision, 2 * rate + 1, 6 * rate);
    add(rate, precision, 0, 4 * rate + 2);
    add(rate, precision, 3 * rate + 2, 9 * rate);
    add(rate, precision, 9 * rate - 1, 10 * rate);
    add(rate, precision, 1, 10 * rate);
    assertHolds(signal(0, 10 * rate));
    assertThat(archive.total(ask().to(at(9)).build()).gaps()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 128, 1024})
  void anExactStartGivesTheWindowsOfOneFile(int rate) throws IOException {
    add(rate, ChronoUnit.NANOS, 1, 3 * rate);
    assertRecord(archive.total(ask().from(at(1)).to(at(2)).build()), signal(rate, 2 * rate));
  }
}
