package service;

import dev.rainflow.Cycle;
import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.ResidueMode;
import dev.rainflow.Spectrum;
import java.util.List;

/**
 * Any number of stretches between gaps, in constant memory. A count would keep a residue for each.
 * But no cycle spans a gap, so all stretches that have ended can be held as one equivalent cycle.
 *
 * @param endedRanges for each of the exponents, the range of that cycle
 * @param open the stretch that goes on
 */
record Total(long endedSamples, List<Double> endedRanges, RainflowCount open) {
  static final List<Double> EXPONENTS = List.of(4.0, 10.0);
  static final ResidueMode RESIDUE = ResidueMode.HALF_CYCLES;

  /** Opens a context for this thread alone, which is cheap enough to do for every block. */
  static RainflowContext openContext() {
    double[] exponents = EXPONENTS.stream().mapToDouble(m -> m).toArray();
    return RainflowContext.builder().exponents(exponents).openConfined();
  }

  static Total empty() {
    try (RainflowContext context = openContext()) {
      return new Total(0, EXPONENTS.stream().map(_ -> 0.0).toList(), context.count());
    }
  }

  Total followedBy(RainflowCount next) {
    return new Total(endedSamples, endedRanges, open.followedBy(next));
  }

  Total afterGap() {
    return new Total(samples(), EXPONENTS.stream().map(m -> load(m, 1)).toList(), empty().open);
  }

  long samples() {
    return endedSamples + open.samples();
  }

  double load(double m, double neq) {
    Cycle ended = new Cycle(0, endedRanges.get(EXPONENTS.indexOf(m)), 1, -1, -1);
    return open.spectrum(RESIDUE).plus(Spectrum.of(List.of(ended))).damageEquivalentLoad(m, neq);
  }
}
