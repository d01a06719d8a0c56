package dev.rainflow.analysis.internal.derive;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.TowerGauges;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.step.ValidRange;
import dev.rainflow.analysis.internal.stress.StressUnits;
import dev.rainflow.fatigue.GaugeRing;
import dev.rainflow.fatigue.Section;
import dev.rainflow.fatigue.StressConversion;
import dev.rainflow.fatigue.StressConversion.Quantity;
import dev.rainflow.internal.unit.Unit;
import dev.rainflow.io.Channel;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.ReadFailure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Derives a tower's two moments from the gauges around it and its yaw.
 *
 * @param gaugeUnit in place of the file's, or null; likewise {@code yawUnit}
 * @param yaw in degrees: the whole yaw, or what is added to its channel
 */
public record TowerMoments(
    List<String> gauges,
    List<Double> headings,
    GaugeRing ring,
    Section section,
    StressConversion conversion,
    @Nullable String gaugeUnit,
    ValidRange gaugeLimits,
    @Nullable String yawChannel,
    @Nullable String yawUnit,
    ValidRange yawLimits,
    double yaw)
    implements Derivation {
  public static final Message GAUGE_VALID = option("--gauge-valid");
  public static final Message YAW_VALID = option("--yaw-valid");

  /** The factor turns a gauge's sample into MPa, and the yaw's into degrees. */
  private record Source(Operand input, double factor, double offset, ValidRange limits) {}

  public static boolean isGaugeUnit(String unit) {
    Quantity quantity = StressConversion.quantityOf(unit);
    return quantity == Quantity.STRAIN || quantity == Quantity.STRESS;
  }

  /** Returns NaN if the unit is no angle. */
  public static double degreesPer(String unit) {
    return Unit.of(unit).sizeAs(Unit.Dimension.ANGLE);
  }

  @Override
  public Message optionName() {
    return option("--gauge");
  }

  /** The gauges have options of their own, and a yaw that wraps around cannot be interpolated. */
  @Override
  public boolean takesStoredInputs() {
    return true;
  }

  @Override
  public List<Output> outputs() {
    String sign = "from the tower gauges; positive when it stretches the wall ";
    return List.of(
        new Output(TowerGauges.FORE_AFT, "Nm", sign + "that the rotor faces"),
        new Output(TowerGauges.SIDE_SIDE, "Nm", sign + "90 degrees clockwise from the rotor"));
  }

  @Override
  public Formula bind(String file, Finder channels) throws RecordingException {
    List<Source> sources = new ArrayList<>();
    for (String gauge : gauges) {
      sources.add(gauge(file, channels.only(option("--gauge"), gauge)));
    }
    if (yawChannel != null) {
      sources.add(yaw(file, channels.only(option("--yaw", "yawChannel(...)"), yawChannel)));
    }
    if (sources.stream().map(Source::input).distinct().count() < sources.size()) {
      throw new ReadFailure(
          file,
          option("--gauge"),
          " and ",
          option("--yaw"),
          " name one channel twice; each needs its own");
    }
    return new Moments(this, sources);
  }

  private Source gauge(String file, Operand input) throws RecordingException {
    Channel channel = input.channel();
    String unit = Objects.requireNonNullElse(gaugeUnit, channel.unit());
    if (!isGaugeUnit(unit)) {
      throw unclear(file, channel, "strain or stress", option("--gauge-unit"), ", such as um/m");
    }
    if (!StressUnits.converts(unit, conversion)) {
      throw new ReadFailure(
          file,
          "channel " + channel.name() + " is a strain; give ",
          option("--tower-youngs-modulus", "youngsModulus(...)"));
    }
    return new Source(input, conversion.megapascalsPer(unit), 0, gaugeLimits);
  }

  private Source yaw(String file, Operand input) throws RecordingException {
    Channel channel = input.channel();
    double degrees = degreesPer(Objects.requireNonNullElse(yawUnit, channel.unit()));
    if (Double.isNaN(degrees)) {
      throw unclear(file, channel, "angle", option("--yaw-unit"), " deg or rad");
    }
    return new Source(input, degrees, yaw, yawLimits);
  }

  private static RecordingException unclear(
      String file, Channel channel, String quantity, Object... wayOut) {
    String unit = channel.unit();
    return new ReadFailure(
        file,
        "channel " + channel.name(),
        unit.isEmpty() ? " has no unit" : " is in " + unit + ", which is no " + quantity,
        "; give ",
        Message.of(wayOut));
  }

  /** The sources are the gauges in order, and then the yaw if it is a channel. */
  private record Moments(TowerMoments tower, List<Source> sources) implements Formula {
    @Override
    public List<Operand> inputs() {
      return sources.stream().map(Source::input).toList();
    }

    /** Units are converted file by file, so the channels stand as they were asked for. */
    @Override
    public String text(int output, List<String> inputs) {
      List<String> parts = new ArrayList<>();
      for (int index = 0; index < inputs.size(); index++) {
        Source source = sources.get(index);
        parts.add(
            (Recipe.of(source.input.channel()).isPresent() ? inputs.get(index) + " as " : "")
                + (index < tower.gauges.size()
                    ? "{" + tower.gauges.get(index) + "} @ " + tower.headings.get(index)
                    : "{" + tower.yawChannel + "}")
                + (source.limits.equals(ValidRange.FINITE)
                    ? ""
                    : " within " + source.limits.minimum() + ".." + source.limits.maximum()));
      }
      parts.add("yaw " + tower.yaw);
      parts.add(
          "units "
              + Unit.canonical(Objects.toString(tower.gaugeUnit, ""))
              + "/"
              + Unit.canonical(Objects.toString(tower.yawUnit, "")));
      tower.conversion.youngsModulus().ifPresent(modulus -> parts.add("E " + modulus));
      parts.add("modulus " + tower.section.modulus());
      return Recipe.TOWER
          + tower.outputs().get(output).name()
          + "("
          + String.join(", ", parts)
          + ")";
    }

    @Override
    public List<String> assumptions() {
      List<String> all = new ArrayList<>();
      all.add(
          "headings and yaw run clockwise from north, and the section modulus at the gauges is "
              + (MessageFormats.number(tower.section.modulus(), 6) + " m^3"));
      tower.outputs().forEach(moment -> all.add(moment.name() + " comes " + moment.description()));
      return all;
    }

    @Override
    public Kernel kernel(double[][] inputs, double[][] outputs, IntPredicate wanted) {
      double[][] stresses = Arrays.copyOf(inputs, tower.gauges.size());
      double[] fixedYaw = new double[inputs[0].length];
      Arrays.fill(fixedYaw, tower.yaw);
      double[] yaws = inputs.length > stresses.length ? inputs[stresses.length] : fixedYaw;
      return rows -> {
        for (int index = 0; index < inputs.length; index++) {
          Source source = sources.get(index);
          double[] values = inputs[index];
          for (int row = 0; row < rows; row++) {
            double value = values[row];
            values[row] =
                source.limits.holds(value) ? value * source.factor + source.offset : Double.NaN;
          }
        }
        tower.ring.moments(stresses, yaws, rows, outputs[0], outputs[1]);
      };
    }

    @Override
    public boolean isEmpty(IntPredicate inputIsEmpty) {
      return IntStream.range(0, tower.gauges.size()).allMatch(inputIsEmpty);
    }

    @Override
    public Message whyMissing(double[] inputs) {
      for (int index = 0; index < inputs.length; index++) {
        if (!sources.get(index).limits.holds(inputs[index])) {
          Message limits = index < tower.gauges.size() ? GAUGE_VALID : YAW_VALID;
          return Message.of(
              "in " + sources.get(index).input.name() + ", " + MessageFormats.number(inputs[index]),
              " lies outside ",
              limits);
        }
      }
      return Message.of("the moment is too large for a number");
    }
  }
}
