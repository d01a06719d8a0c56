package dev.rainflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;

/**
 * Counts as {@code eq_load} of DTU's Wind Energy Toolbox (wetb) does by default, for those who must
 * match its digits. It rounds the signal to 256 levels, filters it and bins the ranges, so it is
 * not exact. A constant signal gives 0, where wetb gives NaN.
 *
 * <p>An instance owns native memory, and only the thread that opened it may use it. Another gets
 * {@link WrongThreadException}. Close it; any use after that throws {@link IllegalStateException}.
 */
public final class Wetb implements AutoCloseable {
  private static final int TOP_LEVEL = 255;
  private static final int STEPS = 50;
  private static final double LEVELS_PER_STEP = (double) TOP_LEVEL / STEPS;
  private static final int BINS = 46;

  private final double minimum;
  private final double maximum;
  private final double levelHeight;
  private final double[] closedByRange = new double[TOP_LEVEL + 1];
  private final double[] levels = new double[1024];
  private final RainflowContext context;

  private Wetb(double minimum, double maximum) {
    this.minimum = minimum;
    this.maximum = maximum;
    this.levelHeight = (maximum - minimum) / TOP_LEVEL;
    // Its peak filter keeps just the cycles of more than one step, as a gate does.
    this.context =
        RainflowContext.builder()
            .gate(LEVELS_PER_STEP)
            .unorderedSink(cycles -> addTo(closedByRange, cycles))
            .openConfined();
  }

  /**
   * Opens a count for a signal with exactly these extremes, which fix the levels.
   *
   * @throws IllegalArgumentException unless they are finite and in order
   */
  public static Wetb open(double minimum, double maximum) {
    if (!(minimum <= maximum && Double.isFinite(maximum - minimum))) {
      throw new IllegalArgumentException(
          "the extremes must be finite and in order, not " + minimum + " and " + maximum);
    }
    return new Wetb(minimum, maximum);
  }

  /**
   * Returns wetb's {@code eq_load(signal, m=m, neq=neq)}, which is a range in the signal's unit.
   *
   * @throws IllegalArgumentException unless m and Neq are positive and finite
   * @throws BadSampleException if a sample is not finite
   */
  public static double damageEquivalentLoad(double[] signal, double m, double neq) {
    DoubleSummaryStatistics span =
        Arrays.stream(signal).filter(Double::isFinite).summaryStatistics();
    try (Wetb count = span.getCount() == 0 ? open(0, 0) : open(span.getMin(), span.getMax())) {
      return count.feed(signal, 0, signal.length).spectrum().damageEquivalentLoad(m, neq);
    }
  }

  /**
   * Returns the columns of wetb's {@code rainflow_astm}: the exact ASTM count in order, with each
   * full cycle as two halves.
   *
   * @throws BadSampleException if a sample is not finite
   */
  public static List<Cycle> halfCycles(double... signal) {
    try (RainflowContext astm =
        RainflowContext.builder().method(CountingMethod.ASTM).openConfined()) {
      return astm.feed(signal).count().spectrum().cycles().stream()
          .flatMap(cycle -> halvesOf(cycle).stream())
          .toList();
    }
  }

  /**
   * Returns a cycle as its way out and its way back, each with half its count. One with a count
   * below 1 is returned as it is.
   */
  public static List<Cycle> halvesOf(Cycle cycle) {
    return cycle.count() < 1
        ? List.of(cycle)
        : List.of(
            new Cycle(cycle.from(), cycle.to(), cycle.count() / 2, cycle.start(), cycle.end()),
            new Cycle(cycle.to(), cycle.from(), cycle.count() / 2, cycle.end(), cycle.start()));
  }

  /**
   * Counts the next samples, from part of an array that is not kept.
   *
   * @throws IndexOutOfBoundsException if the part lies outside the array
   * @throws BadSampleException if one is NaN or lies beyond the extremes; those before it are
   *     counted
   */
  public Wetb feed(double[] samples, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, samples.length);
    long _ = context.position(); // Throws once closed, even if there is nothing to feed.

    for (int done = 0; done < length; done += levels.length) {
      int count = Math.min(levels.length, length - done);
      for (int i = 0; i < count; i++) {
        double sample = samples[offset + done + i];
        if (!(sample >= minimum && sample <= maximum)) {
          throw new BadSampleException(
              context.feed(levels, 0, i).position(),
              sample + " is not between " + minimum + " and " + maximum);
        }
        levels[i] =
            levelHeight > 0 ? Math.min(TOP_LEVEL, Math.rint((sample - minimum) / levelHeight)) : 0;
      }
      context.feed(levels, 0, count);
    }
    return this;
  }

  /**
   * Returns wetb's bins so far, each as cycles from 0 to its average range in the signal's unit.
   * Feeding can go on.
   */
  public Spectrum spectrum() {
    double[] byRange = closedByRange.clone();
    context
        .count()
        .residueSpectrum(ResidueMode.HALF_CYCLES)
        .sendTo(cycles -> addTo(byRange, cycles));
    double[] counts = new double[BINS];
    double[] stepSums = new double[BINS];
    for (int range = 0; range <= TOP_LEVEL; range++) {
      int steps = (int) Math.rint(range / LEVELS_PER_STEP);
      int bin = Math.min(BINS - 1, BINS * steps / STEPS);
      counts[bin] += byRange[range];
      stepSums[bin] += byRange[range] * steps;
    }
    List<Cycle> cycles = new ArrayList<>();
    for (int bin = 0; bin < BINS; bin++) {
      if (counts[bin] > 0) {
        double range = stepSums[bin] / counts[bin] * levelHeight * LEVELS_PER_STEP;
        cycles.add(new Cycle(0, range, counts[bin], -1, -1));
      }
    }
    return Spectrum.of(cycles);
  }

  /** Frees the memory. Closing again does nothing. */
  @Override
  public void close() {
    context.close();
  }

  private static void addTo(double[] byRange, CycleBatch cycles) {
    for (int i = 0; i < cycles.size(); i++) {
      byRange[(int) cycles.range(i)] += cycles.count(i);
    }
  }
}
