package dev.rainflow.analysis;

import dev.rainflow.fatigue.GaugeRing;
import dev.rainflow.fatigue.Section;
import dev.rainflow.fatigue.StressConversion;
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

  record Gauge(String channel, double heading) {}

  record Limits(double minimum, double maximum) {
    static final Limits FINITE = new Limits(-Double.MAX_VALUE, Double.MAX_VALUE);

    static Limits of(String flag, double minimum, double maximum) {
      if (!(minimum <= maximum)) {
        throw new IllegalArgumentException(flag + " needs MIN,MAX in order");
      }
      return new Limits(Math.max(minimum, FINITE.minimum), Math.min(maximum, FINITE.maximum));
    }

    boolean hold(double value) {
      return value >= minimum && value <= maximum;
    }
  }

  final List<Gauge> gauges;
  final Section section;
  final GaugeRing ring;
  final StressConversion conversion;
  final @Nullable String gaugeUnit;
  final Limits gaugeLimits;
  final @Nullable String yawChannel;
  final @Nullable String yawUnit;
  final Limits yawLimits;

  /** In degrees: the whole yaw, or what is added to its channel. */
  final double yaw;

  private TowerGauges(Builder builder) {
    gauges = List.copyOf(builder.gauges);
    section = builder.section;
    ring = new GaugeRing(section, gauges.stream().mapToDouble(Gauge::heading).toArray());
    conversion = builder.conversion;
    gaugeUnit = builder.gaugeUnit;
    gaugeLimits = builder.gaugeLimits;
    yawChannel = builder.yawChannel;
    yawUnit = builder.yawUnit;
    yawLimits = builder.yawLimits;
    yaw = Objects.requireNonNullElse(builder.yaw, 0.0);
  }

  /** Returns a builder for a section whose modulus is taken at the gauges' radius. */
  public static Builder builder(Section section) {
    return new Builder(section);
  }

  /** Collects the gauges. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private final List<Gauge> gauges = new ArrayList<>();
    private final Section section;
    private StressConversion conversion = StressConversion.STRESS_ONLY;
    private @Nullable String gaugeUnit;
    private Limits gaugeLimits = Limits.FINITE;
    private @Nullable String yawChannel;
    private @Nullable String yawUnit;
    private Limits yawLimits = Limits.FINITE;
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
      gauges.add(new Gauge(Objects.requireNonNull(channel), finite("a heading", heading)));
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
      if (!GaugeSource.isGaugeUnit(unit)) {
        throw new IllegalArgumentException(
            "--gauge-unit takes a strain or a stress, such as um/m or MPa, not '" + unit + "'");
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
      gaugeLimits = Limits.of("--gauge-valid", minimum, maximum);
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
      if (Double.isNaN(GaugeSource.degreesPer(unit))) {
        throw new IllegalArgumentException("--yaw-unit takes deg or rad, not '" + unit + "'");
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
      yawLimits = Limits.of("--yaw-valid", minimum, maximum);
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
        throw new IllegalArgumentException(
            "tower gauges need --yaw: a channel, or the heading that the rotor faces in degrees");
      }
      if (yawChannel == null && (yawUnit != null || !yawLimits.equals(Limits.FINITE))) {
        throw new IllegalArgumentException(
            "--yaw-unit and --yaw-valid are for a yaw channel; a fixed --yaw is in degrees");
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
