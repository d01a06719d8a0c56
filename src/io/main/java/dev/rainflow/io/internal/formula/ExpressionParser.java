package dev.rainflow.io.internal.formula;

import dev.rainflow.io.internal.spi.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a formula by recursive descent. */
final class ExpressionParser {
  static final Map<String, Operation> FUNCTIONS = new LinkedHashMap<>();

  private static final int MAX_LENGTH = 4000;
  private static final Pattern TOKEN =
      Pattern.compile(
          "[\\s\\h]*+(?<token>(?<number>(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)"
              + "|(?<word>[\\p{L}_][\\p{L}\\p{N}_.]*+)|\\{(?<braced>[^}]*+)}"
              + "|\\*\\*|[<>=!]=|&&|\\|\\||.|\\z)",
          Pattern.DOTALL);
  private static final List<Operation> COMPARISONS =
      List.of(
          Operation.LESS,
          Operation.AT_MOST,
          Operation.GREATER,
          Operation.AT_LEAST,
          Operation.EQUAL,
          Operation.UNEQUAL);

  /** The operators between two operands, from the loosest to the tightest. */
  private static final List<List<Operation>> LEVELS =
      List.of(
          List.of(Operation.OR),
          List.of(Operation.AND),
          COMPARISONS,
          List.of(Operation.ADD, Operation.SUBTRACT),
          List.of(Operation.MULTIPLY, Operation.DIVIDE));

  static {
    for (Operation operation : Operation.values()) {
      for (String name : operation.isFunction() ? operation.spellings() : List.<String>of()) {
        FUNCTIONS.put(name, operation);
      }
    }
  }

  private final Matcher tokens;
  private final List<Expression.Term> terms = new ArrayList<>();
  private String token = "";
  private int at;
  private int depth;

  ExpressionParser(String text, int from) {
    if (text.length() - from > MAX_LENGTH) {
      throw new Expression.Mistake(
          from + MAX_LENGTH, "a formula has at most " + MAX_LENGTH + " characters", "");
    }
    tokens = TOKEN.matcher(text).region(from, text.length());
    advance();
  }

  Expression parse() {
    conditional();
    expect("");
    return new Expression(terms);
  }

  private void conditional() {
    descend();
    binary(0);
    if (accept("?")) {
      conditional();
      expect(":");
      conditional();
      emit(Operation.IF);
    }
    depth--;
  }

  private void binary(int level) {
    if (level == LEVELS.size()) {
      unary();
      return;
    }
    binary(level + 1);
    boolean compared = false;
    for (Operation sign; (sign = signAmong(LEVELS.get(level))) != null; ) {
      if (compared) {
        throw mistake("comparisons cannot be chained; write a < b && b < c");
      }
      compared = COMPARISONS.contains(sign);
      advance();
      binary(level + 1);
      emit(sign);
    }
  }

  /** A power binds tighter than the sign before it, and from right to left. */
  private void unary() {
    Operation sign = signAmong(List.of(Operation.NEGATE, Operation.NOT, Operation.ADD));
    if (sign == null) {
      atom();
      sign = token.equals("^") || token.equals("**") ? Operation.POWER : null;
    }
    if (sign != null) {
      descend();
      advance();
      unary();
      if (sign != Operation.ADD) {
        emit(sign);
      }
      depth--;
    }
  }

  private void atom() {
    int start = at;
    String word = tokens.group("word");
    String braced = tokens.group("braced");
    if (accept("(")) {
      conditional();
      expect(")");
    } else if (tokens.group("number") != null) {
      double value = Double.parseDouble(token);
      if (Double.isInfinite(value)) {
        throw mistake(token + " is too large for a number");
      }
      terms.add(new Expression.Literal(value));
      advance();
    } else if (braced != null && !braced.isBlank()) {
      terms.add(new Expression.Name(braced, true, start));
      advance();
    } else if (word != null) {
      advance();
      if (accept("(")) {
        call(word, start);
      } else {
        terms.add(
            word.equals("pi")
                ? new Expression.Literal(Math.PI)
                : new Expression.Name(word, false, start));
      }
    } else {
      throw mistake(
          token.equals("{")
              ? "this { is never closed"
              : "a number, a channel or ( must come " + before());
    }
  }

  private void call(String name, int start) {
    Operation function = FUNCTIONS.get(name.toLowerCase(Locale.ROOT));
    if (function == null) {
      throw new Expression.Mistake(start, "no function is named '" + name + "'", name);
    }
    int count = 0;
    do {
      conditional();
      if (++count > 1 && function.takesAnyNumber()) {
        emit(function);
      }
    } while (accept(","));
    expect(")");
    if (function.takesAnyNumber() ? count < 2 : count != function.operands) {
      String wanted =
          function.operands
              + (function.takesAnyNumber() ? " or more" : "")
              + (function.operands == 1 ? " argument" : " arguments");
      throw new Expression.Mistake(start, name + " takes " + wanted + ", not " + count, "");
    }
    if (!function.takesAnyNumber()) {
      emit(function);
    }
  }

  private void expect(String wanted) {
    if (accept(wanted)) {
      return;
    }
    if (tokens.group("word") != null || tokens.group("number") != null || token.startsWith("{")) {
      throw mistake(
          "an operator must come "
              + before()
              + "; a name that is no plain word goes in braces, as {tower My}");
    }
    throw mistake(
        switch (token) {
          case "=" -> "= compares nothing; write ==";
          case "," -> "a comma only parts a function's arguments; decimals take a point";
          default ->
              wanted.isEmpty()
                  ? "'" + token + "' makes no sense here"
                  : wanted + " must come " + before();
        });
  }

  private @Nullable Operation signAmong(List<Operation> signs) {
    return signs.stream().filter(sign -> sign.spellings().contains(token)).findFirst().orElse(null);
  }

  private void descend() {
    if (++depth > Limits.NESTING) {
      throw mistake("it is nested more than " + Limits.NESTING + " deep");
    }
  }

  private void emit(Operation operation) {
    terms.add(new Expression.Applied(operation));
  }

  private boolean accept(String wanted) {
    boolean found = token.equals(wanted);
    if (found && !token.isEmpty()) {
      advance();
    }
    return found;
  }

  /** The token after the last is empty. */
  private void advance() {
    if (tokens.find()) {
      token = tokens.group("token");
      at = tokens.start("token");
    }
  }

  private String before() {
    return token.isEmpty() ? "before the end" : "before '" + token + "'";
  }

  private Expression.Mistake mistake(String problem) {
    return new Expression.Mistake(at, problem, "");
  }
}
