package dev.rainflow;

import static dev.rainflow.Counts.assertClose;
import static dev.rainflow.Counts.full;
import static dev.rainflow.Counts.half;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rainflow.testing.PlainCounter;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A context's life, and what it does with bad input. */
class ContextTest {
  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void aBadSampleIsNamedAndFeedingGoesOn(double bad) {
    double[] signal = Signals.make(Signals.Shape.NOISE, 50_000, 1);
    double[] spoilt = signal.clone();
    spoilt[40_001] = bad;
    try (RainflowContext context = RainflowContext.builder().keepCycles().exponents(4).open()) {
      assertThatExceptionOfType(BadSampleException.class)
          .isThrownBy(() -> context.feed(spoilt))
          .withMessageStartingWith("sample 40001: " + bad)
          .matches(e -> e.position() == 40_001);
      assertThat(context.position()).isEqualTo(40_001);
      context.feed(signal, 40_001, 9_999);
      assertClose(
          context.damageEquivalentLoad(4, 1, ResidueMode.HALF_CYCLES),
          PlainCounter.damageEquivalentLoad(signal, 4, 1));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void exponentAndNeqMustBePositiveAndFinite(double bad) {
    double[] signal = {0, 1};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Rainflow.damageEquivalentLoad(signal, bad, 1))
        .withMessageStartingWith("m must be positive and finite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Rainflow.count().spectrum().damageEquivalentLoad(4, bad))
        .withMessageStartingWith("Neq must be positive and finite");
  }

  @Test
  void aBadSegmentIsRefusedAndCostsNothing() {
    try (RainflowContext context = RainflowContext.open()) {
      context.feed(0, 5);
      MemorySegment closed;
      try (Arena arena = Arena.ofConfined()) {
        MemorySegment segment = arena.allocate(12);
        closed = segment;
        assertThatIllegalArgumentException()
            .isThrownBy(() -> context.feed(segment, SampleType.FLOAT64))
            .withMessageContaining("12 bytes is not a whole number of FLOAT64 samples");
        assertThatThrownBy(() ->
                CompletableFuture.runAsync(() -> context.feed(segment, SampleType.INT32)).get())
            .hasCauseInstanceOf(WrongThreadException.class);
      }
      assertThatIllegalStateException()
          .isThrownBy(() -> context.feed(closed, SampleType.INT32))
          .withMessageContaining("arena is closed");
      assertThatExceptionOfType(IndexOutOfBoundsException.class)
          .isThrownBy(() -> context.feed(new double[3], 2, 2));
      assertThat(context.count().spectrum().cycles()).containsExactly(half(0, 5, 0, 1));
    }
  }

  @Test
  void aCountOutlivesItsContextAndLaterFeeds() {
    RainflowContext context = RainflowContext.open();
    RainflowCount early = context.feed(0, 8, 2, 5, 1).count();
    context.feed(4, 3, 9).close();
    context.close();
    assertThat(early.spectrum(ResidueMode.DISCARD).cycles()).containsExactly(full(2, 5, 2, 3));
    assertThatIllegalStateException()
        .isThrownBy(() -> context.feed(1))
        .withMessageContaining("closed");
    assertThatIllegalStateException().isThrownBy(context::count).withMessageContaining("closed");
  }

  @Test
  void sampleTypesMixInOneSignalThatPassesBetweenThreads() throws Exception {
    try (RainflowContext context = RainflowContext.builder().keepCycles().exponents(1).open()) {
      context.feed(0.1, 7.3).feed(new short[] {7, 2});
      CompletableFuture.runAsync(() -> context.feed(new float[] {2.5f}).feed(new int[] {1})).get();
      assertThat(context.count().spectrum().cycles())
          .containsExactly(full(2, 2.5, 3, 4), half(0.1, 7.3, 0, 1), half(7.3, 1, 1, 5));
      assertClose(context.damageEquivalentLoad(1, 1, ResidueMode.HALF_CYCLES), 0.5 + 3.6 + 3.15);
    }
  }

  @Test
  void aSinkThatThrowsLeavesAContextThatRefusesToAnswer() {
    List<CycleBatch> leaked = new ArrayList<>();
    RainflowContext[] self = new RainflowContext[1];
    CycleSink reentrant =
        batch -> {
          leaked.add(batch);
          self[0].close();
        };
    try (RainflowContext context = RainflowContext.builder().sink(reentrant).open()) {
      self[0] = context;
      assertThatIllegalStateException()
          .isThrownBy(() -> context.feed(0, 8, 2, 5, 1))
          .withMessageContaining("in use");
      assertThatIllegalStateException().isThrownBy(context::count).withMessageContaining("reset()");
      assertThatIllegalStateException().isThrownBy(() -> leaked.getFirst().from(0));
      assertThat(context.reset().feed(1, 2).count().residue()).containsExactly(1, 2);
    }
  }

  @Test
  @SuppressWarnings("MustBeClosedChecker") // The sink does.
  void anArenaThatClosesDuringTheFeedIsAnException() {
    Arena arena = Arena.ofConfined();
    MemorySegment signal =
        arena.allocateFrom(ValueLayout.JAVA_DOUBLE, Signals.make(Signals.Shape.NOISE, 9000, 1));
    try (RainflowContext context = RainflowContext.builder().sink(_ -> arena.close()).open()) {
      assertThatIllegalStateException()
          .isThrownBy(() -> context.feed(signal, SampleType.FLOAT64))
          .withMessageContaining("closed during the feed");
    }
  }

  @Test
  void aGrowingResidueStopsAtItsLimit() {
    double[] decay =
        Arrays.copyOf(Signals.make(Signals.Shape.DECAY_THEN_SPIKE, 100_000, 0), 99_000);
    for (RainflowContext.Builder keeping :
        List.of(RainflowContext.builder(), RainflowContext.builder().exponents(4))) {
      assertThat(Counts.count(keeping, decay).residue()).isEqualTo(decay);
      try (RainflowContext context = keeping.maxResidue(20_000).open()) {
        assertThatExceptionOfType(ResidueLimitException.class)
            .isThrownBy(() -> context.feed(decay))
            .withMessageContainingAll("limit of 20000", "maxResidue");
        long taken = context.position();
        assertThatExceptionOfType(ResidueLimitException.class).isThrownBy(() -> context.feed(0));
        assertThat(context.count().residue()).isEqualTo(Arrays.copyOf(decay, (int) taken));
      }
    }
  }

  /** After the first two, every second sample of a square wave closes a cycle. */
  @Test
  void keptCyclesStopAtTheirLimitUntilTheyAreCut() {
    try (RainflowContext context = RainflowContext.builder().maxCycles(2).open()) {
      context.feed(0, 1, 0, 1, 0, 1);
      assertThatExceptionOfType(CycleLimitException.class)
          .isThrownBy(() -> context.feed(0, 1))
          .withMessageContainingAll(
              "3 cycles, past the limit of 2", "exponents(m)", "histogram()", "sink(s)");
      assertThatExceptionOfType(CycleLimitException.class).isThrownBy(() -> context.feed(0));
      assertThat(context.position()).isEqualTo(8);
      RainflowCount first = context.cut();
      assertThat(first.followedBy(context.feed(0, 1).count()).spectrum().cycleCount())
          .isEqualTo(4.5);
    }
  }

  @Test
  void aResumedCountUsesUpTheLimits() {
    RainflowCount twoCycles = Rainflow.count(0, 1, 0, 1, 0, 1);
    try (RainflowContext context = RainflowContext.builder().maxCycles(2).open()) {
      context.resume(twoCycles).feed(0, 1);
      assertThatExceptionOfType(CycleLimitException.class).isThrownBy(() -> context.feed(0, 1));
      assertThat(context.cut().samples()).isEqualTo(10);
      assertThat(context.feed(0, 1, 0, 1).position()).isEqualTo(14);
    }
    try (RainflowContext context = RainflowContext.builder().maxResidue(4).open()) {
      context.resume(Rainflow.count(9, -8, 7, -6));
      assertThatExceptionOfType(ResidueLimitException.class).isThrownBy(() -> context.feed(5));
      assertThat(context.reset().feed(5).position()).isEqualTo(1);
    }
  }

  @Test
  void aQuestionNamesTheBuilderCallThatWouldAnswerIt() {
    RainflowCount count = Counts.count(RainflowContext.builder().exponents(4), 0, 1);
    assertThatIllegalStateException()
        .isThrownBy(() -> count.spectrum().cycles())
        .withMessageContaining("keepCycles()");
    assertThatIllegalStateException()
        .isThrownBy(() -> count.spectrum().histogram())
        .withMessageContaining("histogram()");
    assertThatIllegalStateException()
        .isThrownBy(() -> count.matrix(ResidueMode.DISCARD))
        .withMessageContaining("classes(c)");
    assertThatIllegalStateException()
        .isThrownBy(() -> count.spectrum().damageEquivalentLoad(5, 1))
        .withMessageContaining("exponents(5.0)");
  }

  @Test
  void meaninglessCombinationsAreRefused() {
    RainflowCount astm = Counts.count(RainflowContext.builder().method(CountingMethod.ASTM), 0, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> astm.spectrum(ResidueMode.REPEATED))
        .withMessageContaining("four-point residue only");
    assertThatIllegalStateException()
        .isThrownBy(() -> astm.followedBy(astm))
        .withMessageContaining("cannot be joined");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Rainflow.count(0).followedBy(Counts.count(RainflowContext.builder().gate(1), 0)))
        .withMessageContaining("different gates");
    try (RainflowContext context = RainflowContext.open()) {
      RainflowCount broken = context.feed(0, 1).gap().feed(2, 0).count();
      assertThatIllegalStateException()
          .isThrownBy(() -> broken.repeated(2))
          .withMessageContaining("gaps");
    }
  }

  @Test
  void aRangeBeyondADoubleIsAnError() {
    for (double[] signal :
        List.of(new double[] {-1e308, 1e308}, new double[] {-1e308, 1e308, -1e308, 1e308})) {
      assertThatExceptionOfType(ArithmeticException.class)
          .isThrownBy(() -> Rainflow.damageEquivalentLoad(signal, 4, 1));
    }
  }

  /** The file is sparse, so it takes no disk space. */
  @Test
  void positionsPassTwoGibibytesAndTwoBillionSamples(@TempDir Path folder) throws IOException {
    long last = (1L << 31) + 100;
    try (Arena arena = Arena.ofConfined();
        FileChannel file =
            FileChannel.open(
                folder.resolve("long.i16"),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.SPARSE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE);
        RainflowContext context = RainflowContext.builder().keepCycles().exponents(4).open()) {
      ByteBuffer bytes = ByteBuffer.allocate(2).order(ByteOrder.LITTLE_ENDIAN);
      file.write(bytes.putShort(0, (short) 3), 0);
      file.write(bytes.clear().putShort(0, (short) 7), 2 * last);
      context.feed(
          file.map(FileChannel.MapMode.READ_ONLY, 0, file.size(), arena), SampleType.INT16);
      assertThat(context.count().spectrum().cycles())
          .containsExactly(half(3, 0, 0, 1), half(0, 7, 1, last));
    }
  }
}
