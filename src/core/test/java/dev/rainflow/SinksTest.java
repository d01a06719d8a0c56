package dev.rainflow;

import static dev.rainflow.Counts.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rainflow.testing.PlainCounter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sinks that fail, or keep what they were lent. */
class SinksTest {
  private static final double[] NOISE = Signals.make(Signals.Shape.NOISE, 50_000, 1);

  enum Kind {
    ORDERED,
    UNORDERED,
    REVERSALS;

    /** The sink is given a way to read its batch. */
    RainflowContext open(Consumer<List<Runnable>> sink) {
      RainflowContext.Builder builder = RainflowContext.builder().exponents(4).histogram();
      CycleSink cycles = b -> sink.accept(List.of(b::size, () -> b.from(0), () -> b.count(0)));
      ReversalSink reversals = b -> sink.accept(List.of(b::size, () -> b.value(0)));
      return switch (this) {
        case ORDERED -> builder.sink(cycles).open();
        case UNORDERED -> builder.unorderedSink(cycles).open();
        case REVERSALS -> builder.reversals(reversals).open();
      };
    }
  }

  private Throwable fault;

  @ParameterizedTest
  @EnumSource
  void aFailedFeedLeavesAContextThatCanOnlyBeResetOrClosed(Kind kind) {
    try (RainflowContext context = kind.open(_ -> raise())) {
      for (Throwable thrown : List.of(new ArithmeticException(), new AssertionError())) {
        fault = thrown;
        assertThatThrownBy(() -> context.feed(NOISE)).isSameAs(thrown);
        assertSpoiltUntilReset(context);
      }
    }
  }

  @Test
  void soDoesAFailedGap() {
    try (RainflowContext context = Kind.REVERSALS.open(_ -> raise())) {
      context.feed(0, 1);
      fault = new OutOfMemoryError();
      assertThatThrownBy(context::gap).isSameAs(fault);
      assertSpoiltUntilReset(context);
    }
  }

  @Test
  void aSinkThatFailsInCloseLeavesTheContextClosed() {
    ReversalSink sink =
        new ReversalSink() {
          @Override
          public void accept(ReversalBatch reversals) {}

          @Override
          public void endOfStretch() {
            raise();
          }
        };
    RainflowContext context = RainflowContext.builder().reversals(sink).open().feed(0, 1);
    fault = new AssertionError();
    assertThatThrownBy(context::close).isSameAs(fault);
    assertThatIllegalStateException().isThrownBy(context::reset).withMessageContaining("closed");
    context.close();
  }

  @ParameterizedTest
  @EnumSource
  void closingDoesNotCallAFailedSinkAgain(Kind kind) {
    fault = new ArithmeticException();
    assertThatThrownBy(
            () -> {
              try (RainflowContext context = kind.open(_ -> raise())) {
                context.feed(NOISE);
              }
            })
        .isSameAs(fault)
        .hasNoSuppressedExceptions();
  }

  @Test
  void aFailureInCloseDoesNotHideTheFirst() {
    fault = new ArithmeticException();
    assertThatThrownBy(
            () -> {
              try (RainflowContext context = Kind.REVERSALS.open(_ -> raise())) {
                context.feed(1, Double.NaN);
              }
            })
        .isInstanceOf(BadSampleException.class)
        .hasSuppressedException(fault);
  }

  @ParameterizedTest
  @EnumSource
  void aBatchCannotBeReadLaterOrByAnotherThread(Kind kind) {
    List<Runnable> kept = new ArrayList<>();
    Consumer<List<Runnable>> sink =
        reads -> {
          reads.forEach(Runnable::run);
          CompletableFuture.runAsync(() -> assertRefused(reads), r -> new Thread(r).start()).join();
          kept.addAll(reads);
        };
    try (RainflowContext context = kind.open(sink)) {
      context.feed(0, 8, 2, 5, 1);
      assertRefused(kept);
    }
    assertRefused(kept);
  }

  /** Each feed holds work space, so the innermost ones find the pool empty. */
  @Test
  void aSinkMayFeedAnotherContext() {
    assertClose(
        loadWithinSinks(2 * Runtime.getRuntime().availableProcessors() + 4),
        PlainCounter.damageEquivalentLoad(NOISE, 4, 1));
  }

  private static double loadWithinSinks(int depth) {
    if (depth == 0) {
      return Rainflow.damageEquivalentLoad(NOISE, 4, 1);
    }
    double[] load = new double[1];
    CycleSink sink =
        batch -> {
          load[0] = loadWithinSinks(depth - 1);
          assertThat(batch.get(0)).isEqualTo(Counts.full(2, 5, 2, 3));
        };
    Counts.count(RainflowContext.builder().sink(sink), 0, 8, 2, 5, 1);
    return load[0];
  }

  private static void assertRefused(List<Runnable> reads) {
    assertThat(reads).isNotEmpty();
    for (Runnable read : reads) {
      assertThatIllegalStateException()
          .isThrownBy(read::run)
          .withMessageContaining("only during the sink's call");
    }
  }

  private void assertSpoiltUntilReset(RainflowContext context) {
    for (ThrowingCallable call :
        List.<ThrowingCallable>of(
            () -> context.feed(1), context::gap, context::count, context::cut, context::position)) {
      assertThatIllegalStateException()
          .isThrownBy(call)
          .withMessageContaining("reset() or close()");
    }
    fault = null;
    Spectrum spectrum = context.reset().feed(NOISE).count().spectrum();
    assertClose(
        spectrum.damageEquivalentLoad(4, 1), PlainCounter.damageEquivalentLoad(NOISE, 4, 1));
    // This one comes from the histogram, whose bins pass through the pool.
    assertClose(
        spectrum.damageEquivalentLoad(1, 1), PlainCounter.damageEquivalentLoad(NOISE, 1, 1));
  }

  private void raise() {
    if (fault instanceof Error error) {
      throw error;
    }
    if (fault != null) {
      throw (RuntimeException) fault;
    }
  }
}
