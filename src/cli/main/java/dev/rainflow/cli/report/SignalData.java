package dev.rainflow.cli.report;

import dev.rainflow.analysis.internal.chart.ReportData;
import dev.rainflow.analysis.internal.chart.Trace;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** What signal.js draws; its types describe the fields. */
final class SignalData {
  private final List<Trace.Point> points;
  private final Rounding places;
  private final Rounding values;

  private SignalData(List<Trace.Point> points) {
    this.points = points;
    places = Rounding.within(extent(Trace.Point::at), 10);
    values = Rounding.within(extent(Trace.Point::value), 6);
  }

  static Map<String, ?> of(ReportData counted, int slices) {
    return new SignalData(counted.trace().points(slices)).describe(counted);
  }

  private Map<String, ?> describe(ReportData counted) {
    ReportData.Marks marks = counted.marks();
    long drawn = points.stream().filter(point -> !Double.isNaN(point.value())).count();
    return Map.of(
        "timed", counted.trace().isTimed(),
        "thinned", drawn < counted.loads().coverage().countedSamples(),
        "duration", counted.loads().coverage().duration().orElse(0),
        "mean", counted.mean(),
        "points", points.stream().map(this::point).toList(),
        "reversals", marks.reversals().stream().map(this::point).toList(),
        "cycles", marks.cycles().stream().map(this::swing).toList(),
        "residue", marks.residue().stream().map(this::swing).toList(),
        "wholeResidue", marks.wholeResidue());
  }

  private double[] point(Trace.Point point) {
    return new double[] {places.of(point.at()), values.of(point.value())};
  }

  private List<?> swing(ReportData.Swing swing) {
    return List.of(point(swing.from()), point(swing.to()), swing.count());
  }

  private double extent(ToDoubleFunction<Trace.Point> axis) {
    DoubleSummaryStatistics all =
        points.stream().mapToDouble(axis).filter(Double::isFinite).summaryStatistics();
    return all.getMax() - all.getMin();
  }
}
