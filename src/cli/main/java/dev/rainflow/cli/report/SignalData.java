package dev.rainflow.cli.report;

import dev.rainflow.analysis.internal.Portrait;
import dev.rainflow.analysis.internal.Trace;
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

  static Map<String, ?> of(Portrait portrait, int slices) {
    return new SignalData(portrait.trace().points(slices)).describe(portrait);
  }

  private Map<String, ?> describe(Portrait portrait) {
    Portrait.Marks marks = portrait.marks();
    long drawn = points.stream().filter(point -> !Double.isNaN(point.value())).count();
    return Map.of(
        "timed", portrait.trace().isTimed(),
        "thinned", drawn < portrait.loads().coverage().countedSamples(),
        "duration", portrait.loads().coverage().duration().orElse(0),
        "mean", portrait.mean(),
        "points", points.stream().map(this::point).toList(),
        "reversals", marks.reversals().stream().map(this::point).toList(),
        "cycles", marks.cycles().stream().map(this::swing).toList(),
        "residue", marks.residue().stream().map(this::swing).toList(),
        "wholeResidue", marks.wholeResidue());
  }

  private double[] point(Trace.Point point) {
    return new double[] {places.of(point.at()), values.of(point.value())};
  }

  private List<?> swing(Portrait.Swing swing) {
    return List.of(point(swing.from()), point(swing.to()), swing.count());
  }

  private double extent(ToDoubleFunction<Trace.Point> axis) {
    DoubleSummaryStatistics all =
        points.stream().mapToDouble(axis).filter(Double::isFinite).summaryStatistics();
    return all.getMax() - all.getMin();
  }
}
