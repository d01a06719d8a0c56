package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.column.SampleColumn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a stored number into a physical one, or into NaN if it stands for a text. */
interface ValueConversion {
  /**
   * Converts one value.
   *
   * @param whole whether the channel stores integers, for which ranges include their upper end
   */
  double apply(double x, boolean whole);

  default void apply(SampleColumn column, int count, boolean whole) {
    double[] values = column.editable(count);
    for (int i = 0; i < count; i++) {
      values[i] = apply(values[i], whole);
    }
  }

  /** Returns the text that a stored number stands for, if any. */
  default @Nullable String text(double x, boolean whole) {
    return null;
  }

  record Linear(double offset, double factor) implements ValueConversion {
    static final Linear IDENTITY = new Linear(0, 1);

    @Override
    public double apply(double x, boolean whole) {
      return x * factor + offset;
    }

    @Override
    public void apply(SampleColumn column, int count, boolean whole) {
      if (offset != 0 || factor != 1) {
        column.scale(count, factor, offset);
      }
    }
  }

  /** A text in place of a number. It also stands for a table that has nothing else. */
  record Text(String words) implements ValueConversion {
    @Override
    public double apply(double x, boolean whole) {
      return Double.NaN;
    }

    @Override
    public String text(double x, boolean whole) {
      return words;
    }
  }

  /** One that cannot be applied, so that its channels cannot be read. */
  record Refused(String reason) implements ValueConversion {
    @Override
    public double apply(double x, boolean whole) {
      throw new IllegalStateException(reason);
    }
  }

  /** Picks another conversion by the range that a value is in; the last choice is for the rest. */
  final class Choice implements ValueConversion {
    private final double[] lows;
    private final double[] highs;
    private final List<ValueConversion> choices;

    Choice(double[] lows, double[] highs, List<ValueConversion> choices) {
      this.lows = lows;
      this.highs = highs;
      this.choices = choices;
    }

    @Override
    public double apply(double x, boolean whole) {
      return Double.isNaN(x) ? x : choose(x, whole).apply(x, whole);
    }

    @Override
    public @Nullable String text(double x, boolean whole) {
      return Double.isNaN(x) ? null : choose(x, whole).text(x, whole);
    }

    private ValueConversion choose(double x, boolean whole) {
      for (int i = 0; i < lows.length; i++) {
        if (x == lows[i] || (x > lows[i] && (x < highs[i] || (whole && x == highs[i])))) {
          return choices.get(i);
        }
      }
      return choices.getLast();
    }
  }
}
