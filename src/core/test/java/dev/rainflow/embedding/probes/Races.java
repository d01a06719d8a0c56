package dev.rainflow.embedding.probes;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;
import static java.nio.channels.FileChannel.MapMode.READ_ONLY;

import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.ResidueMode;
import dev.rainflow.SampleType;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Closes arenas and contexts while they are fed. Each count must be right or throw
 * IllegalStateException. Prints which of the two sides it has seen refused.
 */
public final class Races {
  private static final int SAMPLES = 2_200_000;
  private static final int LEAST_ROUNDS = 48;
  private static final int MOST_ROUNDS = 5000;
  private static final RainflowContext.Builder SUMS = RainflowContext.builder().exponents(1);
  private static final SplittableRandom RANDOM = new SplittableRandom(1);

  private static volatile boolean feedRefusedMidway;
  private static boolean closeRefused;

  private Races() {}

  public static void main(String[] args) throws Exception {
    short[] square = new short[SAMPLES + 1];
    for (int i = 1; i < square.length; i += 2) {
      square[i] = 2;
    }
    byte[] bytes = MemorySegment.ofArray(square).toArray(JAVA_BYTE);
    Path file = Files.write(Path.of("square.i16"), bytes);
    List<Function<MemorySegment, RainflowCount>> ways =
        List.of(
            samples -> SUMS.count(samples, SampleType.INT16, 3),
            samples -> feed(SUMS, samples),
            samples -> feed(RainflowContext.builder().exponents(1).sink(_ -> {}), samples));
    for (int round = 0; round < LEAST_ROUNDS || (round < MOST_ROUNDS && !sawBoth()); round++) {
      closeArena(round % 2 == 0 ? file : null, square, ways.get(round % 3));
    }
    System.out.println("arena: " + (sawBoth() ? "both sides refused" : "no race"));

    closeRefused = false;
    for (int round = 0; round < LEAST_ROUNDS || (round < MOST_ROUNDS && !closeRefused); round++) {
      RainflowContext context = SUMS.open();
      race(() -> context.feed(square).count(), context::close);
    }
    System.out.println("context: " + (closeRefused ? "close refused" : "no race"));
  }

  private static boolean sawBoth() {
    return feedRefusedMidway && closeRefused;
  }

  @SuppressWarnings("MustBeClosedChecker") // The race does.
  private static void closeArena(
      Path file, short[] square, Function<MemorySegment, RainflowCount> count) throws Exception {
    Arena arena = Arena.ofShared();
    MemorySegment samples =
        file == null ? arena.allocateFrom(JAVA_SHORT, square) : map(file, arena);
    race(() -> count.apply(samples), arena::close);
  }

  private static MemorySegment map(Path file, Arena arena) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      return channel.map(READ_ONLY, 0, channel.size(), arena);
    }
  }

  private static RainflowCount feed(RainflowContext.Builder builder, MemorySegment samples) {
    try (RainflowContext context = builder.openConfined()) {
      return context.feed(samples, SampleType.INT16).count();
    }
  }

  private static void race(Supplier<RainflowCount> count, Runnable close) throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    FutureTask<Void> feeding = new FutureTask<>(() -> check(count, started), null);
    Thread.ofPlatform().start(feeding);
    started.await();
    LockSupport.parkNanos(RANDOM.nextInt(2_000_000));
    while (!closes(close)) {
      closeRefused = true;
    }
    feeding.get();
  }

  /** Each step of the square wave is half a cycle of range 2. */
  private static void check(Supplier<RainflowCount> count, CountDownLatch started) {
    started.countDown();
    try {
      double load = count.get().spectrum(ResidueMode.HALF_CYCLES).damageEquivalentLoad(1, SAMPLES);
      if (Math.abs(load - 1) > 1e-12) {
        throw new AssertionError("a wrong load: " + load);
      }
    } catch (IllegalStateException e) {
      if (!e.getMessage().contains("closed")) {
        throw e;
      }
      if (e.getMessage().contains("during the feed")) {
        feedRefusedMidway = true;
      }
    }
  }

  private static boolean closes(Runnable close) {
    try {
      close.run();
      return true;
    } catch (IllegalStateException inUse) {
      return false;
    }
  }
}
