package dev.rainflow.archive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.testing.PlainCounter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Files with ten rows to a stamp, which are split inside one. */
class RepeatedStampTest extends Store {
  /** Few levels, so that ends and extremes often agree by chance. */
  private static double[] levels(int seed) {
    return new Random(seed).ints(60, 0, 3).asDoubleStream().toArray();
  }

  private Path rows(String channel, double[] samples, int from, int to) throws IOException {
    StringBuilder text = new StringBuilder("time," + channel + "\n");
    for (int i = from; i < to; i++) {
      text.append(at(58 + Math.floorDiv(i, 10))).append(',').append(samples[i]).append('\n');
    }
    return write(channel + "-" + from + ".csv", text.toString());
  }

  /** The stamp of rows 20 to 29 begins a window, and that of rows 30 to 39 does not. */
  @Test
  void theSecondFileIsRefusedOrNoCycleIsLost() throws IOException {
    int refused = 0;
    for (int round = 0; round < 80; round++) {
      int split = 20 + round % 20;
      String channel = "c" + round;
      double[] samples = levels(round);
      Path early = rows(channel, samples, 0, split);
      Path late = rows(channel, samples, split, 60);
      boolean inOrder = round / 20 % 2 == 0;
      failures.clear();
      ingest().add(inOrder ? early : late, inOrder ? late : early);
      if (failures.isEmpty()) {
        assertClose(
            archive.total(Query.of(channel)).joined().damageEquivalentLoad(4, 1),
            PlainCounter.damageEquivalentLoad(samples, 4, 1));
      } else {
        assertThat(split % 10).isNotZero();
        assertThat(failures).singleElement().asString().contains("split inside", "as one");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void rowsThatMayBeRepeatsAreTold() throws IOException {
    double[] samples = IntStream.range(0, 60).mapToDouble(i -> i % 2).toArray();
    ingest().add(rows("x", samples, 0, 22), rows("x", samples, 22, 60));
    assertThat(notes).anyMatch(note -> note.contains("its first 2 rows equal stored ones"));
  }

  @Test
  void replacingDoesNotTakeTheEarlierFileAway() throws IOException {
    double[] samples = signal(0, 60);
    ingest().add(rows("x", samples, 0, 35));
    ingest().replace(true).add(rows("x", samples, 35, 60));
    assertRefused("share their time stamp");
    assertHolds(signal(0, 35));
  }
}
