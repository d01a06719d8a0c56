package dev.rainflow;

import static dev.rainflow.Counts.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.rainflow.testing.PlainCounter;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class ThreadsTest {
  private static final double[] SIGNAL = Signals.make(Signals.Shape.WALK, 4_500_000, 1);

  @Test
  void theDigitsDoNotDependOnTheThreads() {
    try (Arena confined = Arena.ofConfined()) {
      MemorySegment segment = confined.allocateFrom(ValueLayout.JAVA_DOUBLE, SIGNAL);
      RainflowContext.Builder summing = RainflowContext.builder().exponents(1.5).histogram();
      Spectrum one = summing.count(segment, SampleType.FLOAT64, 1).spectrum();
      assertClose(
          one.damageEquivalentLoad(1.5, 1), PlainCounter.damageEquivalentLoad(SIGNAL, 1.5, 1));
      for (int threads : new int[] {2, 3, 16}) {
        Spectrum many = summing.count(segment, SampleType.FLOAT64, threads).spectrum();
        assertThat(many.damageEquivalentLoad(1.5, 1)).isEqualTo(one.damageEquivalentLoad(1.5, 1));
        assertThat(many.histogram()).isEqualTo(one.histogram());
      }
      assertThat(
              RainflowContext.builder().count(segment, SampleType.FLOAT64, 2).spectrum().cycles())
          .isEqualTo(Counts.cyclesOf(PlainCounter.fourPoint(SIGNAL).withHalfCycles()));
    }
  }

  @Test
  void theFirstBadSampleIsTheOneNamed() {
    double[] spoilt = SIGNAL.clone();
    spoilt[2_097_000] = Double.NaN;
    spoilt[2_097_153] = Double.NaN;
    assertThatExceptionOfType(BadSampleException.class)
        .isThrownBy(() ->
            RainflowContext.builder()
                .exponents(4)
                .count(MemorySegment.ofArray(spoilt), SampleType.FLOAT64, 4))
        .withMessageStartingWith("sample 2097000:");
  }

  /** The caller waits until a helper has met the confined memory. */
  private static RainflowCount countConfined(double[] signal) throws InterruptedException {
    Thread caller = Thread.currentThread();
    CountDownLatch helped = new CountDownLatch(1);
    try (Arena confined = Arena.ofConfined()) {
      MemorySegment segment = confined.allocateFrom(ValueLayout.JAVA_DOUBLE, signal);
      PieceFeeder<InterruptedException> feeder =
          (context, first, count) -> {
            if (caller.equals(Thread.currentThread())) {
              helped.await();
            }
            helped.countDown();
            context.feed(segment.asSlice(8 * first, 8 * count), SampleType.FLOAT64);
          };
      return RainflowContext.builder().exponents(4).count(signal.length, 3, feeder);
    }
  }

  @Test
  void aFeederMayReadAConfinedArena() throws InterruptedException {
    assertClose(
        countConfined(SIGNAL).spectrum().damageEquivalentLoad(4, 1),
        PlainCounter.damageEquivalentLoad(SIGNAL, 4, 1));
    double[] spoilt = SIGNAL.clone();
    for (int i = 5; i < spoilt.length; i += 1 << 20) {
      spoilt[i] = Double.NaN;
    }
    assertThatExceptionOfType(BadSampleException.class)
        .isThrownBy(() -> countConfined(spoilt))
        .withMessageStartingWith("sample 5:");
  }

  @Test
  void aFeederThatNoThreadCanRunFails() {
    PieceFeeder<RuntimeException> foreign =
        (_, _, _) -> {
          throw new WrongThreadException("not here");
        };
    assertThatExceptionOfType(WrongThreadException.class)
        .isThrownBy(() -> RainflowContext.builder().exponents(4).count(5_000_000, 3, foreign));
  }

  @Test
  void aFeedersFaultsReachTheCaller() {
    PieceFeeder<IOException> failing =
        (_, first, _) -> {
          throw new IOException("at " + first);
        };
    assertThatIOException()
        .isThrownBy(() -> RainflowContext.builder().exponents(4).count(5_000_000, 2, failing))
        .withMessage("at 0");
    assertThatIllegalStateException()
        .isThrownBy(() ->
            RainflowContext.builder()
                .exponents(4)
                .count(5_000_000, 2, (context, _, _) -> context.feed(1)))
        .withMessageContaining("the feeder gave 1 samples");
  }
}
