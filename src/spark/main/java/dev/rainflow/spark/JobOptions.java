package dev.rainflow.spark;

import dev.rainflow.CountingMethod;
import dev.rainflow.MissingPolicy;
import dev.rainflow.ResidueMode;
import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.archive.Ingest;
import dev.rainflow.archive.Timing;
import dev.rainflow.archive.Windowing;
import dev.rainflow.archive.internal.Lengths;
import dev.rainflow.io.ReadOptions;
import java.io.Serializable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that travel to the executors. They mean what they do for the rainflow command. */
final class JobOptions implements Serializable {
  private static final long serialVersionUID = 1L;

  @Option(
      names = {"-c", "--channel"},
      paramLabel = "NAME",
      description =
          "A channel by name, in any case or as a glob; repeatable. Default: all but time and counters.")
  List<String> channels = new ArrayList<>();

  @Option(
      names = "--time",
      paramLabel = "NAME",
      description = "The time column of a recording, or none. Default: it is recognised.")
  @Nullable String time;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "Samples per second, in place of a recording's times. Default: its own times.")
  @Nullable Double rate;

  @Option(
      names = "--scale",
      paramLabel = "K",
      description = "Multiply the samples, say strain to stress. Default: 1.")
  double scale = 1;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description =
          "The unit after --scale; it converts nothing. Default: a recording's own, unless it is scaled.")
  @Nullable String unit;

  @Option(
      names = "--valid",
      paramLabel = "MIN,MAX",
      split = ",",
      hideParamSyntax = true,
      description = "Samples outside are missing; in the unit before --scale. Default: no limits.")
  List<Double> valid = new ArrayList<>();

  @Option(
      names = "--gate",
      paramLabel = "RANGE",
      description = "Drop cycles up to this range, in the unit after --scale. Default: 0.")
  double gate;

  @Option(
      names = "-m",
      paramLabel = "M",
      split = ",",
      description = "Slopes of the S-N curve. Default: 4,10; for an archive 3,4,5,10.")
  List<Double> exponents = new ArrayList<>();

  @Option(
      names = "--neq",
      paramLabel = "N",
      split = ",",
      description = "Loads: the numbers of cycles that they are for. Default: by --frequency.")
  List<Double> neq = new ArrayList<>();

  @Option(
      names = "--frequency",
      paramLabel = "HZ",
      split = ",",
      description = "Loads: or so many cycles for each second of data. Default: 1.")
  List<Double> frequencies = new ArrayList<>();

  @Option(
      names = "--missing",
      paramLabel = "POLICY",
      description = "Loads: at a missing sample, fail (default), skip it or split the record.")
  MissingPolicy missing = MissingPolicy.FAIL;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "Loads: four-point (default), astm or hcm.")
  CountingMethod method = CountingMethod.FOUR_POINT;

  @Option(
      names = "--residue",
      paramLabel = "MODE",
      description =
          "Loads: discard, half, full, repeated, range-pair or clormann-seeger. Default: half, and discard for hcm.")
  @Nullable ResidueMode residue;

  @Option(
      names = "--window",
      paramLabel = "LENGTH",
      description = "Archive: the length of a window, such as 30s, 10min (default), 1h or 1d.")
  String window = "10min";

  @Option(
      names = "--name-pattern",
      paramLabel = "PATTERN",
      description =
          "Archive: read the time of a file's first row from its name: yyyyMMdd_HHmm, or %%Y%%m%%d_%%H%%M. Default: the file's own dates.")
  @Nullable String namePattern;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description =
          "Archive: the zone of dates that name none: Europe/Berlin, +01:00. Default: UTC.")
  ZoneId zone = ZoneOffset.UTC;

  @Option(
      names = "--file-unit",
      paramLabel = "UNIT",
      description =
          "Archive: the unit before --scale, where a file misnames it. It is checked against earlier adds, and converts nothing. Default: the file's own.")
  @Nullable String fileUnit;

  /** Throws IllegalArgumentException for a value out of range. */
  SparkCounter counter() {
    SparkCounter.Builder counter =
        SparkCounter.builder()
            .reading(this::read)
            .counting(this::counting)
            .keepGoing(true)
            .namingFlags();
    if (!exponents.isEmpty()) {
      counter.exponents(numbers(exponents));
    }
    if (!frequencies.isEmpty()) {
      counter.frequencies(numbers(frequencies));
    }
    return (neq.isEmpty() ? counter : counter.neq(numbers(neq))).build();
  }

  void read(Analysis.Builder analysis) {
    ReadOptions.Builder options = ReadOptions.builder();
    if ("none".equalsIgnoreCase(time)) {
      options.noTime();
    } else if (time != null) {
      options.time(time);
    }
    Optional.ofNullable(rate).ifPresent(options::rate);
    channels.forEach(analysis.readOptions(options.build())::channel);
  }

  Ingest.Plan plan() {
    Windowing windowing =
        Windowing.defaults().withWindow(Lengths.parse("--window", window)).withGate(gate);
    Ingest.Plan plan =
        Ingest.Plan.defaults()
            .withPreparation(preparation())
            .withWindowing(
                exponents.isEmpty() ? windowing : windowing.withExponents(numbers(exponents)));
    return fileUnit == null ? plan : plan.withFileUnit(fileUnit);
  }

  Timing timing() {
    return (namePattern == null ? Timing.fromData() : Timing.fromName(namePattern)).withZone(zone);
  }

  private Counting counting() {
    Counting.Builder counting =
        Counting.builder().preparation(preparation()).method(method).gate(gate);
    return (residue == null ? counting : counting.residueMode(residue)).build();
  }

  private Preparation preparation() {
    Preparation.Builder preparation = Preparation.builder().missing(missing).scale(scale);
    Optional.ofNullable(unit).ifPresent(preparation::unit);
    if (valid.size() == 2) {
      preparation.valid(valid.getFirst(), valid.getLast());
    } else if (!valid.isEmpty()) {
      throw new IllegalArgumentException("--valid takes MIN,MAX");
    }
    return preparation.build();
  }

  private static double[] numbers(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
