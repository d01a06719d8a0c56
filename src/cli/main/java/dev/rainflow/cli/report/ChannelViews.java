package dev.rainflow.cli.report;

import dev.rainflow.BinEdges;
import dev.rainflow.CountingMethod;
import dev.rainflow.Histogram;
import dev.rainflow.ResidueMode;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.internal.chart.ReportData;
import dev.rainflow.fatigue.SnCurve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What channel.js draws; its types describe the fields. */
public final class ChannelViews {
  private static final List<Long> REPEATS =
      List.of(1L, 2L, 3L, 5L, 10L, 20L, 50L, 100L, 1000L, 10_000L);

  private ChannelViews() {}

  public static View of(Signal signal, ReportData counted) {
    return new View(
        signal.file(), signal.name(), "channel", slices -> data(signal.unit(), counted, slices));
  }

  private static Map<String, ?> data(String unit, ReportData counted, int slices) {
    Map<String, Object> data = new HashMap<>();
    data.put("unit", unit);
    data.put("samples", counted.loads().coverage().countedSamples());
    data.put("signal", SignalData.of(counted, slices));
    data.put(
        "loads",
        counted.loads().loads().stream()
            .map(load -> Map.of("m", load.m(), "neq", load.neq(), "del", load.value()))
            .toList());
    Histogram ranges = counted.ranges();
    BinEdges edges = ranges.edges().getFirst();
    data.put("edges", edges.toArray());
    data.put("counts", IntStream.range(0, edges.binCount()).mapToDouble(ranges::count).toArray());
    data.put("spectrum", counted.spectrum().stream().map(ChannelViews::level).toList());
    data.put("rangeMean", matrix(counted.rangeMean()));
    data.put("fromTo", matrix(counted.fromTo()));
    data.put("slopes", counted.slopes().stream().map(ChannelViews::slope).toList());
    data.put("repeats", REPEATS);
    counted.onCurve().ifPresent(curve -> data.put("curve", curve(curve)));
    return data;
  }

  private static double[] level(ReportData.Level level) {
    return new double[] {brief(level.largest()), brief(level.smallest()), level.cycles()};
  }

  private static Map<String, ?> matrix(Histogram histogram) {
    BinEdges first = histogram.edges().getFirst();
    BinEdges second = histogram.edges().getLast();
    List<double[]> counts = new ArrayList<>();
    for (int i = 0; i < first.binCount(); i++) {
      int row = i;
      counts.add(
          IntStream.range(0, second.binCount())
              .mapToDouble(j -> histogram.count(row, j))
              .toArray());
    }
    return Map.of("first", first.toArray(), "second", second.toArray(), "counts", counts);
  }

  private static Map<String, ?> slope(ReportData.Slope slope) {
    return Map.of(
        "m", slope.m(),
        "shares", slope.damageShares().stream().map(ChannelViews::brief).toList(),
        "summary", slope.comparison().summary(),
        "modes",
            slope.comparison().rows().stream()
                .filter(row -> row.method() == CountingMethod.FOUR_POINT)
                .map(row ->
                    Map.of(
                        "mode", row.residueMode(),
                        "del", brief(row.damageEquivalentLoad()),
                        "ratio", brief(row.damageRatio())))
                .toList(),
        "half", overRepeats(slope, ResidueMode.HALF_CYCLES),
        "repeated", overRepeats(slope, ResidueMode.REPEATED));
  }

  private static List<Double> overRepeats(ReportData.Slope slope, ResidueMode mode) {
    return REPEATS.stream().map(times -> slope.relativeToRepeats(mode, times)).toList();
  }

  /** The line is straight on log axes between its knees, so those and whole decades draw it. */
  private static Map<String, ?> curve(ReportData.OnCurve on) {
    SnCurve curve = on.curve();
    List<double[]> line = new ArrayList<>();
    for (int decade = 4; decade <= 10; decade++) {
      line.add(new double[] {Math.pow(10, decade), curve.rangeAt(Math.pow(10, decade))});
    }
    for (int i = 0; i < curve.lineCount(); i++) {
      double knee = curve.lowestRange(i);
      double cycles = Math.pow(10, curve.logIntercept(i) - curve.slope(i) * Math.log10(knee));
      if (knee > 0) {
        line.add(new double[] {cycles, knee});
      }
    }
    line.sort(Comparator.comparingDouble(point -> point[0]));
    return Map.of(
        "name", curve.name(),
        "unit", on.unit(),
        "factor", on.factor(),
        "line", line,
        "damage", on.damage().damage(),
        "lifeYears", on.damage().lifeYears().orElse(Double.NaN));
  }

  private static double brief(double value) {
    return Rounding.within(Math.abs(value), 6).of(value);
  }
}
