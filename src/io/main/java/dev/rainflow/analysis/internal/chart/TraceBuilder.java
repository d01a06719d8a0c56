package dev.rainflow.analysis.internal.chart;

import dev.rainflow.Cycle;
import dev.rainflow.CycleBatch;
import dev.rainflow.RainflowCount;
import dev.rainflow.ResidueMode;
import dev.rainflow.ReversalBatch;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.SignalSink;
import dev.rainflow.analysis.internal.chart.MinMaxDecimator.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Collects a signal's trace, and what is marked on it. */
final class TraceBuilder implements AutoCloseable {
  private static final int SHORT = 200;
  private static final int LARGEST = 10;

  private final Signal signal;
  private final MinMaxDecimator decimator = new MinMaxDecimator();
  private final LargestCycles cycles = new LargestCycles(SHORT);
  private final List<Sample> reversals = new ArrayList<>();
  private final SignalSink<Boolean> turns;
  private @Nullable LongToDoubleFunction times;
  private boolean afterGap;

  TraceBuilder(Signal signal, Counting counting) {
    this.signal = signal;
    times = signal.times().orElse(null);
    turns =
        counting
            .<Boolean>reversalTask((_, context) -> {
              context.reversals(this::keep);
              return _ -> isShort();
            })
            .open(signal);
  }

  void accept(double[] samples, int offset, int length) {
    if (afterGap) {
      decimator.gap();
      afterGap = false;
    }
    decimator.accept(samples, offset, length);
    if (isShort()) {
      turns.accept(samples, offset, length);
    }
  }

  void accept(CycleBatch batch) {
    cycles.accept(batch);
  }

  void skip(long count) {
    decimator.skip(count);
    turns.skip(count);
  }

  void gap() {
    afterGap = true;
    turns.gap();
  }

  double mean() {
    return decimator.mean();
  }

  /** Decides whether samples are placed by time, so call it before {@link #marks}. */
  Trace trace() {
    List<Sample> samples = decimator.samples();
    double[] places = placesOf(samples);
    for (int i = 1; i < places.length && times != null; i++) {
      if (!(places[i] >= places[i - 1] && places[places.length - 1] > places[0])) {
        times = null;
        places = placesOf(samples);
      }
    }
    return new Trace(places, samples.stream().mapToDouble(Sample::value).toArray(), times != null);
  }

  ReportData.Marks marks(RainflowCount count, Coverage coverage) {
    LargestCycles residue = new LargestCycles(SHORT);
    count.residueSpectrum(ResidueMode.HALF_CYCLES).sendTo(residue);
    boolean all = turns.finish(coverage) && cycles.hasAll();
    return new ReportData.Marks(
        reversals.stream()
            .limit(all ? SHORT : 0)
            .map(each -> point(each.position(), each.value()))
            .toList(),
        cycles.cycles().stream().limit(all ? SHORT : LARGEST).map(this::swing).toList(),
        residue.cycles().stream()
            .sorted(Comparator.comparingLong(Cycle::start))
            .map(this::swing)
            .toList(),
        residue.hasAll());
  }

  @Override
  public void close() {
    turns.close();
  }

  private boolean isShort() {
    return reversals.size() <= SHORT;
  }

  private void keep(ReversalBatch batch) {
    for (int i = 0; i < batch.size() && isShort(); i++) {
      reversals.add(new Sample(batch.position(i), batch.value(i)));
    }
  }

  private double[] placesOf(List<Sample> samples) {
    return samples.stream().mapToDouble(each -> placeOf(each.position())).toArray();
  }

  private ReportData.Swing swing(Cycle cycle) {
    return new ReportData.Swing(
        point(cycle.start(), cycle.from()), point(cycle.end(), cycle.to()), cycle.count());
  }

  private Trace.Point point(long position, double value) {
    return new Trace.Point(placeOf(position), value);
  }

  /** A cycle of a treated residue may have no position, and so no place. */
  private double placeOf(long position) {
    if (position < 0) {
      return Double.NaN;
    }
    return times != null ? times.applyAsDouble(position) : (double) signal.recordPosition(position);
  }
}
