package dev.rainflow.analysis.internal.derive;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.source.NearestNames;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.formula.Expression;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.ReadFailure;
import dev.rainflow.io.internal.message.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A channel that a user defines as {@code NAME [UNIT] = FORMULA}. */
public final class UserFormula implements Derivation {
  private static final Pattern HEAD =
      Pattern.compile(
          "\\s*+(?:\\{([^}]++)}|([^\\[\\]{}=<>]++))\\s*+(?:\\[([^\\]]*+)])?\\s*+=(?!=)");
  private static final int SHOWN = 30;
  private static final int TIME = -1;

  private final String definition;
  private final Output output;
  private final Expression expression;

  /** Throws {@link IllegalArgumentException} with the place of a mistake. */
  public UserFormula(String definition) {
    this.definition = definition;
    Matcher head = HEAD.matcher(definition);
    String name =
        head.lookingAt() ? Objects.requireNonNullElse(head.group(1), head.group(2)).strip() : "";
    if (name.isEmpty()) {
      throw new Refusal(
          optionName(),
          " takes NAME [UNIT] = FORMULA, such as 'M [kN-m] = hypot(Mx, My)', not '",
          definition + "'");
    }
    output =
        new Output(
            name,
            Objects.requireNonNullElse(head.group(3), "").strip(),
            "= " + definition.substring(head.end()).strip());
    try {
      expression = Expression.parse(definition, head.end());
    } catch (Expression.Mistake e) {
      String nearest =
          e.unknownFunction.isEmpty()
              ? ""
              : NearestNames.suggest(e.unknownFunction, Expression.functionNames());
      throw new Refusal(placeOf(e.at), ": ", Message.from(e), nearest);
    }
  }

  public String definition() {
    return definition;
  }

  @Override
  public Message optionName() {
    return option("--derive");
  }

  @Override
  public List<Output> outputs() {
    return List.of(output);
  }

  @Override
  public Formula bind(String file, Finder channels) throws RecordingException {
    channels.requireNew(file, optionName(), output.name());
    List<Operand> inputs = new ArrayList<>();
    Map<Expression.Name, Integer> slots = new HashMap<>();
    for (Expression.Name name : expression.names()) {
      String word = name.text();
      if (!name.inBraces()
          && (word.equals("t") || word.equals("time"))
          && !channels.hasData(word)) {
        slots.put(name, TIME);
        continue;
      }
      Operand input = channels.only(placeOf(name.at()), word);
      if (!inputs.contains(input)) {
        inputs.add(input);
      }
      slots.put(name, inputs.indexOf(input));
    }
    if (inputs.isEmpty()) {
      throw new ReadFailure(
          file, optionName(), ": the formula of " + output.name() + " takes no channel");
    }
    if (slots.containsValue(TIME) && !inputs.getFirst().channel().hasTime()) {
      throw new ReadFailure(
          file,
          optionName(),
          ": the formula of " + output.name() + " takes the time, but there is no time axis; give ",
          option("--rate"));
    }
    return new Resolved(expression, List.copyOf(inputs), slots);
  }

  /** Quotes the text around an index, with a mark there. */
  private Message placeOf(int at) {
    int end = Math.min(definition.length(), at + SHOWN);
    return Message.of(
        optionName(),
        ", at character " + (definition.codePointCount(0, at) + 1) + " of '",
        at > SHOWN ? "..." : "",
        definition.substring(Math.max(0, at - SHOWN), end).replaceAll("\\s", " "),
        end < definition.length() ? "...'" : "'");
  }

  private record Resolved(
      Expression expression, List<Operand> inputs, Map<Expression.Name, Integer> slots)
      implements Formula {
    @Override
    public boolean usesTime() {
      return slots.containsValue(TIME);
    }

    @Override
    public String text(int output, List<String> texts) {
      return expression.canonical(
          name -> slotOf(name) < texts.size() ? texts.get(slotOf(name)) : "time");
    }

    @Override
    public Kernel kernel(double[][] arrays, double[][] outputs, IntPredicate wanted) {
      return expression.evaluator(name -> arrays[slotOf(name)], outputs[0])::evaluate;
    }

    @Override
    public Message whyMissing(double[] values) {
      List<String> given = new ArrayList<>();
      for (int input = 0; input < Math.min(inputs.size(), 6); input++) {
        given.add(inputs.get(input).name() + " = " + MessageFormats.number(values[input]));
      }
      return Message.of("the formula gives no finite number for ", String.join(", ", given));
    }

    private int slotOf(Expression.Name name) {
      int slot = slots.getOrDefault(name, TIME);
      return slot == TIME ? inputs.size() : slot;
    }
  }
}
