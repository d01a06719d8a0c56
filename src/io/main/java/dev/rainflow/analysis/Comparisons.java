package dev.rainflow.analysis;

import dev.rainflow.Comparison;
import dev.rainflow.CountingMethod;
import dev.rainflow.RainflowCount;
import dev.rainflow.analysis.internal.Arguments;
import dev.rainflow.analysis.internal.count.CountingSink;
import dev.rainflow.analysis.internal.count.EquivalentCycles;
import dev.rainflow.analysis.internal.count.Repeats;
import dev.rainflow.analysis.internal.count.Slopes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;

/**
 * The task of {@code rainflow compare}: every method and residue mode, from one pass. Its result
 * has a comparison for each m and then each Neq, in the order given. Immutable.
 */
public final class Comparisons implements ChannelTask<List<Comparison>> {
  private final Counting counting;
  private final double[] exponents;
  private final EquivalentCycles cycles;
  private final OptionalLong repeats;

  private Comparisons(Builder builder) {
    counting = builder.counting;
    exponents = builder.exponents;
    cycles = builder.cycles;
    repeats = builder.repeats;
    Repeats.check(repeats.orElse(1), counting);
  }

  /** Returns a builder for m = 4 and 10 at 1 Hz, rated against ASTM half cycles. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Preparation preparation() {
    return counting.preparation();
  }

  @Override
  public boolean countsInPieces() {
    return true;
  }

  @Override
  public SignalSink<List<Comparison>> open(Signal signal) {
    cycles.check(signal.channel().hasTime());
    return new CountingSink<>(
        counting.contextFor(signal).method(CountingMethod.FOUR_POINT).exponents(exponents),
        (count, coverage) -> compare(count, signal.neq(cycles, coverage, repeats.orElse(1))));
  }

  private List<Comparison> compare(RainflowCount count, double[] allNeq) {
    List<Comparison> comparisons = new ArrayList<>();
    for (double m : exponents) {
      for (double neq : allNeq) {
        comparisons.add(
            repeats.isPresent()
                ? count.compare(m, neq, repeats.getAsLong())
                : count.compare(m, neq));
      }
    }
    return List.copyOf(comparisons);
  }

  /** Collects the choices. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private Counting counting = Counting.defaults();
    private double[] exponents = Slopes.usual();
    private EquivalentCycles cycles = EquivalentCycles.USUAL;
    private OptionalLong repeats = OptionalLong.empty();

    private Builder() {}

    /**
     * Sets how the channel is prepared and gated. Its method and residue mode play no part, since
     * all are compared.
     */
    public Builder counting(Counting counting) {
      this.counting = Objects.requireNonNull(counting);
      return this;
    }

    /**
     * Sets the slopes m of the S-N curve.
     *
     * @throws IllegalArgumentException unless there is one or more, each positive and finite
     */
    public Builder exponents(double... m) {
      exponents = Slopes.of(m);
      return this;
    }

    /**
     * Sets the numbers of cycles that the loads are for, in place of a frequency.
     *
     * @throws IllegalArgumentException unless there is one or more, each positive and finite
     */
    public Builder neq(double... neq) {
      cycles = EquivalentCycles.of(neq);
      return this;
    }

    /**
     * Sets Neq to so many cycles for each second of data; a signal without a time axis then fails.
     * The default is 1 Hz, or without a time axis Neq = 1 with a note.
     *
     * @throws IllegalArgumentException unless there is one or more, each positive and finite
     */
    public Builder frequencies(double... hertz) {
      cycles = EquivalentCycles.atFrequencies(hertz);
      return this;
    }

    /**
     * Rates each, taken so many times, against the true count of so many repeats. Neq is then for
     * all repeats together.
     *
     * @throws IllegalArgumentException if it is below 1
     */
    public Builder repeat(long times) {
      repeats = OptionalLong.of(Arguments.atLeastOne(Repeats.OPTION, times));
      return this;
    }

    /**
     * Returns the task.
     *
     * @throws IllegalArgumentException if the record repeats, and missing samples split it
     */
    public Comparisons build() {
      return new Comparisons(this);
    }
  }
}
