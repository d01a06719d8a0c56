package dev.rainflow.analysis;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.Classes;
import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.internal.Arguments;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.step.Detrend;
import dev.rainflow.analysis.internal.step.Filter;
import dev.rainflow.analysis.internal.step.MaxFlat;
import dev.rainflow.analysis.internal.step.MaxStep;
import dev.rainflow.analysis.internal.step.NameUnit;
import dev.rainflow.analysis.internal.step.Offset;
import dev.rainflow.analysis.internal.step.Scale;
import dev.rainflow.analysis.internal.step.SnapToClasses;
import dev.rainflow.analysis.internal.step.Step;
import dev.rainflow.analysis.internal.step.Steps;
import dev.rainflow.analysis.internal.step.Trim;
import dev.rainflow.analysis.internal.step.Upsample;
import dev.rainflow.analysis.internal.step.ValidRange;
import dev.rainflow.io.internal.message.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What happens to a channel before it is counted, in this order: trimming, the search for missing
 * and invalid samples, flat stretches and spikes, detrending, filtering, upsampling, scaling, an
 * offset, and snapping to classes. What it changes is reported in notes. Immutable. Equal by value.
 */
public final class Preparation {
  /** How much of a record a step must see. */
  public enum Reach {
    /** One sample at a time, so the record may be cut anywhere. */
    SAMPLE,
    /** The samples in order from the start, since it remembers earlier ones. */
    STREAM,
    /** The same, and it changes each sample by its neighbours, so it cannot start again midway. */
    HISTORY,
    /** All of it, before it gives the first sample. */
    RECORD
  }

  final Steps steps;

  Preparation(Steps steps) {
    this.steps = steps;
  }

  /** Returns the preparation that changes nothing, and fails at a missing sample. */
  public static Preparation none() {
    return builder().build();
  }

  /** Returns a builder that starts from {@link #none()}. */
  public static Builder builder() {
    return new Builder(Steps.NONE);
  }

  /** Returns a builder that starts from this preparation. */
  public Builder toBuilder() {
    return new Builder(steps);
  }

  /** Returns the factor on the samples; 1 by default. */
  public double scale() {
    return steps.scale();
  }

  /** Returns what is added to the samples after scaling; 0 by default. */
  public double offset() {
    return steps.find(Offset.class).map(Offset::amount).orElse(0.0);
  }

  /** Returns the {@linkplain Builder#maxStep largest step} in the file's unit, if one is set. */
  public OptionalDouble maxStep() {
    return steps.find(MaxStep.class).stream().mapToDouble(MaxStep::leap).findFirst();
  }

  /** Returns what a missing sample does. */
  public MissingPolicy missing() {
    return steps.missing();
  }

  /**
   * Returns this preparation, for whoever cuts a record into pieces and prepares each alone.
   *
   * @throws IllegalArgumentException if a step must see more of the record, naming that step
   */
  public Preparation within(Reach reach) {
    List<Step> beyond = steps.beyond(reach);
    if (!beyond.isEmpty()) {
      throw new Refusal(
          beyond.getFirst().optionName(),
          beyond.getFirst().reach() == Reach.HISTORY
              ? " remembers earlier samples, and would start again in each file or piece; leave it out"
              : " needs the whole record, so it cannot be applied to its pieces; leave it out");
    }
    return this;
  }

  boolean snapsToClasses() {
    return steps.find(SnapToClasses.class).isPresent();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Preparation that && steps.equals(that.steps);
  }

  @Override
  public int hashCode() {
    return steps.hashCode();
  }

  @Override
  public String toString() {
    List<Step> chosen = new ArrayList<>(steps.list());
    chosen.removeAll(Steps.NONE.list());
    return "Preparation[missing=" + missing() + ", steps=" + chosen + "]";
  }

  /** Collects the steps. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private Steps steps;

    private Builder(Steps steps) {
      this.steps = steps;
    }

    /** Leaves out what comes before this time. A channel without a time axis then fails. */
    public Builder from(TimePoint moment) {
      return with(new Trim(moment.bound, trim().to()));
    }

    /** Leaves out what comes after this time. A channel without a time axis then fails. */
    public Builder to(TimePoint moment) {
      return with(new Trim(trim().from(), moment.bound));
    }

    /**
     * Sets what a missing sample does. {@code SPLIT} also splits where time jumps. The default is
     * {@code FAIL}.
     */
    public Builder missing(MissingPolicy policy) {
      steps = steps.withMissing(Objects.requireNonNull(policy));
      return this;
    }

    /**
     * Takes samples outside these limits, in the file's own unit, as missing. Either may be
     * infinite.
     *
     * @throws IllegalArgumentException unless they are in order
     */
    public Builder valid(double minimum, double maximum) {
      return with(ValidRange.of(option("--valid"), minimum, maximum));
    }

    /**
     * Takes equal samples that span more than so many seconds as missing, as those of a frozen
     * sensor. A channel without a time axis then fails.
     *
     * @throws IllegalArgumentException unless they are positive and finite
     */
    public Builder maxFlat(double seconds) {
      return with(new MaxFlat(Arguments.positive(option("--max-flat"), seconds)));
    }

    /**
     * Takes spikes as missing: up to 16 samples that the signal leaps to by more than this, in the
     * file's own unit, and then returns from. If it does not return, only the first is missing.
     *
     * @throws IllegalArgumentException unless it is positive and finite
     */
    public Builder maxStep(double step) {
      return with(new MaxStep(Arguments.positive(option("--max-step"), step)));
    }

    /** Subtracts the least-squares straight line, at the cost of one more pass. */
    public Builder detrend(boolean detrend) {
      return detrend ? with(new Detrend()) : without(Detrend.class);
    }

    /**
     * Takes out what is faster than so many hertz, with a Butterworth filter. It starts as if the
     * first sample had always been there, and so again after each gap. A channel then fails if it
     * has no time axis, uneven times, or a rate of at most twice the cut-off.
     *
     * @throws IllegalArgumentException unless the cut-off is positive and finite
     */
    public Builder lowPass(double hertz) {
      Filter old = filter();
      double cutOff = Arguments.positive(Filter.LOW_PASS, hertz);
      return withFilter(new Filter(cutOff, old.highPass(), old.order(), old.zeroPhase()));
    }

    /**
     * Takes out what is slower than so many hertz, the mean included. All else is as for {@link
     * #lowPass}; with both, the band between them passes.
     *
     * @throws IllegalArgumentException unless the cut-off is positive and finite
     */
    public Builder highPass(double hertz) {
      Filter old = filter();
      double cutOff = Arguments.positive(Filter.HIGH_PASS, hertz);
      return withFilter(new Filter(old.lowPass(), cutOff, old.order(), old.zeroPhase()));
    }

    /**
     * Sets the order of the low-pass and of the high-pass. The default is 4.
     *
     * @throws IllegalArgumentException unless it is from 1 to 20
     */
    public Builder filterOrder(int order) {
      Filter old = filter();
      return withFilter(new Filter(old.lowPass(), old.highPass(), order, old.zeroPhase()));
    }

    /**
     * Runs the filter forwards and then backwards, so that it delays nothing and acts twice. Each
     * stretch between gaps is kept until it ends, a long one in the temporary folder.
     */
    public Builder zeroPhase(boolean zeroPhase) {
      Filter old = filter();
      return withFilter(new Filter(old.lowPass(), old.highPass(), old.order(), zeroPhase));
    }

    /**
     * Multiplies the sample rate by band-limited interpolation, which recovers the peaks between
     * samples. A stretch of n samples becomes one of (n - 1) times the factor plus 1, and lasts as
     * long. A channel with uneven times then fails.
     *
     * @throws IllegalArgumentException unless the factor is from 1 to 1000
     */
    public Builder upsample(int factor) {
      return factor == 1 ? without(Upsample.class) : with(new Upsample(factor));
    }

    /**
     * Multiplies the samples by a finite factor other than 0. Unless it is 1 or -1, they then have
     * no unit but a {@linkplain #unit named} one.
     *
     * @throws IllegalArgumentException if it is 0 or not finite
     */
    public Builder scale(double factor) {
      if (factor == 0 || !Double.isFinite(factor)) {
        throw new Refusal(
            option("--scale"), " must be finite and not 0, but is ", MessageFormats.number(factor));
      }
      return factor == 1 ? without(Scale.class) : with(new Scale(factor));
    }

    /**
     * Adds a constant after scaling, in the scaled unit. It moves the means, and no range.
     *
     * @throws IllegalArgumentException unless it is finite
     */
    public Builder offset(double amount) {
      return amount == 0 ? without(Offset.class) : with(new Offset(amount));
    }

    /** Names the unit that the samples have after scaling. It converts nothing. */
    public Builder unit(String unit) {
      return with(new NameUnit(Objects.requireNonNull(unit)));
    }

    /**
     * Snaps samples to the midpoints of these classes, which are in the unit after scaling. One
     * outside them fails the channel.
     */
    public Builder classes(Classes classes) {
      return with(new SnapToClasses(classes.count(), classes));
    }

    /**
     * Snaps samples to so many classes that {@linkplain Classes#spanning span} all inputs. This
     * costs a pass.
     *
     * @throws IllegalArgumentException if they are fewer than 2
     */
    public Builder classes(int count) {
      if (count < 2) {
        throw new Refusal(option("--classes"), " must be at least 2, not ", count);
      }
      return with(new SnapToClasses(count, null));
    }

    /**
     * Returns the preparation.
     *
     * @throws IllegalArgumentException if a filter has no cut-off, or passes nothing
     */
    public Preparation build() {
      steps.find(Filter.class).ifPresent(Filter::requireComplete);
      return new Preparation(steps);
    }

    private Filter filter() {
      return steps.find(Filter.class).orElse(Filter.NONE);
    }

    private Builder withFilter(Filter filter) {
      return filter.equals(Filter.NONE) ? without(Filter.class) : with(filter);
    }

    private Trim trim() {
      return steps.find(Trim.class).orElse(new Trim(null, null));
    }

    private Builder with(Step step) {
      steps = steps.with(step);
      return this;
    }

    private Builder without(Class<? extends Step> kind) {
      steps = steps.without(kind);
      return this;
    }
  }
}
