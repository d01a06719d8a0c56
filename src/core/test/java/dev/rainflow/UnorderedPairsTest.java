package dev.rainflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.DamageSum;
import dev.rainflow.fatigue.SnCurve;
import dev.rainflow.internal.ffi.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Sinks take unordered pairs by short cuts. Whole samples put many on knees and edges. */
class UnorderedPairsTest {
  private static final int[] SIGNAL = new Random(1).ints(20_000, -100, 100).toArray();

  @Test
  void everyKernelSumsTheDamageOfEachCycle() {
    List<SnCurve> curves = new ArrayList<>(SnCurve.allBuiltIn());
    curves.add(SnCurve.through(40, 1e6, 3.5).withKnee(1e6, 6.2).withCutOff(1e8));
    SnCurve manyLines = SnCurve.through(150, 1e4, 3);
    for (int i = 1; i < 70; i++) {
      manyLines = manyLines.withKnee(1e4 * Math.pow(1.2, i), 3 + i / 10.0);
    }
    curves.add(manyLines);
    List<Cycle> cycles = closedCycles();
    for (SnCurve curve : curves) {
      double expected =
          cycles.stream().mapToDouble(c -> 1 / curve.cyclesToFailure(2 * c.range())).sum();
      for (Kernel kernel : Kernel.supported()) {
        DamageSum sum = DamageModel.of(curve).withScale(-0.5).withStressConcentration(4).newSum();
        feed(RainflowContext.builder().kernel(kernel).unorderedSink(sum));
        assertThat(sum.damage()).as("%s", curve).isCloseTo(expected, withinPercentage(1e-10));
        assertThat(sum.cycleCount()).isEqualTo(cycles.size());
      }
    }
  }

  @Test
  void aDamageThatOverflowsIsRefused() {
    DamageSum sum = DamageModel.of(SnCurve.through(1, 1, 4)).withScale(1e100).newSum();
    feed(RainflowContext.builder().unorderedSink(sum));
    assertThatExceptionOfType(ArithmeticException.class).isThrownBy(sum::damage);
  }

  @Test
  void binsAreThoseOfTheListedCycles() {
    BinEdges ranges = BinEdges.ofWidth(10, 10, 150);
    BinEdges means = BinEdges.of(-40, -0.5, 0, 3, 50);
    CycleHistogram byRange = CycleHistogram.range(ranges);
    CycleHistogram byBoth = CycleHistogram.rangeMean(ranges, means);
    feed(RainflowContext.builder().unorderedSink(byRange));
    feed(RainflowContext.builder().unorderedSink(byBoth));
    CycleHistogram listedByRange = CycleHistogram.range(ranges);
    CycleHistogram listedByBoth = CycleHistogram.rangeMean(ranges, means);
    feed(RainflowContext.builder().sink(listedByRange));
    feed(RainflowContext.builder().sink(listedByBoth));
    assertThat(byRange.histogram()).isEqualTo(listedByRange.histogram());
    assertThat(byBoth.histogram()).isEqualTo(listedByBoth.histogram());
    assertThat(byBoth.histogram().total()).isEqualTo(closedCycles().size());
  }

  private static List<Cycle> closedCycles() {
    return feed(RainflowContext.builder()).spectrum(ResidueMode.DISCARD).cycles();
  }

  private static RainflowCount feed(RainflowContext.Builder builder) {
    try (RainflowContext context = builder.openConfined()) {
      return context.feed(SIGNAL).count();
    }
  }
}
