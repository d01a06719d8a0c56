package dev.rainflow.io.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A parsed formula: numbers, names and operations in postfix order. Immutable. */
public final class Expression {
  /** A formula cannot be understood. */
  public static final class Mistake extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** The index in the text. */
    public final int at;

    /** The name of a function that there is not, or empty. */
    public final String unknownFunction;

    Mistake(int at, String problem, String unknownFunction) {
      super(problem);
      this.at = at;
      this.unknownFunction = unknownFunction;
    }
  }

  sealed interface Term {}

  record Literal(double value) implements Term {}

  record Applied(Operation operation) implements Term {}

  /**
   * One use of a name, whose meaning is the caller's.
   *
   * @param at its index in the text
   */
  public record Name(String text, boolean inBraces, int at) implements Term {}

  private final List<Term> terms;

  Expression(List<Term> terms) {
    this.terms = List.copyOf(terms);
  }

  /** Parses a text from an index to its end, or throws a {@link Mistake}. */
  public static Expression parse(String text, int from) {
    return new ExpressionParser(text, from).parse();
  }

  public static List<String> functionNames() {
    return List.copyOf(ExpressionParser.FUNCTIONS.keySet());
  }

  public List<Name> names() {
    return terms.stream().filter(Name.class::isInstance).map(Name.class::cast).toList();
  }

  /** Returns one text for all spellings of this formula, with every operation in brackets. */
  public String canonical(Function<Name, String> names) {
    List<String> stack = new ArrayList<>();
    for (Term term : terms) {
      switch (term) {
        case Literal(double value) -> stack.add(Double.toString(value));
        case Name name -> stack.add(names.apply(name));
        case Applied(Operation operation) -> {
          List<String> operands = stack.subList(stack.size() - operation.operands, stack.size());
          String sign = operation.spellings().getFirst();
          String text =
              operation.isFunction() || operation.operands == 1
                  ? sign + "(" + String.join(", ", operands) + ")"
                  : "(" + String.join(" " + sign + " ", operands) + ")";
          operands.clear();
          stack.add(text);
        }
      }
    }
    return stack.getFirst();
  }

  /**
   * Returns what evaluates it on one thread.
   *
   * @param arrays gives the array that holds a name's values at each evaluation
   * @param into takes the results; no array is shorter
   */
  public Evaluator evaluator(Function<Name, double[]> arrays, double[] into) {
    return new Evaluator(terms, arrays, into);
  }
}
