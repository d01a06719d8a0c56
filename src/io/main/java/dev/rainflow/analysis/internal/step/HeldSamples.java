package dev.rainflow.analysis.internal.step;

import dev.rainflow.analysis.internal.coverage.Place;
import dev.rainflow.analysis.internal.time.StepEstimate;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.message.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finite samples that a stage holds back, and that may outlast their block. */
final class HeldSamples implements RowFacts {
  private final SampleColumn column = new SampleColumn();
  private double[] values = {};
  private double[] times = {};
  private final List<Place> places = new ArrayList<>();
  private StepEstimate step = StepEstimate.UNKNOWN;
  private boolean statedStep;

  int size() {
    return places.size();
  }

  double value(int index) {
    return values[index];
  }

  void add(RowRun rows, int row, Place place) {
    int size = size();
    values = column.writable(size + 1);
    times = times.length > size ? times : Arrays.copyOf(times, values.length);
    values[size] = rows.values().get(row);
    times[size] = rows.facts().time(row);
    places.add(place);
    step = rows.facts().step();
    statedStep = rows.facts().hasStatedStep();
  }

  RowRun rows(int from, int to) {
    return new RowRun(column, this, from, to);
  }

  void drop(int count) {
    places.subList(0, count).clear();
    System.arraycopy(values, count, values, 0, size());
    System.arraycopy(times, count, times, 0, size());
  }

  @Override
  public double time(int row) {
    return times[row];
  }

  @Override
  public Place place(int row) {
    return places.get(row);
  }

  @Override
  public Message whyMissing(int row) {
    throw new AssertionError("held samples are finite");
  }

  @Override
  public StepEstimate step() {
    return step;
  }

  @Override
  public boolean hasStatedStep() {
    return statedStep;
  }
}
