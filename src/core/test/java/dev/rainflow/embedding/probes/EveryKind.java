package dev.rainflow.embedding.probes;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import dev.rainflow.Classes;
import dev.rainflow.CountingMethod;
import dev.rainflow.Rainflow;
import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.ResidueMode;
import dev.rainflow.SampleType;
import dev.rainflow.testing.PlainCounter;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Feeds every kind of context every type of sample, on a "virtual" thread or on a "small" stack,
 * from the first use on. Prints the kernel and the number of counts that were right.
 */
public final class EveryKind {
  private static final double[] SIGNAL =
      new SplittableRandom(1).ints(20_000, 0, 100).asDoubleStream().toArray();
  private static final double LOAD = PlainCounter.damageEquivalentLoad(SIGNAL, 3.5, 1);

  private EveryKind() {}

  public static void main(String[] args) throws InterruptedException {
    Thread.Builder thread =
        args[0].equals("virtual") ? Thread.ofVirtual() : Thread.ofPlatform().stackSize(256 << 10);
    thread.start(EveryKind::countAll).join();
  }

  private static void countAll() {
    int right = 0;
    for (RainflowContext.Builder builder : builders()) {
      for (SampleType type :
          List.of(SampleType.FLOAT64, SampleType.FLOAT32, SampleType.INT32, SampleType.INT16)) {
        try (Arena arena = Arena.ofConfined();
            RainflowContext shared = builder.open();
            RainflowContext confined = builder.openConfined()) {
          MemorySegment samples = encode(type, arena);
          MemorySegment onHeap = MemorySegment.ofArray(new byte[(int) samples.byteSize()]);
          right += check(shared.feed(samples, type).gap().count());
          right += check(confined.feed(onHeap.copyFrom(samples), type).cut());
        }
      }
    }
    System.out.println(Rainflow.kernel() + " " + right);
  }

  /** The sinks yield, so that a virtual thread leaves its carrier in the middle of a feed. */
  @SuppressWarnings("ThreadPriorityCheck")
  private static List<RainflowContext.Builder> builders() {
    return List.of(
        RainflowContext.builder(),
        RainflowContext.builder().method(CountingMethod.ASTM),
        RainflowContext.builder().exponents(4, 3.5).method(CountingMethod.HCM),
        RainflowContext.builder().exponents(3.5).histogram().gate(0.5),
        RainflowContext.builder().exponents(3.5).classes(new Classes(100, 1, -0.5)),
        RainflowContext.builder().exponents(3.5).sink(_ -> Thread.yield()),
        RainflowContext.builder().exponents(3.5).unorderedSink(_ -> Thread.yield()),
        RainflowContext.builder().exponents(3.5).reversals(_ -> Thread.yield()));
  }

  private static int check(RainflowCount count) {
    double load =
        RainflowCount.fromBytes(count.toBytes())
            .spectrum(CountingMethod.ASTM, ResidueMode.HALF_CYCLES)
            .damageEquivalentLoad(3.5, 1);
    return Math.abs(load / LOAD - 1) < 1e-12 ? 1 : 0;
  }

  private static MemorySegment encode(SampleType type, Arena arena) {
    MemorySegment samples = arena.allocate((long) SIGNAL.length * type.byteSize(), 8);
    for (int i = 0; i < SIGNAL.length; i++) {
      switch (type) {
        case FLOAT64 -> samples.setAtIndex(JAVA_DOUBLE, i, SIGNAL[i]);
        case FLOAT32 -> samples.setAtIndex(JAVA_FLOAT, i, (float) SIGNAL[i]);
        case INT32 -> samples.setAtIndex(JAVA_INT, i, (int) SIGNAL[i]);
        case INT16 -> samples.setAtIndex(JAVA_SHORT, i, (short) SIGNAL[i]);
        default -> throw new IllegalArgumentException(type.name());
      }
    }
    return samples;
  }
}
