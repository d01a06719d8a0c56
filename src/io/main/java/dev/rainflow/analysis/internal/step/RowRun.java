package dev.rainflow.analysis.internal.step;

import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.coverage.SampleRefusal;
import dev.rainflow.io.internal.column.SampleColumn;

/** Consecutive rows of one channel, at least one, from {@code from} up to {@code to}. */
public record RowRun(SampleColumn values, RowFacts facts, int from, int to) {
  public int size() {
    return to - from;
  }

  public RowRun part(int first, int end) {
    return first == from && end == to ? this : new RowRun(values, facts, first, end);
  }

  /** Returns the same rows with other values, which lie at the same indexes. */
  public RowRun with(SampleColumn changed) {
    return new RowRun(changed, facts, from, to);
  }

  /** Returns the values as doubles, indexed by row. The array must not be changed. */
  public double[] doubles() {
    return values.doubles(from, to);
  }

  /** Returns this run, or refuses values that a step with memory has made too large. */
  RowRun requireFinite(String when) {
    int row = values.firstNotFinite(from, to);
    if (row < to) {
      throw new SampleRefusal(facts.place(row), "the signal overflows " + when);
    }
    return this;
  }

  /** Returns this run, or refuses a value that a step has made too large. */
  RowRun requireFinite(RowRun before, String when) {
    int row = values.firstNotFinite(from, to);
    if (row < to) {
      throw new SampleRefusal(
          facts.place(row), MessageFormats.number(before.values.get(row)) + " overflows " + when);
    }
    return this;
  }
}
