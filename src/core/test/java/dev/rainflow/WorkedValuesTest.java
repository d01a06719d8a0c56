package dev.rainflow;

import static dev.rainflow.Counts.assertClose;
import static dev.rainflow.Counts.count;
import static dev.rainflow.Counts.full;
import static dev.rainflow.Counts.half;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.rainflow.testing.PlainCounter.Point;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Values from ASTM E1049, from the oracle, and worked by hand. */
class WorkedValuesTest {
  private static final double[] E1049 = {-2, 1, -3, 5, -1, 3, -4, 4, -2};

  private static List<String> directions(Spectrum spectrum) {
    return spectrum.cycles().stream().map(c -> (int) c.from() + ">" + (int) c.to()).toList();
  }

  @Test
  void theStandardsExample() {
    Spectrum astm = count(RainflowContext.builder().method(CountingMethod.ASTM), E1049).spectrum();
    Map<Double, Double> byRange =
        astm.cycles().stream().collect(Collectors.toMap(Cycle::range, Cycle::count, Double::sum));
    assertThat(byRange).isEqualTo(Map.of(3.0, 0.5, 4.0, 1.5, 6.0, 0.5, 8.0, 1.0, 9.0, 0.5));
    assertClose(astm.damageEquivalentLoad(4, 1), 9.587410605079139);
    assertClose(astm.largestShare(4), 0.5 * 6561 / 8449);

    Spectrum din = Rainflow.count(E1049).spectrum(ResidueMode.REPEATED);
    assertThat(directions(din)).containsExactly("-1>3", "-2>1", "4>-3", "-4>5");
    assertClose(din.damageEquivalentLoad(4, 1), 9.81994514811937);
  }

  @Test
  void astmRowsComeInTheStandardsOrder() {
    assertThat(
            count(RainflowContext.builder().method(CountingMethod.ASTM), 0, 4, -4, 2, -1, 3, -2, 5)
                .spectrum()
                .cycles())
        .containsExactly(
            half(0, 4, 0, 1),
            full(2, -1, 3, 4),
            full(3, -2, 5, 6),
            half(4, -4, 1, 2),
            half(-4, 5, 2, 7));
  }

  @Test
  void reversalsAndTheirRanges() {
    double[] signal = {0, 1, 5, 0, -1, 0, 3, 0, -4, 0, -1, 4};
    assertThat(Counts.reversals(RainflowContext.builder(), signal))
        .extracting(Point::position)
        .containsExactly(0L, 2L, 4L, 6L, 8L, 9L, 10L, 11L);
    assertThat(Rainflow.count(signal).spectrum().cycles())
        .extracting(c -> c.range() + " x " + c.count())
        .containsExactlyInAnyOrder("1.0 x 1.0", "4.0 x 1.0", "5.0 x 0.5", "8.0 x 0.5", "9.0 x 0.5");
  }

  @Test
  void aRamp() {
    double[] ramp = {1, 2, 3, 4, 5, 6};
    assertClose(Rainflow.damageEquivalentLoad(ramp, 4, 20), 1.9881768219176266);
    assertClose(
        Rainflow.damageEquivalentLoad(ramp, 4, 20, ResidueMode.FULL_CYCLES), 2.3643540225079396);
  }

  @Test
  void aGridForACosine() {
    double[] cosine =
        IntStream.range(0, 1000)
            .mapToDouble(i -> 1.5 * Math.cos(2 * Math.PI * 0.7 * (10.0 * i / 999)))
            .toArray();
    double[] m = {3, 6, 12};
    double[][] expected = {
      {2.663494691571896, 2.114017137656471},
      {2.8266291305841347, 2.518240269095547},
      {2.911905857463092, 2.7484731398067734}
    };
    double[][] grid =
        count(RainflowContext.builder().exponents(m), cosine)
            .spectrum()
            .damageEquivalentLoads(m, new double[] {10, 20});
    for (int i = 0; i < m.length; i++) {
      assertThat(grid[i]).containsExactly(expected[i], within(1e-12));
    }
  }

  @Test
  void halfCyclesFallShortWhenASignalRepeats() {
    RainflowCount count = Rainflow.count(5, 10, 0, 15, 5);
    assertThat(count.spectrum(ResidueMode.DISCARD).cycles()).isEmpty();
    assertThat(count.spectrum().cycles()).extracting(Cycle::count).containsExactly(.5, .5, .5, .5);
    assertThat(directions(count.spectrum(ResidueMode.REPEATED))).containsExactly("5>10", "15>0");
    assertClose(
        Math.pow(count.repeated(1000).spectrum().damageEquivalentLoad(4, 1), 4), 51_234_375);

    Comparison comparison = count.compare(4, 1, 1000);
    assertClose(
        comparison.row(CountingMethod.ASTM, ResidueMode.HALF_CYCLES).damageRatio(),
        35_625_000 / 51_234_375.0);
    assertClose(
        comparison.row(CountingMethod.FOUR_POINT, ResidueMode.REPEATED).damageRatio(),
        51_250_000 / 51_234_375.0);
    assertThat(comparison.exact().orElseThrow().cycleCount()).isEqualTo(2000);
    assertThat(comparison.rows()).hasSize(12);
    assertThat(comparison.summary()).contains("30.5 % less damage", "0.0305 % more damage");
    assertThat(count.compare(4, 1).summary()).contains("does 100 % of", "43.9 % more damage");
    assertThat(Rainflow.count(1, 1).compare(4, 1).summary()).contains("no cycles");
  }

  @Test
  void aRepeatedResidueWithTies() {
    assertThat(directions(Rainflow.count(10, 0, 10, 1, 5, -20).spectrum(ResidueMode.REPEATED)))
        .containsExactly("1>5", "0>10", "-20>10");
  }

  @Test
  void aForcedReversal() {
    try (RainflowContext context = RainflowContext.open()) {
      assertThat(context.feed(1, 2).feed(3, 1).count().spectrum(ResidueMode.DISCARD).cycles())
          .isEmpty();
      RainflowCount forced = context.reset().feed(1, 2).forceReversal().feed(3, 1).count();
      assertThat(forced.spectrum(ResidueMode.DISCARD).cycles()).containsExactly(full(2, 3, 1, 2));
      assertThatIllegalStateException().isThrownBy(() -> forced.repeated(2));
      assertThatIllegalStateException().isThrownBy(() -> forced.followedBy(Rainflow.count(1)));
      assertThatIllegalStateException().isThrownBy(() -> forced.spectrum(ResidueMode.REPEATED));
    }
    try (RainflowContext context = RainflowContext.builder().exponents(4).open()) {
      assertThatIllegalStateException()
          .isThrownBy(context::forceReversal)
          .withMessageContaining("four-point cycle lists only");
    }
  }

  @Test
  void aCyclesMeasures() {
    Cycle cycle = full(6, -2, 0, 1);
    assertThat(List.of(cycle.range(), cycle.amplitude(), cycle.mean(), cycle.loadRatio()))
        .containsExactly(8.0, 4.0, 2.0, -1 / 3.0);
    assertThat(full(-3, 0, 0, 1).loadRatio()).isEqualTo(Double.NEGATIVE_INFINITY);
  }
}
