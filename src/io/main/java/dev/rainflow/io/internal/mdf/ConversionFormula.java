package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.formula.Evaluator;
import dev.rainflow.io.internal.formula.Expression;
import java.util.Locale;

/**
 * An algebraic conversion. The sign ^ is refused, since it is a power in older ASAM formulas and an
 * exclusive or in newer ones.
 */
record ConversionFormula(Expression expression) implements ValueConversion {
  private static final int MAX_LENGTH = 1000;
  private static final int TILE = 1024;

  static ValueConversion parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return new ValueConversion.Refused("the formula has more than " + MAX_LENGTH + " characters");
    }
    ValueConversion refused =
        new ValueConversion.Refused(
            "the formula '" + text.replaceAll("\\s+", " ") + "' is not supported");
    try {
      Expression expression = Expression.parse(text.toLowerCase(Locale.ROOT), 0);
      boolean ofX = expression.names().stream().allMatch(name -> name.text().matches("x1?"));
      return ofX && !text.contains("^") ? new ConversionFormula(expression) : refused;
    } catch (Expression.Mistake notUnderstood) {
      return refused;
    }
  }

  @Override
  public double apply(double x, boolean whole) {
    double[] value = {x};
    evaluate(value, 1);
    return value[0];
  }

  @Override
  public void apply(SampleColumn column, int count, boolean whole) {
    evaluate(column.editable(count), count);
  }

  private void evaluate(double[] values, int count) {
    double[] x = new double[Math.min(count, TILE)];
    double[] results = new double[x.length];
    Evaluator evaluator = expression.evaluator(_ -> x, results);
    for (int first = 0; first < count; first += TILE) {
      int rows = Math.min(TILE, count - first);
      System.arraycopy(values, first, x, 0, rows);
      evaluator.evaluate(rows);
      System.arraycopy(results, 0, values, first, rows);
    }
  }
}
