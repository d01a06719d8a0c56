package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.spi.Limits;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses an algebraic conversion. The sign ^ is refused, since it is a power in older ASAM formulas
 * and an exclusive or in newer ones.
 */
final class ConversionFormula {
  private static final int MAX_LENGTH = 1000;
  private static final Pattern TOKEN =
      Pattern.compile("\\s*+((?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[-+]?\\d++)?|\\w++|\\*\\*|.)");

  private final Matcher tokens;
  private String token = "";
  private int depth;

  private ConversionFormula(String text) {
    tokens = TOKEN.matcher(text.toLowerCase(Locale.ROOT));
    advance();
  }

  static ValueConversion parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return new ValueConversion.Refused("the formula has more than " + MAX_LENGTH + " characters");
    }
    try {
      ConversionFormula formula = new ConversionFormula(text);
      DoubleUnaryOperator function = formula.sum();
      formula.expect("");
      return (x, _) -> function.applyAsDouble(x);
    } catch (IllegalArgumentException notUnderstood) {
      return new ValueConversion.Refused(
          "the formula '" + text.replaceAll("\\s+", " ") + "' is not supported");
    }
  }

  private DoubleUnaryOperator sum() {
    DoubleUnaryOperator sum = product();
    while (token.equals("+") || token.equals("-")) {
      double sign = advance().equals("+") ? 1 : -1;
      DoubleUnaryOperator left = sum;
      DoubleUnaryOperator right = product();
      sum = x -> left.applyAsDouble(x) + sign * right.applyAsDouble(x);
    }
    return sum;
  }

  private DoubleUnaryOperator product() {
    DoubleUnaryOperator product = factor();
    while (token.equals("*") || token.equals("/")) {
      boolean times = advance().equals("*");
      DoubleUnaryOperator left = product;
      DoubleUnaryOperator right = factor();
      product =
          times
              ? x -> left.applyAsDouble(x) * right.applyAsDouble(x)
              : x -> left.applyAsDouble(x) / right.applyAsDouble(x);
    }
    return product;
  }

  private DoubleUnaryOperator factor() {
    if (++depth > Limits.NESTING) {
      throw new IllegalArgumentException("nested too deeply");
    }
    DoubleUnaryOperator factor;
    if (accept("-")) {
      factor = factor().andThen(x -> -x);
    } else if (accept("+")) {
      factor = factor();
    } else {
      factor = atom();
      factor = accept("**") ? power(factor, factor()) : factor;
    }
    depth--;
    return factor;
  }

  private DoubleUnaryOperator atom() {
    if (token.equals("(")) {
      return bracketed();
    }
    String word = advance();
    if (word.equals("x") || word.equals("x1")) {
      return x -> x;
    }
    if (word.equals("pow")) {
      expect("(");
      DoubleUnaryOperator base = sum();
      expect(",");
      DoubleUnaryOperator exponent = sum();
      expect(")");
      return power(base, exponent);
    }
    if (token.equals("(")) {
      return bracketed().andThen(function(word));
    }
    double number = Double.parseDouble(word);
    return _ -> number;
  }

  private DoubleUnaryOperator bracketed() {
    expect("(");
    DoubleUnaryOperator inner = sum();
    expect(")");
    return inner;
  }

  private static DoubleUnaryOperator power(DoubleUnaryOperator base, DoubleUnaryOperator exponent) {
    return x -> StrictMath.pow(base.applyAsDouble(x), exponent.applyAsDouble(x));
  }

  private static DoubleUnaryOperator function(String name) {
    return switch (name) {
      case "abs" -> StrictMath::abs;
      case "sqrt" -> StrictMath::sqrt;
      case "exp" -> StrictMath::exp;
      case "ln", "log" -> StrictMath::log;
      case "log10" -> StrictMath::log10;
      case "sin" -> StrictMath::sin;
      case "cos" -> StrictMath::cos;
      case "tan" -> StrictMath::tan;
      case "asin", "arcsin" -> StrictMath::asin;
      case "acos", "arccos" -> StrictMath::acos;
      case "atan", "arctan" -> StrictMath::atan;
      case "sinh" -> StrictMath::sinh;
      case "cosh" -> StrictMath::cosh;
      case "tanh" -> StrictMath::tanh;
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Returns the token that it moves past; the one after the last is empty. */
  private String advance() {
    String passed = token;
    token = tokens.find() ? tokens.group(1) : "";
    return passed;
  }

  private boolean accept(String wanted) {
    boolean found = token.equals(wanted);
    if (found) {
      advance();
    }
    return found;
  }

  private void expect(String wanted) {
    if (!accept(wanted)) {
      throw new IllegalArgumentException(token);
    }
  }
}
