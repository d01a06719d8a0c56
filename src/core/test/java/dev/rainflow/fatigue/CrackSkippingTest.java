package dev.rainflow.fatigue;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rainflow.Cycle;
import dev.rainflow.RainflowContext;
import dev.rainflow.ResidueMode;
import dev.rainflow.Spectrum;
import dev.rainflow.fatigue.CrackHistory.Point;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Skipping against plain growth, cycle by cycle. */
class CrackSkippingTest {
  private static final double THRESHOLD = 63;
  private static final double CRITICAL = 1500;
  private static final ParisLaw LAW =
      ParisLaw.of(2.1e-17, 5.1, 1.29e-12, 2.88).withThreshold(THRESHOLD).withCritical(CRITICAL);
  private static final List<GeometryFactor> GEOMETRIES =
      List.of(
          GeometryFactor.constant(1.12),
          GeometryFactor.hollowCylinder(3000, 2950, 0.3),
          GeometryFactor.table(new double[] {0, 2, 5, 40}, new double[] {1.5, 1.4, 0.7, 1.3}));

  /** Rayleigh ranges, half of them half cycles; the second half of the record is rougher. */
  private static List<Cycle> randomCycles(int size, double scale) {
    SplittableRandom random = new SplittableRandom(size);
    return Stream.iterate(0, i -> i < size, i -> i + 1)
        .map(i -> scale * (2 * i < size ? 1 : 1.5) * Math.sqrt(2 * random.nextExponential()))
        .map(range -> new Cycle(0, range, random.nextBoolean() ? 1 : 0.5, -1, -1))
        .toList();
  }

  /** Returns the cycles survived and the depth, with C multiplied by a factor. */
  private static double[] plain(Crack crack, List<Cycle> record, double factor, double horizon) {
    double depth = crack.initialDepth();
    double cycles = 0;
    for (int i = 0; depth < crack.finalDepth() && cycles < horizon; i = (i + 1) % record.size()) {
      double k = crack.geometry().at(depth) * record.get(i).range() * Math.sqrt(Math.PI * depth);
      if (k >= CRITICAL) {
        break;
      }
      double count = Math.min(record.get(i).count(), horizon - cycles);
      if (k >= THRESHOLD) {
        double rate = Math.min(2.1e-17 * Math.pow(k, 5.1), 1.29e-12 * Math.pow(k, 2.88));
        depth += factor * count * rate;
      }
      cycles += count;
    }
    return new double[] {cycles, depth};
  }

  @ParameterizedTest
  @CsvSource({
    "0, 7, 50",
    "0, 1000, 60",
    "1, 300, 40",
    "1, 70000, 40",
    "2, 5000, 50",
    "0, 200000, 30"
  })
  void staysBetweenPlainGrowthWithALowerAndAHigherC(int geometry, int size, double scale) {
    Crack crack = new Crack(LAW, GEOMETRIES.get(geometry), 1, 30);
    List<Cycle> record = randomCycles(size, scale);
    double low = 1 - CrackGrowth.TOLERANCE;
    double high = 1 + CrackGrowth.TOLERANCE;

    List<Point> points = crack.grow(Spectrum.of(record), POSITIVE_INFINITY, 2).points();

    assertThat(points.getLast().cycles())
        .isBetween(
            plain(crack, record, high, POSITIVE_INFINITY)[0],
            plain(crack, record, low, POSITIVE_INFINITY)[0]);
    Point middle = points.get(1);
    assertThat(middle.depth())
        .isBetween(
            plain(crack, record, low, middle.cycles())[1],
            plain(crack, record, high, middle.cycles())[1]);
  }

  @Test
  void aRecordInATemporaryFileGrowsTheCrackAsPlainGrowthDoes() {
    Crack crack = new Crack(LAW, GEOMETRIES.getFirst(), 1, 3);
    List<Cycle> record = randomCycles(140_000, 40);
    try (CyclePages pages = new CyclePages(LAW, new Spool(0))) {
      record.forEach(cycle -> pages.add(cycle.range(), cycle.count()));
      assertThat(new CrackFront(crack, pages.record(), 1e9).grow().end().cycles())
          .isCloseTo(plain(crack, record, 1, 1e9)[0], withinPercentage(1e-3));
    }
  }

  @Test
  void rangesThatDifferInTheirLastBitFallOnTheirSidesOfTheThreshold() {
    try (CyclePages pages = new CyclePages(LAW, new Spool(0))) {
      for (int i = 0; i < 1000; i++) {
        pages.add(THRESHOLD + (i % 4 - 2) * Math.ulp(THRESHOLD), 1);
      }
      Digits.assertClose(pages.record().growth(1), 500 * 2.1e-17 * Math.pow(THRESHOLD, 5.1));
    }
  }

  @Test
  void streamsFromAContextInAnotherUnit() {
    Crack crack = new Crack(LAW, GEOMETRIES.getFirst(), 1, 3);
    double[] pascals = new SplittableRandom(1).doubles(3000, 0, 150e6).toArray();
    CrackGrowth growth = CrackGrowth.open(crack, 1e-6);
    try (growth;
        RainflowContext context = RainflowContext.builder().sink(growth).keepCycles().open()) {
      context.feed(pascals).count().residueSpectrum(ResidueMode.REPEATED).sendTo(growth);
      List<Cycle> record = context.count().spectrum(ResidueMode.REPEATED).scaled(1e-6).cycles();
      assertThat(growth.cycleCount()).isEqualTo(record.size());
      assertThat(growth.grow(POSITIVE_INFINITY, 1).end().cycles())
          .isCloseTo(plain(crack, record, 1, 1e9)[0], withinPercentage(1e-3));
    }
    assertThatIllegalStateException().isThrownBy(() -> growth.grow(1, 1));
  }
}
