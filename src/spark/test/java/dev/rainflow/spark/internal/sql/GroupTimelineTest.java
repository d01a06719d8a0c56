package dev.rainflow.spark.internal.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.Timeline;
import dev.rainflow.testing.PlainCounter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GroupTimelineTest {
  private static Timeline empty() {
    return Timeline.of(RainflowContext.builder().exponents(4));
  }

  private static void assertCounts(GroupTimeline group, double... signal) {
    assertThat(RainflowCount.fromBytes(group.storedCount()).spectrum().damageEquivalentLoad(4, 1))
        .isCloseTo(PlainCounter.damageEquivalentLoad(signal, 4, 1), withinPercentage(1e-10));
  }

  @Test
  void partitionsMayShareAnyRows() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      int rows = 100;
      int length = random.nextInt(1, 9);
      double[] signal = random.doubles((long) rows * length).toArray();
      List<GroupTimeline> partitions = new ArrayList<>();
      for (int covered = 0; covered < rows; ) {
        int from = random.nextInt(covered + 1);
        covered = Math.min(rows, covered + random.nextInt(1, 40));
        GroupTimeline partition = new GroupTimeline();
        for (int at = from * length; at < covered * length; at += length) {
          partition.add(at, Arrays.copyOfRange(signal, at, at + length), GroupTimelineTest::empty);
        }
        partitions.add(partition);
      }
      Collections.shuffle(partitions, random);
      GroupTimeline all = new GroupTimeline();
      partitions.forEach(partition -> all.addAll(GroupTimeline.fromBytes(partition.toBytes())));
      assertCounts(all, signal);
    }
  }

  @Test
  void rowsOfOnePartitionMayOverlapInPart() {
    GroupTimeline group = new GroupTimeline();
    group.add(0, new double[] {-2, 1, -3}, GroupTimelineTest::empty);
    group.add(5, new double[] {3, -4, 4, -2}, GroupTimelineTest::empty);
    group.add(2, new double[] {-3, 5, -1, 3}, GroupTimelineTest::empty);
    assertCounts(group, -2, 1, -3, 5, -1, 3, -4, 4, -2);
  }

  @Test
  void theStateStaysSmall() {
    GroupTimeline group = new GroupTimeline();
    for (long row = 0; row < 20_000; row++) {
      group.add(85_000_000_000L + 50 * row, new double[50], GroupTimelineTest::empty);
    }
    // About 2 ln 20,000 = 20 ranges are expected.
    assertThat(group.toBytes().length).isLessThan(60 * empty().add(0, 0).toBytes().length);
  }
}
