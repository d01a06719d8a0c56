package dev.rainflow.bench;

import dev.rainflow.RainflowContext;
import dev.rainflow.SampleType;
import dev.rainflow.Timeline;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A signal in blocks of 1,000 samples, as a service gets them. */
final class LiveBlocks {
  private static final int LENGTH = 1000;
  private static final int BLOCKS = BenchSignals.SAMPLES / LENGTH;
  private static final RainflowContext.Builder COUNTING = RainflowContext.builder().exponents(4);

  private LiveBlocks() {}

  /** The context lasts as long as the fork. */
  static Work toContext(MemorySegment signal) {
    RainflowContext context = COUNTING.open();
    return () -> {
      context.reset();
      for (int block = 0; block < BLOCKS; block++) {
        context.feed(slice(signal, block), SampleType.FLOAT64);
      }
      return context.count().spectrum().damageEquivalentLoad(4, 1);
    };
  }

  /** The blocks are shuffled in groups of so many; 1 leaves them in order. */
  static Work toTimeline(MemorySegment signal, int group) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, BLOCKS).boxed().toList());
    Random random = new Random(1);
    for (int first = 0; first < BLOCKS; first += group) {
      Collections.shuffle(order.subList(first, Math.min(BLOCKS, first + group)), random);
    }
    return () -> {
      Timeline timeline = Timeline.of(COUNTING);
      for (int block : order) {
        timeline.add((long) block * LENGTH, slice(signal, block), SampleType.FLOAT64);
      }
      return timeline.count().spectrum().damageEquivalentLoad(4, 1);
    };
  }

  private static MemorySegment slice(MemorySegment signal, int block) {
    return signal.asSlice((long) block * LENGTH * Double.BYTES, LENGTH * Double.BYTES);
  }
}
