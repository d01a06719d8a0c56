package dev.rainflow.analysis.internal.lifetime;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.Cycle;
import dev.rainflow.Histogram;
import dev.rainflow.Spectrum;
import dev.rainflow.analysis.CaseTable;
import dev.rainflow.analysis.Detail;
import dev.rainflow.analysis.LifetimeResult;
import dev.rainflow.analysis.LifetimeResult.Load;
import dev.rainflow.analysis.LifetimeResult.Part;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.count.EquivalentCycles;
import dev.rainflow.analysis.internal.stress.StressScale;
import dev.rainflow.fatigue.LoadCase;
import dev.rainflow.fatigue.Weighting;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Weights one channel's counts over the cases of one group. */
public final class GroupLife {
  private final LifeSpec settings;
  private final List<CaseTable.Case> rows;
  private final List<Path> files = new ArrayList<>();
  private final List<CaseCount.Result> counts = new ArrayList<>();
  private final Map<String, Double> occurrencesByFile = new HashMap<>();
  private final Weighting weighting;
  private final double minerSum;

  /** For each m, at Neq = 1. */
  private final double[] loads;

  private @Nullable Histogram matrix;

  public GroupLife(
      LifeSpec settings, List<CaseTable.Case> rows, Function<Path, CaseCount.Result> countOf) {
    this.settings = settings;
    this.rows = rows;
    List<LoadCase> cases = new ArrayList<>();
    for (CaseTable.Case row : rows) {
      List<Double> durations = new ArrayList<>();
      for (Path file : row.files()) {
        files.add(file);
        counts.add(countOf.apply(file));
        durations.add(counts.getLast().duration());
        if (durations.getLast().isNaN() && row.measure() != LoadCase.Measure.REPEATS) {
          throw new Refusal(
              file,
              " has no duration to weight it by; give ",
              option("--rate"),
              " or ",
              option("--time"),
              ", or state repeats");
        }
      }
      cases.add(new LoadCase(row.measure(), row.value(), durations));
    }
    weighting = settings.life().weigh(cases);
    for (int run = 0; run < files.size(); run++) {
      occurrencesByFile.merge(files.get(run).toString(), weighting.occurrences(run), Double::sum);
    }
    minerSum =
        weighting.damage(counts.stream().mapToDouble(count -> count.effect().damage()).toArray());
    loads = new double[settings.exponents().size()];
    for (int i = 0; i < loads.length; i++) {
      loads[i] = load(i, 1);
    }
  }

  /** Returns what the user may not expect of this weighting. */
  public List<Message> remarks() {
    List<Message> remarks = new ArrayList<>();
    double weights = 0;
    int run = 0;
    for (CaseTable.Case row : rows) {
      weights += row.measure() == LoadCase.Measure.WEIGHT ? row.value() : 0;
      if (row.measure().isWind() && weighting.occurrences(run) == 0) {
        remarks.add(
            Message.of(
                "line ",
                row.line(),
                " gets no time; see ",
                option("--availability", "the availability"),
                ", ",
                option("--cut-in", "the cut-in speed"),
                " and ",
                option("--cut-out", "the cut-out speed")));
      }
      run += row.files().size();
    }
    if (weights > 0 && Math.abs(weights - 1) > 1e-9) {
      remarks.add(
          Message.of(
              "the weights sum to "
                  + MessageFormats.number(weights)
                  + ", and are scaled to sum to 1"));
    }
    if (Double.isNaN(weighting.seconds()) && settings.cycles().perSecond() && loads.length > 0) {
      remarks.add(EquivalentCycles.fallback("a file has no duration"));
    }
    return remarks;
  }

  /**
   * Returns by what factor the damage would change if the rows with repeats closed their residue,
   * as files that really follow themselves do. Of the curve's and each slope's, it is the furthest
   * from 1.
   */
  public double factorOfRepeating() {
    List<CaseCount.Effect> effects = new ArrayList<>();
    for (CaseTable.Case row : rows) {
      boolean repeats = row.measure() == LoadCase.Measure.REPEATS && row.value() > 1;
      for (CaseCount.Result count :
          counts.subList(effects.size(), effects.size() + row.files().size())) {
        effects.add(repeats ? count.repeating() : count.effect());
      }
    }
    double factor =
        minerSum > 0
            ? weighting.damage(effects.stream().mapToDouble(CaseCount.Effect::damage).toArray())
                / minerSum
            : 1;
    for (int i = 0; i < loads.length; i++) {
      double other = Math.pow(load(effects, i, 1) / loads[i], settings.exponents().get(i));
      factor =
          Math.abs(other - 1) > Math.abs(factor - 1) && Double.isFinite(other) ? other : factor;
    }
    return factor;
  }

  public void addToMatrix(String file, Histogram once) {
    Histogram weighted = once.times(occurrencesByFile.getOrDefault(file, 0.0));
    matrix = matrix == null ? weighted : matrix.plus(weighted);
  }

  /** The reference is the first group, or null if there are no groups. */
  public LifetimeResult result(Signal signal, String group, @Nullable GroupLife reference) {
    List<Load> all = new ArrayList<>();
    StressScale scale = counts.getFirst().scale();
    for (int i = 0; i < loads.length; i++) {
      double m = settings.exponents().get(i);
      double ratio = reference == null ? Double.NaN : Math.pow(loads[i] / reference.loads[i], m);
      for (double neq : settings.cycles().over(weighting.seconds())) {
        double load = load(i, neq);
        all.add(
            new LifetimeValues.LoadValues(
                m,
                neq,
                load,
                scale.stress(load),
                scale.moment(load),
                known(ratio),
                known(matrixLoad(m, neq))));
      }
    }
    Detail detail = settings.detail();
    return new LifetimeValues(
        signal.name(),
        signal.unit(),
        group,
        known(weighting.seconds() / 3600),
        known(weighting.windCoverage()),
        known(detail == null ? Double.NaN : minerSum * detail.designFactor()),
        known(reference == null ? Double.NaN : minerSum / reference.minerSum),
        List.copyOf(all),
        parts(),
        Optional.ofNullable(matrix));
  }

  private double load(int slope, double neq) {
    return load(counts.stream().map(CaseCount.Result::effect).toList(), slope, neq);
  }

  private double load(List<CaseCount.Effect> effects, int slope, double neq) {
    double[] each = effects.stream().mapToDouble(effect -> effect.loads().get(slope)).toArray();
    return weighting.damageEquivalentLoad(settings.exponents().get(slope), neq, each);
  }

  private List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    for (int run = 0; run < files.size(); run++) {
      double times = weighting.occurrences(run);
      CaseCount.Result count = counts.get(run);
      List<Double> shares = new ArrayList<>();
      for (int i = 0; i < loads.length * settings.cycles().values().size(); i++) {
        int slope = i / settings.cycles().values().size();
        double ratio = count.effect().loads().get(slope) / loads[slope];
        shares.add(times * Math.pow(ratio, settings.exponents().get(slope)));
      }
      parts.add(
          new LifetimeValues.PartValues(
              files.get(run),
              times,
              known(weighting.seconds(run) / 3600),
              known(times * count.effect().damage() / minerSum),
              List.copyOf(shares)));
    }
    return List.copyOf(parts);
  }

  /** There is none if a cell has an open end, or a centre past the strength. */
  private double matrixLoad(double m, double neq) {
    if (matrix == null || matrix.outside() > 0) {
      return Double.NaN;
    }
    double scale = counts.getFirst().toStrengthUnit();
    List<Cycle> centres = new ArrayList<>();
    for (Histogram.Cell cell : matrix.cells()) {
      double range = scale * centre(cell.bins().getFirst());
      double mean = scale * centre(cell.bins().getLast());
      try {
        double corrected = settings.correction().correctedRange(Math.max(0, range), mean) / scale;
        centres.add(new Cycle(0, corrected, cell.count(), -1, -1));
      } catch (ArithmeticException _) {
        return Double.NaN;
      }
    }
    return Spectrum.of(centres).damageEquivalentLoad(m, neq);
  }

  private static double centre(Histogram.Bin bin) {
    return bin.low() / 2 + bin.high() / 2;
  }

  private static OptionalDouble known(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
