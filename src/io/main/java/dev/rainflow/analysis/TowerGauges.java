package dev.rainflow.analysis;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.internal.derive.TowerMoments;
import dev.rainflow.analysis.internal.step.ValidRange;
import dev.rainflow.fatigue.GaugeRing;
import dev.rainflow.fatigue.Section;
import dev.rainflow.fatigue.StressConversion;
import dev.rainflow.io.internal.message.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Derives the channels {@value #FORE_AFT} and {@value #SIDE_SIDE}, in N·m, from gauges around a
 * tower and its yaw. {@link GaugeRing} states the signs. A sample that is missing in a gauge or in
 * the yaw is missing in both moments. Immutable.
 *
 * @see Analysis.Builder#towerGauges
 */
public final class TowerGauges {
  /** The moment that is positive when it stretches the wall that the rotor faces. */
  public static final String FORE_AFT = "fore-aft";

  /** The moment that is positive when it stretches the wall 90° clockwise from there. */
  public static final String SIDE_SIDE = "side-side";

  final TowerMoments moments;

  private TowerGauges(Builder builder) {
    moments =
        new TowerMoments(
            List.copyOf(builder.gauges),
            List.copyOf(builder.headings),
            new GaugeRing(
                builder.section,
                builder.headings.stream().mapToDouble(heading -> heading).toArray()),
            builder.section,
            builder.conversion,
            builder.gaugeUnit,
            builder.gaugeLimits,
            builder.yawChannel,
            builder.yawUnit,
            builder.yawLimits,
            Objects.requireNonNullElse(builder.yaw, 0.0));
  }

  /** Returns a builder for a section whose modulus is taken at the gauges' radius. */
  public static Builder builder(Section section) {
    return new Builder(section);
  }

  /** Collects the gauges. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private final List<String> gauges = new ArrayList<>();
    private final List<Double> headings = new ArrayList<>();
    private final Section section;
    private StressConversion conversion = StressConversion.STRESS_ONLY;
    private @Nullable String gaugeUnit;
    private ValidRange gaugeLimits = ValidRange.FINITE;
    private @Nullable String yawChannel;
    private @Nullable String yawUnit;
    private ValidRange yawLimits = ValidRange.FINITE;
    private @Nullable Double yaw;

    private Builder(Section section) {
      this.section = Objects.requireNonNull(section);
    }

    /**
     * Adds a channel of strain or stress, at a heading in degrees clockwise from north. The name is
     * matched as in {@link Analysis.Builder#channel}.
     *
     * @throws IllegalArgumentException unless the heading is finite
     */
    public Builder gauge(String channel, double heading) {
      Objects.requireNonNull(channel);
      headings.add(finite("a heading", heading));
      gauges.add(channel);
      return this;
    }

    /**
     * Sets Young's modulus in MPa, which gauges of strain need.
     *
     * @throws IllegalArgumentException unless it is positive and finite
     */
    public Builder youngsModulus(double megapascals) {
      conversion = StressConversion.STRESS_ONLY.withYoungsModulus(megapascals);
      return this;
    }

    /**
     * Sets the gauges' unit, in place of the file's.
     *
     * @throws IllegalArgumentException unless it is one of strain or stress, such as {@code um/m}
     *     or {@code MPa}
     */
    public Builder gaugeUnit(String unit) {
      if (!TowerMoments.isGaugeUnit(unit)) {
        throw new Refusal(
            option("--gauge-unit"),
            " takes a strain or a stress, such as um/m or MPa, not '",
            unit,
            "'");
      }
      gaugeUnit = unit;
      return this;
    }

    /**
     * Takes a gauge's samples outside these limits, in its own unit, as missing.
     *
     * @throws IllegalArgumentException unless they are in order
     */
    public Builder gaugeValid(double minimum, double maximum) {
      gaugeLimits = ValidRange.of(TowerMoments.GAUGE_VALID, minimum, maximum);
      return this;
    }

    /**
     * Sets the heading that the rotor faces, in degrees. It is added to a yaw channel.
     *
     * @throws IllegalArgumentException unless it is finite
     */
    public Builder yaw(double degrees) {
      yaw = finite("the yaw", degrees);
      return this;
    }

    /** Takes the heading that the rotor faces from a channel, in degrees or radians by its unit. */
    public Builder yawChannel(String channel) {
      yawChannel = Objects.requireNonNull(channel);
      return this;
    }

    /**
     * Sets the yaw channel's unit, in place of the file's.
     *
     * @throws IllegalArgumentException unless it is degrees or radians, such as {@code deg} or
     *     {@code rad}
     */
    public Builder yawUnit(String unit) {
      if (Double.isNaN(TowerMoments.degreesPer(unit))) {
        throw new Refusal(option("--yaw-unit"), " takes deg or rad, not '", unit, "'");
      }
      yawUnit = unit;
      return this;
    }

    /**
     * Takes the yaw channel's samples outside these limits, in its own unit, as missing.
     *
     * @throws IllegalArgumentException unless they are in order
     */
    public Builder yawValid(double minimum, double maximum) {
      yawLimits = ValidRange.of(TowerMoments.YAW_VALID, minimum, maximum);
      return this;
    }

    /**
     * Returns the gauges.
     *
     * @throws IllegalArgumentException without a yaw, without three headings that lie apart, or
     *     with a unit or limits for a yaw channel that is not named
     */
    public TowerGauges build() {
      if (yawChannel == null && yaw == null) {
        throw new Refusal(
            "tower gauges need ",
            option("--yaw"),
            ": a channel, or the heading that the rotor faces in degrees");
      }
      if (yawChannel == null && (yawUnit != null || !yawLimits.equals(ValidRange.FINITE))) {
        throw new Refusal(
            option("--yaw-unit"),
            " and ",
            option("--yaw-valid"),
            " are for a yaw channel; a fixed ",
            option("--yaw"),
            " is in degrees");
      }
      return new TowerGauges(this);
    }

    private static double finite(String name, double value) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException(name + " must be finite, not " + value);
      }
      return value;
    }
  }
}
