package dev.rainflow.embedding.probes;

import dev.rainflow.CycleLimitException;
import dev.rainflow.RainflowContext;
import dev.rainflow.ReversalSink;
import dev.rainflow.SampleType;
import java.lang.foreign.MemorySegment;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;

/** Prints "name=value" for each way to use up memory that its arguments name. Most are bytes. */
public final class Memory {
  private static final double[] NOISE = new SplittableRandom(1).doubles(20_000).toArray();
  private static final RainflowContext.Builder SUMS = RainflowContext.builder().exponents(4, 10);

  private Memory() {}

  public static void main(String[] names) throws Exception {
    for (String name : names) {
      long value =
          switch (name) {
            case "tenThousand" -> tenThousand();
            case "blockedSinks" -> blockedSinks();
            case "resetAndCut" -> resetAndCut();
            case "failingSinks" -> failingSinks();
            case "neverClosed" -> neverClosed();
            case "feeding" -> feeding();
            case "cyclesKept" -> cyclesKept();
            default -> throw new IllegalArgumentException(name);
          };
      System.out.println(name + "=" + value);
    }
  }

  private static long tenThousand() throws Exception {
    CountDownLatch allOpen = new CountDownLatch(10_000);
    List<Future<RainflowContext>> contexts = new ArrayList<>();
    try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
      for (int i = 0; i < 10_000; i++) {
        contexts.add(
            threads.submit(() -> {
              RainflowContext context = SUMS.open();
              allOpen.countDown();
              allOpen.await();
              return context.feed(NOISE);
            }));
      }
    }
    for (Future<RainflowContext> context : contexts) {
      context.get().count();
    }
    try {
      return NativeBytes.now();
    } finally {
      Reference.reachabilityFence(contexts);
    }
  }

  /** What is left after 200 feeds have each held work space at the same moment. */
  private static long blockedSinks() throws Exception {
    Phaser allInSinks = new Phaser(200);
    RainflowContext.Builder blocking =
        RainflowContext.builder().sink(_ -> allInSinks.arriveAndAwaitAdvance());
    List<Future<?>> feeds = new ArrayList<>();
    try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
      for (int i = 0; i < 200; i++) {
        feeds.add(
            threads.submit(() -> {
              try (RainflowContext context = blocking.openConfined()) {
                context.feed(0, 8, 2, 5, 1);
              } finally {
                allInSinks.forceTermination();
              }
            }));
      }
    }
    for (Future<?> feed : feeds) {
      feed.get();
    }
    return NativeBytes.now();
  }

  /** The growth after the first round, with a residue deep enough to need buffers of its own. */
  private static long resetAndCut() throws Exception {
    double[] decay =
        IntStream.range(0, 6000).mapToDouble(i -> (i % 2 - 0.5) * (6000 - i)).toArray();
    RainflowContext.Builder everything =
        RainflowContext.builder().keepCycles().exponents(4).histogram().unorderedSink(_ -> {});
    try (RainflowContext context = everything.open()) {
      context.feed(decay).feed(NOISE).cut();
      long before = NativeBytes.now();
      for (int i = 0; i < 200; i++) {
        context.feed(decay).feed(NOISE).cut();
        context.feed(decay).gap().feed(NOISE).reset();
      }
      return NativeBytes.now() - before;
    }
  }

  private static long failingSinks() throws Exception {
    failInEverySink();
    long before = NativeBytes.now();
    for (int i = 0; i < 50; i++) {
      failInEverySink();
    }
    return NativeBytes.now() - before;
  }

  private static void failInEverySink() {
    ReversalSink reversals = _ -> fail();
    for (RainflowContext.Builder builder :
        List.of(
            RainflowContext.builder().sink(_ -> fail()),
            RainflowContext.builder().unorderedSink(_ -> fail()),
            RainflowContext.builder().reversals(reversals))) {
      expectFailure(builder, NOISE);
    }
    // A lone sample reaches the sink only at close().
    expectFailure(RainflowContext.builder().reversals(reversals), 1);
  }

  private static void expectFailure(RainflowContext.Builder builder, double... signal) {
    try (RainflowContext context = builder.openConfined()) {
      context.feed(signal);
    } catch (UnknownError expected) {
      return;
    }
    throw new AssertionError("the sink was not called");
  }

  private static void fail() {
    throw new UnknownError();
  }

  /** What is left of contexts that were dropped, once others have been opened and closed. */
  private static long neverClosed() throws Exception {
    SUMS.count(MemorySegment.ofArray(NOISE), SampleType.FLOAT64, 1);
    long before = NativeBytes.now();
    for (int i = 0; i < 200; i++) {
      // Unlike one that only sums, it owns native memory.
      RainflowContext.builder().sink(_ -> {}).open().feed(NOISE);
    }
    for (int i = 0; i < 500 && NativeBytes.now() > before; i++) {
      System.gc();
      SUMS.open().close();
    }
    return NativeBytes.now() - before;
  }

  /** The fewest bytes of heap that a feed takes, since the JVM links and compiles during some. */
  private static long feeding() {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long fewest = Long.MAX_VALUE;
    try (RainflowContext context =
        RainflowContext.builder().exponents(4).histogram().sink(_ -> {}).open()) {
      for (int i = 0; i < 300_000 && fewest > 0; i++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        context.feed(NOISE, 0, 100);
        fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
      }
    }
    return fewest;
  }

  /** How many cycles a default context keeps before it refuses. */
  private static long cyclesKept() {
    try (RainflowContext context = RainflowContext.open()) {
      try {
        while (true) {
          context.feed(NOISE);
        }
      } catch (CycleLimitException e) {
        return context.count().spectrum().cycles().size();
      }
    }
  }
}
