package dev.rainflow;

import static dev.rainflow.Counts.count;
import static dev.rainflow.ResidueMode.HALF_CYCLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import dev.rainflow.Histogram.Bin;
import dev.rainflow.Histogram.Cell;
import dev.rainflow.testing.PlainCounter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CycleHistogramTest {
  private static final double[] ASTM = {-2, 1, -3, 5, -1, 3, -4, 4, -2};
  private static final BinEdges RANGES = BinEdges.ofWidth(1, 1, 8);
  private static final BinEdges VALUES = BinEdges.ofWidth(0.5, -3, 3);

  static double[] repeat(double[] signal, int times) {
    return IntStream.range(0, times).boxed().flatMapToDouble(i -> Arrays.stream(signal)).toArray();
  }

  private static Histogram of(CycleHistogram sink, double... signal) {
    return sink.histogram(count(RainflowContext.builder().sink(sink), signal), HALF_CYCLES);
  }

  private static Cell cell(double low, double high, double count) {
    return new Cell(List.of(new Bin(low, high)), count);
  }

  @Test
  void rangesOfTheAstmExample() {
    Histogram ranges = of(CycleHistogram.range(BinEdges.ofWidth(1, 3, 10)), ASTM);
    assertThat(ranges.cells()).map(Cell::count).containsExactly(0.5, 1.5, 0.0, 0.5, 0.0, 1.0, 0.5);
    assertThat(ranges.cumulative()).map(Cell::count).containsExactly(4., 3.5, 2., 2., 1.5, 1.5, .5);
  }

  @Test
  void aFromToMatrixCannotBeAnUnorderedSink() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> RainflowContext.builder().unorderedSink(CycleHistogram.fromTo(BinEdges.of(0, 1))))
        .withMessageContaining("give it to sink");
  }

  @Test
  void rangesOnEdgesLandInOneBin() {
    assertThat(of(CycleHistogram.range(BinEdges.of(0, 2, 4, 6)), 0, 6, 2, 4, 0).cells())
        .containsExactly(cell(0, 2, 0), cell(2, 4, 1), cell(4, 6, 1));
    assertThat(of(CycleHistogram.range(BinEdges.ofWidth(0.1, 0, 0.4 - 0.1)), 0.1, 0.4, 0.1).cells())
        .containsExactly(cell(0, 0.1, 0), cell(0.1, 0.2, 0), cell(0.2, 0.3, 0), cell(0.3, 0.4, 1));
  }

  @Test
  void cyclesOutsideTheEdgesGetOpenEndedRows() {
    Histogram ranges = of(CycleHistogram.range(BinEdges.of(4, 6)), ASTM);
    assertThat(ranges.cells())
        .containsExactly(
            cell(Double.NEGATIVE_INFINITY, 4, 0.5),
            cell(4, 6, 2),
            cell(6, Double.POSITIVE_INFINITY, 1.5));
    assertThat(ranges.outside()).isEqualTo(2);
    assertThat(ranges.total()).isEqualTo(4);
  }

  @Test
  void fromToKeepsTheDirection() {
    Histogram matrix = of(CycleHistogram.fromTo(BinEdges.of(0, 3, 6)), 0, 9, 2, 5, 1);
    Bin low = new Bin(0, 3);
    Bin above = new Bin(6, Double.POSITIVE_INFINITY);
    assertThat(matrix.cells())
        .containsExactly(
            new Cell(List.of(low, new Bin(3, 6)), 1),
            new Cell(List.of(low, above), 0.5),
            new Cell(List.of(above, low), 0.5));
    assertThat(matrix.count(0, 1)).isEqualTo(1);
    assertThat(matrix.count(1, 0)).isZero();
    assertThatIndexOutOfBoundsException().isThrownBy(() -> matrix.count(0, 3));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> matrix.count(0));
    assertThatIllegalStateException().isThrownBy(matrix::cumulative);
  }

  @Test
  void histogramsAreWeightedAndAdded() {
    Histogram ranges = of(CycleHistogram.range(RANGES), ASTM);
    assertThat(ranges.times(2.5).plus(ranges).count(RANGES.indexOf(4))).isEqualTo(3.5 * 1.5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ranges.plus(of(CycleHistogram.range(VALUES), ASTM)));
    assertThatIllegalArgumentException().isThrownBy(() -> ranges.times(-1));
  }

  @Property(seed = "1", tries = 40)
  void anUnorderedSinkBinsThePlainCount(@ForAll(supplier = Signals.Large.class) double[] signal) {
    CycleHistogram sink = CycleHistogram.rangeMean(RANGES, VALUES);
    Histogram matrix =
        sink.histogram(count(RainflowContext.builder().unorderedSink(sink), signal), HALF_CYCLES);
    double[][] expected = new double[RANGES.binCount() + 2][VALUES.binCount() + 2];
    for (Cycle cycle : Counts.cyclesOf(PlainCounter.fourPoint(signal).withHalfCycles())) {
      expected[slot(RANGES, cycle.range())][slot(VALUES, cycle.mean())] += cycle.count();
    }
    for (int i = 0; i < expected.length; i++) {
      for (int j = 0; j < expected[i].length; j++) {
        assertThat(matrix.count(i - 1, j - 1)).isEqualTo(expected[i][j]);
      }
    }
  }

  private static int slot(BinEdges edges, double value) {
    int passed = (int) Arrays.stream(edges.toArray()).filter(edge -> edge <= value).count();
    return value == edges.edge(edges.binCount()) ? passed - 1 : passed;
  }

  @Property(seed = "2")
  void repeatsAreThoseOfTheLongSignal(
      @ForAll(supplier = Signals.Small.class) double[] signal,
      @ForAll ResidueMode mode,
      @ForAll @IntRange(min = 1, max = 4) int times,
      @ForAll @IntRange(max = 2) int gate) {
    CycleHistogram once = CycleHistogram.rangeMean(RANGES, VALUES);
    RainflowCount count = count(RainflowContext.builder().gate(gate).unorderedSink(once), signal);
    CycleHistogram whole = CycleHistogram.rangeMean(RANGES, VALUES);
    count(RainflowContext.builder().gate(gate), repeat(signal, times)).spectrum(mode).sendTo(whole);
    assertThat(once.histogram(count, mode, times).cells()).isEqualTo(whole.histogram().cells());
  }

  @Property(seed = "3", tries = 300)
  void repeatsKeepDirectionsWithoutTies(
      @ForAll long seed, @ForAll @IntRange(max = 30) int length, @ForAll ResidueMode mode) {
    double[] signal = Signals.make(Signals.Shape.NOISE, length, seed);
    CycleHistogram once = CycleHistogram.fromTo(VALUES);
    CycleHistogram whole = CycleHistogram.fromTo(VALUES);
    Rainflow.count(repeat(signal, 3)).spectrum(mode).sendTo(whole);
    assertThat(once.histogram(count(RainflowContext.builder().sink(once), signal), mode, 3).cells())
        .isEqualTo(whole.histogram().cells());
  }

  @Test
  void gapsAndOtherMethodsAreNotRepeated() {
    CycleHistogram sink = CycleHistogram.range(RANGES);
    RainflowCount split =
        count(RainflowContext.builder().missing(MissingPolicy.SPLIT), 0, 5, Double.NaN, 1, 4);
    assertThat(sink.histogram(split, HALF_CYCLES, 1).total()).isEqualTo(1);
    assertThatIllegalStateException()
        .isThrownBy(() -> sink.histogram(split, HALF_CYCLES, 2))
        .withMessageContaining("gaps");
    RainflowCount astm = count(RainflowContext.builder().method(CountingMethod.ASTM), ASTM);
    assertThatIllegalStateException()
        .isThrownBy(() -> sink.histogram(astm, HALF_CYCLES, 2))
        .withMessageContaining("four-point");
  }
}
