package dev.rainflow.io.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
  /** Evaluates twice, since the first time must not spoil a constant. */
  private static double valueOf(String formula) {
    Map<String, double[]> arrays = Map.of("a", new double[] {3}, "b c", new double[] {-4});
    double[] result = new double[1];
    Evaluator evaluator =
        Expression.parse(formula, 0).evaluator(name -> arrays.get(name.text()), result);
    evaluator.evaluate(1);
    evaluator.evaluate(1);
    return result[0];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a; 3",
        "1 + 2 * a - 8 / {b c} / 2; 8",
        "(a + 1) * (a - (a - 1) * (a + 2)); -28",
        "-a^2; -9",
        "2 ** a ^ 2; 512",
        "2^-1 * +a; 1.5",
        "hypot(a, {b c}, 12); 13",
        "hypot(a * 1e200, {b c} * 1e200) / 1e200; 5",
        "min(a, 7, {b c}) + MAX(1, a); -1",
        "degrees(atan2(a, -a)); 135",
        "a * sin(pi / 6) + cos(radians(60)); 2",
        "(a < 3) + 2 * (a <= 3) + 4 * (a > 2) + 8 * (a >= 4) + 16 * (a == 3) + 32 * (a != 3); 22",
        "a > 0 && !(a > 2) || a == 1; 0",
        "a > 5 ? 1 : a > 2 ? 2 : 3; 2",
        "if({b c} > 0, sqrt({b c}), 7); 7",
        "mod({b c}, a) + sign({b c}) * abs({b c}); -2",
        "floor(a / 2) + 10 * ceil(a / 2) + 100 * round(2.5); 221",
        "ln(exp(a)) + log10(1e3) + cbrt(-8); 4"
      })
  void evaluates(String formula, double expected) {
    assertThat(valueOf(formula)).isCloseTo(expected, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqrt(-a) > 0", "sqrt(-a) > 0 ? 1 : 2", "max(ln(-a), 1)", "!sqrt(-a)"})
  void noNumberIsNotHidden(String formula) {
    assertThat(valueOf(formula)).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a +; 3; before the end",
        "(a + 1; 6; ) must come",
        "a + 1); 5; makes no sense",
        "tower My; 6; goes in braces",
        "2a; 1; an operator must come",
        "{a + 1; 0; never closed",
        "1 + atan2(a); 4; takes 2 arguments, not 1",
        "min(a); 0; 2 or more",
        "0 < a < 1; 6; cannot be chained",
        "a * 1,5; 5; decimals take a point",
        "a = 1; 2; write ==",
        "a ? 1; 5; : must come",
        "1e999; 0; too large",
        "System.exit(1); 0; no function is named"
      })
  void aMistakeHasItsPlace(String formula, int at, String words) {
    assertThatExceptionOfType(Expression.Mistake.class)
        .isThrownBy(() -> Expression.parse(formula, 0))
        .withMessageContaining(words)
        .matches(mistake -> mistake.at == at);
  }

  @Test
  void sizeIsLimited() {
    assertThat(valueOf("a" + "+a".repeat(1999))).isEqualTo(6000);
    for (String formula :
        List.of("(".repeat(3000), "-".repeat(3000), "a^".repeat(1500), "a+".repeat(3000))) {
      assertThatExceptionOfType(Expression.Mistake.class)
          .isThrownBy(() -> Expression.parse(formula + "a", 0))
          .withMessageMatching(".*(nested more than|at most).*");
    }
  }
}
