package dev.rainflow.analysis.internal.chart;

import dev.rainflow.BinEdges;
import dev.rainflow.CountingMethod;
import dev.rainflow.Cycle;
import dev.rainflow.CycleBatch;
import dev.rainflow.CycleHistogram;
import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.Spectrum;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.Damages;
import dev.rainflow.analysis.Detail;
import dev.rainflow.analysis.EquivalentLoads;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.SignalSink;
import dev.rainflow.analysis.internal.count.BinRule;
import dev.rainflow.analysis.internal.count.HistogramAxis;
import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.MeanStressCorrection;
import dev.rainflow.fatigue.SnCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Feeds one signal to the counts that a report is made of. */
public final class ReportSink implements SignalSink<ReportData> {
  private static final int MOST_BINS = 128;
  private static final BinRule FEWER_BINS = BinRule.count(64);

  private final Signal signal;
  private final Counting counting;
  private final double[] exponents;
  private final List<SignalSink<?>> sinks;
  private final CycleHistogram ranges;
  private final CycleHistogram rangeMean;
  private final CycleHistogram fromTo;
  private final RangeTallies tallies;
  private final SignalSink<EquivalentLoads.Result> loads;
  private final SignalSink<RainflowCount> listed;
  private final SignalSink<RainflowCount> totals;
  private final Optional<Detail> detail;
  private final Optional<SignalSink<Damages.Result>> damage;
  private final TraceBuilder trace;
  private boolean hasGaps;

  private ReportSink(
      Signal signal,
      Counting counting,
      double[] exponents,
      ChannelTask<EquivalentLoads.Result> loadTask,
      Optional<Detail> detail,
      List<SignalSink<?>> sinks) {
    this.signal = signal;
    this.counting = counting;
    this.exponents = exponents;
    this.detail = detail;
    this.sinks = sinks;
    BinEdges rangeBins = edges(HistogramAxis.RANGE, signal);
    ranges = CycleHistogram.range(rangeBins);
    rangeMean = CycleHistogram.rangeMean(rangeBins, edges(HistogramAxis.MEAN, signal));
    fromTo = CycleHistogram.fromTo(edges(HistogramAxis.VALUE, signal));
    tallies = new RangeTallies(rangeBins, exponents, signal.span().range());
    loads = fed(loadTask.open(signal));
    damage =
        detail.map(place -> fed(Damages.builder(place).counting(counting).build().open(signal)));
    // A count that lists cycles by another rule than four-point cannot compare the methods.
    boolean oneCount = counting.method() == CountingMethod.FOUR_POINT;
    listed = count(context -> (oneCount ? context.exponents(exponents) : context).sink(this::take));
    totals = oneCount ? listed : count(context -> context.exponents(exponents));
    trace = new TraceBuilder(signal, counting);
  }

  /** Returns the task of a report. It costs a pass for the span, and one for all the rest. */
  public static ChannelTask<ReportData> task(
      Counting counting, double[] exponents, EquivalentLoads loads, Optional<Detail> detail) {
    double[] distinct = Arrays.stream(exponents).distinct().toArray();
    return new ChannelTask<>() {
      @Override
      public Preparation preparation() {
        return counting.preparation();
      }

      @Override
      public SignalSink<ReportData> open(Signal signal) {
        List<SignalSink<?>> opened = new ArrayList<>();
        try {
          return new ReportSink(signal, counting, distinct, loads, detail, opened);
        } catch (RuntimeException e) {
          opened.forEach(SignalSink::close);
          throw e;
        }
      }
    };
  }

  private SignalSink<RainflowCount> count(Consumer<RainflowContext.Builder> keep) {
    return fed(
        counting
            .<RainflowCount>task((_, context) -> {
              keep.accept(context);
              return (count, _) -> count;
            })
            .open(signal));
  }

  @Override
  public void accept(double[] samples, int offset, int length) {
    sinks.forEach(sink -> sink.accept(samples, offset, length));
    trace.accept(samples, offset, length);
  }

  @Override
  public void skip(long count) {
    sinks.forEach(sink -> sink.skip(count));
    trace.skip(count);
  }

  @Override
  public void gap() {
    sinks.forEach(SignalSink::gap);
    trace.gap();
    hasGaps = true;
  }

  @Override
  public ReportData finish(Coverage coverage) {
    EquivalentLoads.Result result = loads.finish(coverage);
    RainflowCount count = listed.finish(coverage);
    count.residueSpectrum(counting.residueMode()).sendTo(this::take);
    RainflowCount sums = totals.finish(coverage);
    double neq = result.loads().getFirst().neq();
    List<ReportData.Slope> slopes = new ArrayList<>();
    for (double m : exponents) {
      slopes.add(
          new ReportData.Slope(m, tallies.shares(slopes.size()), sums.compare(m, neq), !hasGaps));
    }
    return new ReportData(
        result,
        trace.trace(),
        trace.mean(),
        trace.marks(count, coverage),
        ranges.histogram(),
        rangeMean.histogram(),
        fromTo.histogram(),
        tallies.levels(),
        List.copyOf(slopes),
        damage.map(sink -> onCurve(detail.orElseThrow(), sink.finish(coverage))));
  }

  @Override
  public void close() {
    sinks.forEach(SignalSink::close);
    trace.close();
  }

  private <R> SignalSink<R> fed(SignalSink<R> sink) {
    sinks.add(sink);
    return sink;
  }

  private void take(CycleBatch cycles) {
    ranges.accept(cycles);
    rangeMean.accept(cycles);
    fromTo.accept(cycles);
    tallies.accept(cycles);
    trace.accept(cycles);
  }

  /** The factors are read off the damage of one cycle, so they are those that the sum applies. */
  private ReportData.OnCurve onCurve(Detail place, Damages.Result sum) {
    DamageModel model = place.modelFor(signal).withMeanStress(MeanStressCorrection.NONE);
    double scale = model.scale();
    SnCurve curve = model.curve();
    double range = curve.rangeAt(1) / Math.abs(scale);
    double once = model.damage(Spectrum.of(List.of(new Cycle(0, range, 1, -1, -1))));
    String unit = place.curveUnit();
    return new ReportData.OnCurve(
        curve,
        !unit.isEmpty() ? unit : scale == 1 ? signal.unit() : "MPa",
        curve.rangeAt(1 / once) / range,
        sum);
  }

  private static BinEdges edges(HistogramAxis axis, Signal signal) {
    BinEdges usual = axis.edges(BinRule.AUTOMATIC, signal);
    return usual.binCount() <= MOST_BINS ? usual : axis.edges(FEWER_BINS, signal);
  }
}
