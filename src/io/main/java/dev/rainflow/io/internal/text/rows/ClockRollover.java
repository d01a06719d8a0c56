package dev.rainflow.io.internal.text.rows;

import java.nio.DoubleBuffer;

/** Keeps clock times without dates rising when the clock starts again. */
final class ClockRollover {
  private final RowPlan plan;
  private final double[] previous;
  private final double[] added;

  ClockRollover(RowPlan plan) {
    this.plan = plan;
    previous = new double[plan.chosen.length];
    added = new double[plan.chosen.length];
  }

  void unwrap(DoubleBuffer[] columns, int rows) {
    for (int slot = 0; slot < columns.length; slot++) {
      int period = plan.fields[plan.chosen[slot]].period();
      for (int row = 0; period > 0 && row < rows; row++) {
        double time = columns[slot].get(row);
        if (!Double.isNaN(time)) {
          added[slot] += previous[slot] - time > period / 2.0 ? period : 0;
          previous[slot] = time;
          columns[slot].put(row, time + added[slot]);
        }
      }
    }
  }
}
