package dev.rainflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Who is refused when another thread closes. A sink makes it happen in the middle of a call. */
class ClosingTest {
  private RainflowContext context;

  @Test
  void aCloseDuringAFeedIsRefusedAndChangesNothing() {
    List<String> refusals = new ArrayList<>();
    CycleSink sink = _ -> refusals.add(onAnotherThread(context::close).getMessage());
    context = RainflowContext.builder().keepCycles().sink(sink).open();
    assertThat(context.feed(0, 8, 2, 5, 1).count().residue()).containsExactly(0, 8, 1);
    assertThat(refusals).singleElement().asString().contains("in use", "stays open");
    assertThat(onAnotherThread(context::close)).isNull();
    assertThatIllegalStateException().isThrownBy(context::count).withMessageContaining("closed");
  }

  @Test
  void ofTwoClosesAtOnceOneDoesTheWorkAndNeitherThrows() {
    List<Throwable> secondCloses = new ArrayList<>();
    ReversalSink sink = _ -> secondCloses.add(onAnotherThread(context::close));
    context = RainflowContext.builder().reversals(sink).open().feed(1);
    context.close();
    assertThat(secondCloses).singleElement().isNull();
  }

  @Test
  void onlyItsOwnerClosesAConfinedContext() {
    try (RainflowContext confined = RainflowContext.builder().openConfined()) {
      assertThat(onAnotherThread(confined::close)).isInstanceOf(WrongThreadException.class);
      assertThat(confined.feed(1, 2).position()).isEqualTo(2);
    }
  }

  @Test
  @SuppressWarnings("MustBeClosedChecker") // The sink does.
  void anArenaThatClosesMidwaySpoilsTheCount() {
    Arena arena = Arena.ofShared();
    MemorySegment signal =
        arena.allocateFrom(ValueLayout.JAVA_DOUBLE, Signals.make(Signals.Shape.NOISE, 9000, 1));
    CycleSink sink = _ -> onAnotherThread(arena::close);
    try (RainflowContext fed = RainflowContext.builder().sink(sink).open()) {
      assertThatIllegalStateException()
          .isThrownBy(() -> fed.feed(signal, SampleType.FLOAT64))
          .withMessageContaining("closed during the feed");
      assertThatThrownBy(fed::count).hasMessageContaining("reset()");
      assertThat(fed.reset().feed(1, 2).count().residue()).containsExactly(1, 2);
    }
  }

  /** Returns what the action threw, or null. */
  private static Throwable onAnotherThread(Runnable action) {
    return CompletableFuture.runAsync(action, task -> new Thread(task).start())
        .handle((_, thrown) -> thrown == null ? null : thrown.getCause())
        .join();
  }
}
