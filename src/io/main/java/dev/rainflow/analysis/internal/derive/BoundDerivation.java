package dev.rainflow.analysis.internal.derive;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.internal.source.Checksum;
import dev.rainflow.analysis.internal.step.Step;
import dev.rainflow.internal.unit.Unit;
import dev.rainflow.io.Channel;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.ReadFailure;
import java.util.ArrayList;
import java.util.List;

/** A derivation in one file: the channels that it makes, and the way that each input takes. */
public final class BoundDerivation {
  /** Tells the time axes of a file's channels, the derived ones included. */
  public interface Axes {
    /** Returns a number that the channels of one axis share. */
    int of(Channel channel);

    /** Returns the usual seconds per row, or NaN. */
    double step(Channel channel) throws RecordingException;
  }

  /** How an input's samples get to the formula. */
  public enum Route {
    /** From the block at hand, through steps that see one sample at a time. */
    IN_BLOCK,
    /** From a pass ahead, row for row, since its steps must see more. */
    BY_ROW,
    /** From a pass ahead, interpolated, since it lies on another time axis. */
    BY_TIME
  }

  /** Tells it from the record's other derivations, in each of its files. */
  final Derivation derivation;

  final Derivation.Formula formula;
  private final Operand fastest;
  private final List<Route> routes = new ArrayList<>();
  private final List<Channel> outputs = new ArrayList<>();

  /** Numbers the outputs from the given one on. */
  public BoundDerivation(
      String file, Derivation derivation, Derivation.Finder finder, Axes axes, int firstNumber)
      throws RecordingException {
    this.derivation = derivation;
    formula = derivation.bind(file, finder);
    fastest = fastest(file, axes);
    for (Operand input : formula.inputs()) {
      if (input.steps().rateFactor() != 1) {
        throw new ReadFailure(
            file,
            option("--upsample"),
            " cannot act on the input " + input.name() + "; give it to the derived channel");
      }
      routes.add(
          axes.of(input.channel()) != axes.of(fastest.channel())
              ? Route.BY_TIME
              : input.steps().beyond(Preparation.Reach.SAMPLE).isEmpty()
                  ? Route.IN_BLOCK
                  : Route.BY_ROW);
    }
    for (Derivation.Output output : derivation.outputs()) {
      int index = outputs.size();
      outputs.add(
          PlainChannel.beside(fastest.channel(), firstNumber + index, output, recipe(index)));
    }
  }

  public Derivation.Formula formula() {
    return formula;
  }

  public List<Channel> outputs() {
    return outputs;
  }

  /** Returns the input whose time axis the outputs have. */
  public Operand fastest() {
    return fastest;
  }

  public List<Operand> inputs(Route route) {
    return formula.inputs().stream().filter(input -> routeOf(input) == route).toList();
  }

  /** Returns the inputs that must be in the block. */
  public List<Channel> onAxis() {
    return formula.inputs().stream()
        .filter(input -> routeOf(input) != Route.BY_TIME)
        .map(Operand::channel)
        .toList();
  }

  Route routeOf(Operand input) {
    return routes.get(formula.inputs().indexOf(input));
  }

  private Operand fastest(String file, Axes axes) throws RecordingException {
    Operand found = formula.inputs().getFirst();
    for (Operand input : formula.inputs()) {
      Channel one = found.channel();
      Channel other = input.channel();
      if (axes.of(one) == axes.of(other)) {
        continue;
      }
      String apart = found.name() + " and " + input.name() + " do not share a time axis, and ";
      if (derivation.takesStoredInputs()) {
        throw new ReadFailure(file, apart, "nothing is resampled; export them as one table");
      } else if (!one.hasTime() || !other.hasTime()) {
        throw new ReadFailure(
            file,
            apart + (one.hasTime() ? input : found).name() + " has no times; if both were sampled",
            " together, give ",
            option("--rate"));
      } else if (one.firstDate().isPresent() != other.firstDate().isPresent()
          || one.zoneOffset().isPresent() != other.zoneOffset().isPresent()) {
        throw new ReadFailure(
            file, apart, "only one has dates, or a zone, so their times cannot be matched");
      }
      // Measured steps that differ by rounding must not decide.
      double step = axes.step(one);
      found = axes.step(other) < step * (1 - 1e-6) || Double.isNaN(step) ? input : found;
    }
    return found;
  }

  private Recipe recipe(int output) {
    List<String> texts = formula.inputs().stream().map(this::textOf).toList();
    Recipe recipe = new Recipe(formula.text(output, texts), Preparation.Reach.SAMPLE, Message.of());
    if (formula.usesTime()) {
      recipe = recipe.reaching(Preparation.Reach.STREAM, "the time in ", derivation.optionName());
    }
    for (Operand input : formula.inputs()) {
      for (Recipe earlier : Recipe.of(input.channel()).stream().toList()) {
        recipe = recipe.reaching(earlier.reach(), earlier.because());
      }
      for (Step step : input.steps().beyond(Preparation.Reach.SAMPLE)) {
        recipe =
            recipe.reaching(
                Preparation.Reach.RECORD, step.optionName(), " on the input " + input.name());
      }
      if (routeOf(input) == Route.BY_TIME) {
        recipe = recipe.reaching(Preparation.Reach.RECORD, "interpolating " + input.name());
      }
    }
    return recipe;
  }

  /** A derived input stands as its digest, or texts would double with each use of the last. */
  private String textOf(Operand input) {
    StringBuilder text = new StringBuilder("{").append(input.name()).append('}');
    String unit = Unit.canonical(input.channel().unit());
    text.append(unit.isEmpty() ? "" : "[" + unit + "]");
    Recipe.of(input.channel())
        .ifPresent(earlier -> text.append('#').append(Checksum.ofText(earlier.text()), 0, 16));
    input.chosenSteps().forEach(step -> text.append('|').append(step));
    return text.append(routeOf(input) == Route.BY_TIME ? "|interpolated" : "").toString();
  }
}
