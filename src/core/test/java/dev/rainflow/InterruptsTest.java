package dev.rainflow;

import static dev.rainflow.Counts.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rainflow.testing.PlainCounter;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long feeds give way. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterruptsTest {
  private static final double[] NOISE = Signals.make(Signals.Shape.NOISE, 2_500_000, 1);
  private static final RainflowContext.Builder SUMS = RainflowContext.builder().exponents(4);

  @AfterEach
  void clearTheFlag() {
    Thread.interrupted();
  }

  @Test
  void anInterruptedFeedCanBeTakenUpWhereItStopped() {
    try (RainflowContext context = SUMS.open()) {
      assertCancelled(() -> context.feed(NOISE));
      int taken = (int) context.position();
      assertThat(taken).isBetween(1, 262_144);
      context.feed(NOISE, taken, NOISE.length - taken);
      assertClose(
          context.damageEquivalentLoad(4, 1, ResidueMode.HALF_CYCLES),
          PlainCounter.damageEquivalentLoad(NOISE, 4, 1));
    }
  }

  @Test
  void aRunOfMissingSamplesCanBeInterrupted() {
    double[] missing = new double[1_000_000];
    Arrays.fill(missing, Double.NaN);
    try (Arena arena = Arena.ofConfined();
        RainflowContext context = RainflowContext.builder().missing(MissingPolicy.SKIP).open()) {
      MemorySegment segment = arena.allocateFrom(ValueLayout.JAVA_DOUBLE, missing);
      assertCancelled(() -> context.feed(segment, SampleType.FLOAT64));
      assertCancelled(() -> context.feed(missing));
      assertThat(context.count().missingSamples()).isEqualTo(context.position()).isEqualTo(524_288);
    }
  }

  @Test
  void aShortFeedIsTakenWhole() {
    try (RainflowContext context = SUMS.open()) {
      Thread.currentThread().interrupt();
      assertThat(context.feed(NOISE, 0, 262_144).position()).isEqualTo(262_144);
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void oneCallCountsCanBeInterrupted() {
    MemorySegment segment = MemorySegment.ofArray(NOISE);
    assertCancelled(() -> Rainflow.count(NOISE));
    assertCancelled(() -> Rainflow.damageEquivalentLoad(NOISE, 4, 1));
    assertCancelled(() -> Rainflow.damageEquivalentLoad(segment, SampleType.FLOAT64, 4, 1));
    assertCancelled(() -> SUMS.count(segment, SampleType.FLOAT64, 1));
    assertCancelled(() -> SUMS.count(segment, SampleType.FLOAT64, 3));
  }

  @Test
  void anInterruptReachesFeedersThatBlockOnOtherThreads() {
    Thread caller = Thread.currentThread();
    CountDownLatch helpersBlocked = new CountDownLatch(2);
    AtomicInteger helpersFreed = new AtomicInteger();
    PieceFeeder<InterruptedException> feeder =
        (context, _, count) -> {
          if (Thread.currentThread().equals(caller)) {
            helpersBlocked.await();
            caller.interrupt();
            context.feed(NOISE, 0, (int) count);
            return;
          }
          try {
            helpersBlocked.countDown();
            new CountDownLatch(1).await();
          } finally {
            helpersFreed.incrementAndGet();
          }
        };
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(() -> SUMS.count(1L << 40, 3, feeder));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(helpersFreed).hasValue(2);
  }

  /**
   * With so many exponents the feed would go on for many seconds. It is interrupted after the
   * collection, so if it ends by that interrupt, the collection did not wait for it.
   */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCollectionEndsBeforeALongFeedDoes(boolean onHeap) throws InterruptedException {
    short[] signal = new short[16_000_000];
    for (int i = 1; i < signal.length; i += 2) {
      signal[i] = (short) (1 + i % 9973);
    }
    RainflowContext.Builder slow =
        RainflowContext.builder()
            .exponents(IntStream.range(0, 1000).mapToDouble(i -> 3.0005 + i / 1000.0).toArray());
    try (Arena arena = Arena.ofShared();
        RainflowContext context = slow.open()) {
      MemorySegment samples =
          onHeap
              ? MemorySegment.ofArray(signal)
              : arena.allocateFrom(ValueLayout.JAVA_SHORT, signal);
      FutureTask<?> feed = new FutureTask<>(() -> context.feed(samples, SampleType.INT16));
      Thread feeder = Thread.ofPlatform().start(feed);
      while (feeder.isAlive()
          && !Arrays.toString(feeder.getStackTrace()).contains("rfc_feed_formatted(")) {
        Thread.sleep(1);
      }
      WeakReference<Object> garbage = new WeakReference<>(new Object());
      System.gc();
      boolean collected = garbage.refersTo(null);
      feeder.interrupt();
      assertThatThrownBy(feed::get).hasCauseInstanceOf(CancellationException.class);
      assertThat(collected).isTrue();
    }
  }

  private static void assertCancelled(ThrowingCallable call) {
    Thread.currentThread().interrupt();
    assertThatExceptionOfType(CancellationException.class).isThrownBy(call);
    assertThat(Thread.interrupted()).as("the flag stays set").isTrue();
  }
}
