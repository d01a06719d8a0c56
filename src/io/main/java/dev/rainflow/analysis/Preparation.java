package dev.rainflow.analysis;

import dev.rainflow.Classes;
import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.internal.Arguments;
import dev.rainflow.analysis.internal.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What happens to a channel before it is counted, in this order: trimming, the search for missing
 * and invalid samples and spikes, detrending, scaling, and snapping to classes. What it changes is
 * reported in notes. Immutable. Equal by value.
 */
public final class Preparation {
  final @Nullable TimePoint from;
  final @Nullable TimePoint to;
  final MissingPolicy missing;
  final double validMinimum;
  final double validMaximum;
  final double maxStep;
  final boolean detrend;
  final double scale;
  final @Nullable String unit;
  final int classCount;
  final @Nullable Classes classes;

  private Preparation(Builder builder) {
    from = builder.from;
    to = builder.to;
    missing = builder.missing;
    validMinimum = builder.validMinimum;
    validMaximum = builder.validMaximum;
    maxStep = builder.maxStep;
    detrend = builder.detrend;
    scale = builder.scale;
    unit = builder.unit;
    classCount = builder.classCount;
    classes = builder.classes;
  }

  /** Returns the preparation that changes nothing, and fails at a missing sample. */
  public static Preparation none() {
    return builder().build();
  }

  /** Returns a builder that starts from {@link #none()}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this preparation. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.from = from;
    builder.to = to;
    builder.missing = missing;
    builder.validMinimum = validMinimum;
    builder.validMaximum = validMaximum;
    builder.maxStep = maxStep;
    builder.detrend = detrend;
    builder.scale = scale;
    builder.unit = unit;
    builder.classCount = classCount;
    builder.classes = classes;
    return builder;
  }

  /** Returns the factor on the samples; 1 by default. */
  public double scale() {
    return scale;
  }

  /** Returns what a missing sample does. */
  public MissingPolicy missing() {
    return missing;
  }

  Preparation trimmingOnly() {
    Builder builder = new Builder().missing(missing);
    builder.from = from;
    builder.to = to;
    return builder.build();
  }

  String unitOf(String fileUnit) {
    return unit != null ? unit : Math.abs(scale) == 1 ? fileUnit : "";
  }

  boolean changesValues() {
    return detrend || scale != 1 || classCount > 0;
  }

  boolean leavesSamplesAsTheyAre() {
    return from == null
        && to == null
        && missing == MissingPolicy.FAIL
        && validMinimum == -Double.MAX_VALUE
        && validMaximum == Double.MAX_VALUE
        && maxStep == 0
        && !changesValues();
  }

  private List<?> values() {
    return Arrays.asList(
        from,
        to,
        missing,
        validMinimum,
        validMaximum,
        maxStep,
        detrend,
        scale,
        unit,
        classCount,
        classes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Preparation that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Preparation[missing="
        + missing
        + (from == null ? "" : ", from=" + from)
        + (to == null ? "" : ", to=" + to)
        + (validMinimum == -Double.MAX_VALUE ? "" : ", validMinimum=" + validMinimum)
        + (validMaximum == Double.MAX_VALUE ? "" : ", validMaximum=" + validMaximum)
        + (maxStep == 0 ? "" : ", maxStep=" + maxStep)
        + (detrend ? ", detrend" : "")
        + (scale == 1 ? "" : ", scale=" + scale)
        + (unit == null ? "" : ", unit=" + unit)
        + (classCount == 0 ? "" : ", classes=" + Objects.requireNonNullElse(classes, classCount))
        + "]";
  }

  /** Collects the steps. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private @Nullable TimePoint from;
    private @Nullable TimePoint to;
    private MissingPolicy missing = MissingPolicy.FAIL;
    private double validMinimum = -Double.MAX_VALUE;
    private double validMaximum = Double.MAX_VALUE;
    private double maxStep;
    private boolean detrend;
    private double scale = 1;
    private @Nullable String unit;
    private int classCount;
    private @Nullable Classes classes;

    private Builder() {}

    /** Leaves out what comes before this time. A channel without a time axis then fails. */
    public Builder from(TimePoint moment) {
      from = Objects.requireNonNull(moment);
      return this;
    }

    /** Leaves out what comes after this time. A channel without a time axis then fails. */
    public Builder to(TimePoint moment) {
      to = Objects.requireNonNull(moment);
      return this;
    }

    /**
     * Sets what a missing sample does. {@code SPLIT} also splits where time jumps. The default is
     * {@code FAIL}.
     */
    public Builder missing(MissingPolicy policy) {
      missing = Objects.requireNonNull(policy);
      return this;
    }

    /**
     * Takes samples outside these limits, in the file's own unit, as missing. Either may be
     * infinite.
     *
     * @throws IllegalArgumentException unless they are in order
     */
    public Builder valid(double minimum, double maximum) {
      if (!(minimum <= maximum)) {
        throw new IllegalArgumentException(
            "--valid needs MIN,MAX in order, not "
                + Words.number(minimum)
                + ","
                + Words.number(maximum));
      }
      validMinimum = Math.max(minimum, -Double.MAX_VALUE);
      validMaximum = Math.min(maximum, Double.MAX_VALUE);
      return this;
    }

    /**
     * Takes spikes as missing: up to 16 samples that the signal leaps to by more than this, in the
     * file's own unit, and then returns from. If it does not return, only the first is missing.
     *
     * @throws IllegalArgumentException unless it is positive and finite
     */
    public Builder maxStep(double step) {
      maxStep = Arguments.positive("--max-step", step);
      return this;
    }

    /** Subtracts the least-squares straight line, at the cost of one more pass. */
    public Builder detrend(boolean detrend) {
      this.detrend = detrend;
      return this;
    }

    /**
     * Multiplies the samples by a finite factor other than 0. Unless it is 1 or -1, they then have
     * no unit but a {@linkplain #unit named} one.
     *
     * @throws IllegalArgumentException if it is 0 or not finite
     */
    public Builder scale(double factor) {
      if (factor == 0 || !Double.isFinite(factor)) {
        throw new IllegalArgumentException(
            "--scale must be finite and not 0, but is " + Words.number(factor));
      }
      scale = factor;
      return this;
    }

    /** Names the unit that the samples have after scaling. It converts nothing. */
    public Builder unit(String unit) {
      this.unit = Objects.requireNonNull(unit);
      return this;
    }

    /**
     * Snaps samples to the midpoints of these classes, which are in the unit after scaling. One
     * outside them fails the channel.
     */
    public Builder classes(Classes classes) {
      this.classCount = classes.count();
      this.classes = classes;
      return this;
    }

    /**
     * Snaps samples to so many classes that {@linkplain Classes#spanning span} all inputs. This
     * costs a pass.
     *
     * @throws IllegalArgumentException if they are fewer than 2
     */
    public Builder classes(int count) {
      if (count < 2) {
        throw new IllegalArgumentException("--classes must be at least 2, not " + count);
      }
      this.classCount = count;
      this.classes = null;
      return this;
    }

    /** Returns the preparation. */
    public Preparation build() {
      return new Preparation(this);
    }
  }
}
