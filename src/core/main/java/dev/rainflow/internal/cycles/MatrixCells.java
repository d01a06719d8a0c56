package dev.rainflow.internal.cycles;

import dev.rainflow.Classes;
import dev.rainflow.Cycle;
import dev.rainflow.CycleBatch;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The counts of a from-to matrix. A row takes memory once it is used. */
public final class MatrixCells {
  private final Classes classes;
  private final double[] @Nullable [] rows;

  public MatrixCells(Classes classes) {
    this.classes = classes;
    this.rows = new double[classes.count()][];
  }

  public Classes classes() {
    return classes;
  }

  public double count(int from, int to) {
    Objects.checkIndex(to, rows.length);
    double[] row = rows[Objects.checkIndex(from, rows.length)];
    return row == null ? 0 : row[to];
  }

  public CycleList asCycles() {
    CycleList.Builder cycles = new CycleList.Builder();
    for (int from = 0; from < rows.length; from++) {
      double[] row = rows[from];
      for (int to = 0; row != null && to < row.length; to++) {
        if (row[to] > 0) {
          cycles.add(new Cycle(classes.midpoint(from), classes.midpoint(to), row[to], -1, -1));
        }
      }
    }
    return cycles.snapshot();
  }

  public void add(CycleBatch cycles) {
    for (int i = 0; i < cycles.size(); i++) {
      row(classes.indexOf(cycles.from(i)))[classes.indexOf(cycles.to(i))] += cycles.count(i);
    }
  }

  void add(MatrixCells other, double weight) {
    for (int from = 0; from < rows.length; from++) {
      double[] theirs = other.rows[from];
      if (theirs != null) {
        double[] ours = row(from);
        for (int to = 0; to < ours.length; to++) {
          ours[to] += weight * theirs[to];
        }
      }
    }
  }

  public MatrixCells times(double weight) {
    MatrixCells copy = new MatrixCells(classes);
    copy.add(this, weight);
    return copy;
  }

  public void clear() {
    Arrays.fill(rows, null);
  }

  public double[] row(int from) {
    double[] row = rows[from];
    if (row == null) {
      row = new double[rows.length];
      rows[from] = row;
    }
    return row;
  }
}
