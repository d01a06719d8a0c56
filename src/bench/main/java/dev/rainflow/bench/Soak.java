package dev.rainflow.bench;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import dev.rainflow.Classes;
import dev.rainflow.CountingMethod;
import dev.rainflow.RainflowContext;
import dev.rainflow.SampleType;
import dev.rainflow.Timeline;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.ObjLongConsumer;
import java.util.function.ToDoubleFunction;

/**
 * Shows that memory stays flat over long use, and throws if it does not. It takes the name of one
 * part, so that each has a process of its own, and a number to divide the length of the run by.
 */
public final class Soak {
  private static final long CONTEXTS = 1_000_000;
  private static final long SAMPLES = 100_000_000_000L;
  private static final long BLOCKS = 1_000_000;
  private static final int OPEN_CONTEXTS = 10_000;
  private static final double OPEN_LIMIT_MB = 200;

  // What the compiler and the allocator may add by themselves.
  private static final double NATIVE_SLACK_MB = 8;
  private static final double HEAP_SLACK_MB = 1;

  private static final int STEPS = 10;
  private static final double EXACT = 1e-12;
  private static final double BINNED = (Teeth.M - 1) * 3.1e-5;

  private record Kind(RainflowContext.Builder builder, double tolerance) {}

  private Soak() {}

  public static void main(String[] args) throws IOException {
    long divisor = Long.parseLong(args[1]);
    switch (args[0]) {
      case "contexts" -> openAndClose(CONTEXTS / divisor);
      case "samples" -> feedOne(SAMPLES / divisor);
      case "open" -> holdOpen();
      case "timeline" -> addWithHoles(BLOCKS / divisor / 2 * 2);
      default ->
          throw new IllegalArgumentException("the parts are contexts, samples, open and timeline");
    }
  }

  private static void openAndClose(long contexts) throws IOException {
    Teeth block = new Teeth(500);
    List<Kind> kinds =
        List.of(
            new Kind(exponents(), EXACT),
            new Kind(RainflowContext.builder().histogram(), BINNED),
            new Kind(RainflowContext.builder().keepCycles(), EXACT),
            new Kind(RainflowContext.builder().keepCycles().method(CountingMethod.ASTM), EXACT),
            new Kind(exponents().classes(new Classes(16, Teeth.TALLEST / 8.0, -1)), EXACT),
            new Kind(exponents().sink(_ -> {}).reversals(_ -> {}), EXACT),
            new Kind(exponents().unorderedSink(_ -> {}), EXACT));
    LongConsumer use =
        i -> {
          Kind kind = kinds.get((int) (i / 2 % kinds.size()));
          try (RainflowContext context =
              i % 2 == 0 ? kind.builder().open() : kind.builder().openConfined()) {
            block.check(context.feed(block.samples).count(), 1, kind.tolerance());
          }
        };
    System.out.printf("%,d contexts of %d kinds, shared and confined%n", contexts, kinds.size());
    warmUp(50_000, use);
    requireFlat(watch(contexts, use));
  }

  private static void feedOne(long samples) throws IOException {
    Teeth block = new Teeth(100_000);
    long blocks = samples / block.samples.length;
    System.out.printf("%,d samples through one context%n", samples);
    try (Arena arena = Arena.ofConfined();
        RainflowContext context = exponents().open()) {
      MemorySegment segment = arena.allocateFrom(JAVA_DOUBLE, block.samples);
      LongConsumer feed =
          i -> {
            if (i % 2 == 0) {
              context.feed(segment, SampleType.FLOAT64);
            } else {
              context.feed(block.samples);
            }
          };
      warmUp(20_000, feed);
      context.reset();
      List<MemoryUse> readings = watch(blocks, feed);
      double error = block.check(context.count(), blocks, EXACT);
      System.out.printf("samples and cycles are exact; the load is off by %.1e of itself%n", error);
      requireFlat(readings);
    }
  }

  /** Every tenth block is lost, and pairs of blocks swap places. */
  private static void addWithHoles(long blocks) throws IOException {
    Teeth block = new Teeth(1000);
    long length = block.samples.length;
    ObjLongConsumer<Timeline> add =
        (timeline, i) -> {
          long arrival = i ^ 1;
          timeline.add((arrival + arrival / 9) * length, block.samples);
          timeline.settle(timeline.end() - 600 * length);
        };
    System.out.printf("%,d blocks with holes through one timeline%n", blocks);
    Timeline warm = Timeline.of(exponents(), 10 * length);
    warmUp(100_000, i -> add.accept(warm, i));
    Timeline timeline = Timeline.of(exponents(), 10 * length);
    List<Integer> sizes = new ArrayList<>();
    List<MemoryUse> readings =
        watch(
            blocks,
            i -> {
              add.accept(timeline, i);
              if ((i + 1) % (blocks / STEPS) == 0) {
                sizes.add(timeline.toBytes().length);
              }
            });
    double error = block.check(timeline.count(), blocks, EXACT);
    System.out.printf("stored bytes %s; the load is off by %.1e of itself%n", sizes, error);
    // Positions take more bytes as they grow.
    if (blocks >= 10_000 && sizes.getLast() > 1.05 * sizes.getFirst()) {
      throw new IllegalStateException("the stored timeline grows");
    }
    requireFlat(readings);
  }

  private static void holdOpen() throws IOException {
    Teeth block = new Teeth(10_000);
    System.out.printf("%,d open contexts, each fed in turn%n", OPEN_CONTEXTS);
    MemoryUse before = MemoryUse.now();
    try (RainflowContext context = exponents().open()) {
      warmUp(100_000, _ -> context.feed(block.samples));
    }
    List<RainflowContext> contexts = new ArrayList<>();
    for (int i = 0; i < OPEN_CONTEXTS; i++) {
      contexts.add(exponents().open());
    }
    List<MemoryUse> readings =
        watch(
            (long) STEPS * OPEN_CONTEXTS,
            i -> contexts.get((int) (i % OPEN_CONTEXTS)).feed(block.samples));
    for (RainflowContext context : contexts) {
      try (context) {
        block.check(context.count(), STEPS, EXACT);
      }
    }
    double outside = largest(readings, MemoryUse::outsideHeap) - before.outsideHeap();
    double heap = largest(readings, MemoryUse::heap) - before.heap();
    System.out.printf(
        "they take %.1f MB: %.1f outside the heap, with the compiler's share, and %.1f in it%n",
        outside + heap, outside, heap);
    if (outside + heap > OPEN_LIMIT_MB) {
      throw new IllegalStateException("the limit is " + OPEN_LIMIT_MB + " MB");
    }
    requireFlat(readings);
  }

  private static RainflowContext.Builder exponents() {
    return RainflowContext.builder().exponents(Teeth.M, 10);
  }

  /** Lets the compiler take its memory first, which in a short run would pass for a leak. */
  private static void warmUp(long times, LongConsumer work) {
    for (long i = 0; i < times; i++) {
      work.accept(i);
    }
  }

  private static List<MemoryUse> watch(long times, LongConsumer work) throws IOException {
    List<MemoryUse> readings = new ArrayList<>();
    System.out.println("   done  resident MB  outside the heap  heap in use");
    long done = 0;
    for (int step = 1; step <= STEPS; step++) {
      while (done < times * step / STEPS) {
        work.accept(done++);
      }
      MemoryUse now = MemoryUse.now();
      readings.add(now);
      System.out.printf(
          "%5d %% %12.1f %17.1f %12.2f%n",
          100 * step / STEPS, now.resident(), now.outsideHeap(), now.heap());
    }
    return readings;
  }

  private static void requireFlat(List<MemoryUse> readings) {
    growth("resident", readings, MemoryUse::resident);
    double outside = growth("outside the heap", readings, MemoryUse::outsideHeap);
    double heap = growth("heap in use", readings, MemoryUse::heap);
    if (outside > NATIVE_SLACK_MB || heap > HEAP_SLACK_MB) {
      throw new IllegalStateException(
          "memory is not flat: it may grow by %.0f MB outside the heap and %.0f MB in it"
              .formatted(NATIVE_SLACK_MB, HEAP_SLACK_MB));
    }
    System.out.printf("flat%n%n");
  }

  /** Compares medians of three, since the compiler borrows some megabytes now and then. */
  private static double growth(
      String label, List<MemoryUse> readings, ToDoubleFunction<MemoryUse> part) {
    double early = median(readings.subList(0, 3), part);
    double late = median(readings.subList(STEPS - 3, STEPS), part);
    System.out.printf("%-17s late / early = %.3f (%+.2f MB)%n", label, late / early, late - early);
    return late - early;
  }

  private static double median(List<MemoryUse> readings, ToDoubleFunction<MemoryUse> part) {
    return readings.stream().mapToDouble(part).sorted().toArray()[readings.size() / 2];
  }

  private static double largest(List<MemoryUse> readings, ToDoubleFunction<MemoryUse> part) {
    return readings.stream().mapToDouble(part).max().orElseThrow();
  }
}
