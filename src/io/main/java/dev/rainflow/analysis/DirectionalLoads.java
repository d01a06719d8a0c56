package dev.rainflow.analysis;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.CountingMethod;
import dev.rainflow.RainflowCount;
import dev.rainflow.ResidueMode;
import dev.rainflow.Spectrum;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.align.AlignedGroup;
import dev.rainflow.analysis.internal.count.EquivalentCycles;
import dev.rainflow.analysis.internal.count.Slopes;
import dev.rainflow.io.internal.message.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The task of {@code rainflow rose}: damage-equivalent loads by direction, as {@link
 * dev.rainflow.fatigue.LoadRose} counts them. Immutable.
 *
 * <p>Choose two channels with one unit and one time axis, x and then y. Each is prepared alone. The
 * task of x decides how they are counted, so a gate that is a share is one of x's span. The result
 * comes with y; that of x is empty. A lone channel fails, and so does a third, which leaves the
 * record without a result.
 *
 * <p>The two are read together, so {@link Analysis.Order#CHANNEL_BY_CHANNEL} fails them. A task
 * that wraps this one passes on {@link #needsChannelsTogether}, or runs in {@link
 * Analysis.Order#CHANNELS_TOGETHER}.
 */
public final class DirectionalLoads implements ChannelTask<Optional<DirectionalLoads.Result>> {
  private static final double MIN_STEP = 0.1;
  private static final double HALF_TURN = 180;

  /** The load in one direction. Immutable. */
  public sealed interface Load {
    /** Returns the direction in degrees, from x towards y. */
    double direction();

    /** Returns the slope of the S-N curve. */
    double m();

    /** Returns the number of cycles that the load is for. */
    double neq();

    /** Returns the load, which is a range in the channels' unit. */
    double value();

    /** Returns whether this is the first direction with the largest load for its m. */
    boolean worst();
  }

  private record LoadValues(double direction, double m, double neq, double value, boolean worst)
      implements Load {}

  /** The loads of one record. Immutable. */
  public sealed interface Result {
    /** Returns the first channel. */
    Signal x();

    /** Returns the second channel. */
    Signal y();

    /** Returns the counting rule. */
    CountingMethod method();

    /** Returns what the residue adds. */
    ResidueMode residueMode();

    /** Returns how much was counted: the samples that both channels have. */
    Coverage coverage();

    /** Returns the loads by m, then Neq, then direction. */
    List<Load> loads();
  }

  private record ResultValues(
      Signal x,
      Signal y,
      CountingMethod method,
      ResidueMode residueMode,
      Coverage coverage,
      List<Load> loads)
      implements Result {}

  private final Counting counting;
  private final double[] exponents;
  private final double[] directions;
  private final EquivalentCycles cycles;

  private DirectionalLoads(Builder builder) {
    counting = builder.counting;
    if (counting.preparation().snapsToClasses()) {
      throw new Refusal(
          "a rose excludes ",
          option("--classes"),
          ", since samples leave their classes when they are rotated");
    }
    cycles = builder.cycles;
    exponents = builder.exponents;
    directions =
        Stream.iterate(BigDecimal.ZERO, BigDecimal.valueOf(builder.step)::add)
            .mapToDouble(BigDecimal::doubleValue)
            .takeWhile(direction -> direction < HALF_TURN)
            .toArray();
  }

  /** Returns a builder for every 10°, and m = 4 and 10 at 1 Hz. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Preparation preparation() {
    return counting.preparation();
  }

  @Override
  public SignalSink<Optional<Result>> open(Signal signal) {
    cycles.check(signal.channel().hasTime());
    return AlignedGroup.join(
        signal.state,
        signal,
        DirectionalLoads.class,
        () ->
            new RoseSink<>(
                counting.contextFor(signal).exponents(exponents), directions, this::result));
  }

  @Override
  public boolean needsChannelsTogether() {
    return true;
  }

  private Result result(Signal x, Signal y, Coverage coverage, List<RainflowCount> counts) {
    List<Spectrum> spectra = counts.stream().map(c -> c.spectrum(counting.residueMode())).toList();
    double[] allNeq = x.neq(cycles, coverage, 1);
    List<Load> loads = new ArrayList<>();
    for (double m : exponents) {
      for (double neq : allNeq) {
        List<Double> values = spectra.stream().map(s -> s.damageEquivalentLoad(m, neq)).toList();
        int worst = values.indexOf(Collections.max(values));
        for (int i = 0; i < directions.length; i++) {
          loads.add(new LoadValues(directions[i], m, neq, values.get(i), i == worst));
        }
      }
    }
    return new ResultValues(
        x, y, counting.method(), counting.residueMode(), coverage, List.copyOf(loads));
  }

  /** Collects the choices. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private Counting counting = Counting.defaults();
    private double[] exponents = Slopes.usual();
    private EquivalentCycles cycles = EquivalentCycles.USUAL;
    private double step = 10;

    private Builder() {}

    /** Sets how the channels are prepared and counted. */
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
     * Sets the degrees between directions, from 0.1 to 180. They run from 0° to below 180°, since
     * opposite ones have equal loads.
     *
     * @throws IllegalArgumentException if it is out of range
     */
    public Builder directionStep(double degrees) {
      if (!(degrees >= MIN_STEP && degrees <= HALF_TURN)) {
        throw new Refusal(
            option("--direction-step"),
            " must be from 0.1 to 180 degrees, not ",
            MessageFormats.number(degrees));
      }
      step = degrees;
      return this;
    }

    /**
     * Returns the task.
     *
     * @throws IllegalArgumentException if the samples are snapped to classes
     */
    public DirectionalLoads build() {
      return new DirectionalLoads(this);
    }
  }
}
