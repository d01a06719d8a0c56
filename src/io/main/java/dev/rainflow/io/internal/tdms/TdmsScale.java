package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.column.SampleColumn;
import java.util.function.DoubleUnaryOperator;

/** Turns stored numbers into physical ones, in place. */
sealed interface TdmsScale {
  /**
   * Returns the input that now holds the result.
   *
   * @param inputs the values of each {@link Stored}, which is used once, and so may be overwritten
   */
  SampleColumn apply(SampleColumn[] inputs, int count);

  record Stored(int input) implements TdmsScale {
    @Override
    public SampleColumn apply(SampleColumn[] inputs, int count) {
      return inputs[input];
    }
  }

  record Linear(TdmsScale source, double slope, double intercept) implements TdmsScale {
    @Override
    public SampleColumn apply(SampleColumn[] inputs, int count) {
      SampleColumn column = source.apply(inputs, count);
      column.scale(count, slope, intercept);
      return column;
    }
  }

  record Curve(TdmsScale source, DoubleUnaryOperator function) implements TdmsScale {
    @Override
    public SampleColumn apply(SampleColumn[] inputs, int count) {
      SampleColumn column = source.apply(inputs, count);
      double[] values = column.editable(count);
      for (int i = 0; i < count; i++) {
        values[i] = function.applyAsDouble(values[i]);
      }
      return column;
    }
  }

  /** The right operand plus the left one times a sign. */
  record Sum(TdmsScale left, double sign, TdmsScale right) implements TdmsScale {
    @Override
    public SampleColumn apply(SampleColumn[] inputs, int count) {
      SampleColumn column = left.apply(inputs, count);
      double[] values = column.editable(count);
      double[] others = right.apply(inputs, count).doubles(0, count);
      for (int i = 0; i < count; i++) {
        values[i] = others[i] + sign * values[i];
      }
      return column;
    }
  }
}
