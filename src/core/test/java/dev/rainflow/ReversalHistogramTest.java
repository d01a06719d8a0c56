package dev.rainflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.rainflow.Histogram.Bin;
import dev.rainflow.Histogram.Cell;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The figures are those of ASTM E1049, with the values that ffpack's tests read from them. */
class ReversalHistogramTest {
  private static final BinEdges UNITS = BinEdges.ofWidth(1, -3, 3);

  private static ReversalHistogram fed(ReversalHistogram sink, double gate, double... signal) {
    try (RainflowContext context =
        RainflowContext.builder()
            .gate(gate)
            .missing(MissingPolicy.SPLIT)
            .reversals(sink)
            .openConfined()) {
      context.feed(signal);
    }
    return sink;
  }

  private static double[] counts(ReversalHistogram sink, double... signal) {
    return fed(sink, 0, signal).histogram().cells().stream().mapToDouble(Cell::count).toArray();
  }

  @Test
  void levelCrossingsOfFigure2() {
    double[] signal = {
      -0.8, 1.3, 0.7, 3.4, 0.7, 2.5, -1.4, -0.5, -2.3, -2.2, -2.6, -2.4, -3.3, 1.5, 0.6, 3.4, -0.5
    };
    assertThat(counts(ReversalHistogram.levelCrossing(UNITS.toArray(), 0), signal))
        .containsExactly(1, 1, 2, 2, 5, 3, 2);
    assertThat(
            fed(ReversalHistogram.levelCrossing(new double[] {1}, 0), 0, signal)
                .histogram()
                .cells())
        .containsExactly(new Cell(List.of(new Bin(1, 1)), 5));
  }

  @Test
  void peaksOfFigure3() {
    double[] signal = {
      0, 1.5, 0.5, 3.5, 0.5, 2.5, -1.5, -0.5, -2.5, -2, -2.7, -2.5, -3.5, 1.5, 0.5, 3.5, -0.5
    };
    BinEdges edges = BinEdges.ofWidth(1, -4, 4);
    assertThat(counts(ReversalHistogram.peak(edges, 0), signal))
        .containsExactly(1, 2, 1, 0, 0, 2, 1, 2);
    assertThat(counts(ReversalHistogram.peak(edges, 2), signal))
        .containsExactly(1, 2, 1, 0, 3, 0, 1, 2);
    assertThat(counts(ReversalHistogram.peak(edges, -1.8), signal))
        .containsExactly(1, 2, 0, 1, 0, 2, 1, 2);
  }

  @Test
  void simpleRangesOfFigure4() {
    ReversalHistogram sink = ReversalHistogram.simpleRange(BinEdges.ofWidth(1, 3, 9));
    assertThat(counts(sink, -2, 1, -3, 5, -1, 3, -4, 4, -2)).containsExactly(0.5, 1, 0, 1, 0.5, 1);
  }

  @Property(seed = "1", tries = 300)
  void crossingsAreThoseOfTheSamples(
      @ForAll(supplier = Signals.Small.class) double[] signal,
      @ForAll @IntRange(min = -4, max = 4) int reference) {
    double[] levels = UNITS.toArray();
    double[] expected = new double[levels.length];
    for (int j = 0; j < levels.length; j++) {
      int side = levels[j] >= reference ? 1 : -1;
      for (int i = 1; i < signal.length; i++) {
        if (side * signal[i - 1] < side * levels[j] && side * levels[j] <= side * signal[i]) {
          expected[j]++;
        }
      }
    }
    assertThat(counts(ReversalHistogram.levelCrossing(levels, reference), signal))
        .containsExactly(expected);
  }

  @Property(seed = "2", tries = 2000)
  void repeatsAreThoseOfTheLongSignal(
      @ForAll(supplier = Signals.Small.class) double[] signal,
      @ForAll @IntRange(min = 1, max = 4) int times,
      @ForAll @IntRange(max = 4) int gate) {
    List<Supplier<ReversalHistogram>> kinds =
        List.of(
            () -> ReversalHistogram.levelCrossing(UNITS.toArray(), 1),
            () -> ReversalHistogram.peak(UNITS, 1),
            () -> ReversalHistogram.simpleRange(BinEdges.ofWidth(1, 0, 9)));
    double[] whole = CycleHistogramTest.repeat(signal, times);
    for (Supplier<ReversalHistogram> kind : kinds) {
      assertThat(fed(kind.get(), gate, signal).histogram(times, gate).cells())
          .isEqualTo(fed(kind.get(), gate, whole).histogram().cells());
    }
  }

  @Test
  void noStepSpansAGap() {
    ReversalHistogram sink = ReversalHistogram.simpleRange(BinEdges.of(0, 2, 4));
    assertThat(counts(sink, 0, 1, Double.NaN, 100, 103)).containsExactly(0.5, 0.5);
    assertThatIllegalStateException()
        .isThrownBy(() -> sink.histogram(2, 0))
        .withMessageContaining("gaps");
  }

  @Test
  void aCountWithoutItsLastReversalIsRefused() {
    ReversalHistogram sink = ReversalHistogram.peak(UNITS, 0);
    try (RainflowContext context = RainflowContext.builder().reversals(sink).openConfined()) {
      context.feed(0, 2, 1);
      assertThatIllegalStateException()
          .isThrownBy(sink::histogram)
          .withMessageContaining("close the context");
    }
    assertThat(sink.histogram().total()).isEqualTo(1);
  }
}
