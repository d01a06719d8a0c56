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
import dev.rainflow.io.ReadOptions;
import java.io.Serializable;
import java.time.Duration;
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
      description = "A channel or a glob; repeatable.")
  List<String> channels = new ArrayList<>();

  @Option(names = "--time", paramLabel = "NAME", description = "The time column of a recording.")
  @Nullable String time;

  @Option(names = "--rate", paramLabel = "HZ", description = "In place of a recording's times.")
  @Nullable Double rate;

  @Option(names = "--scale", paramLabel = "K", description = "Multiplies the samples.")
  double scale = 1;

  @Option(
      names = "--valid",
      paramLabel = "MIN,MAX",
      split = ",",
      hideParamSyntax = true,
      description = "Samples outside are missing.")
  List<Double> valid = new ArrayList<>();

  @Option(names = "--gate", paramLabel = "RANGE", description = "Drop cycles up to this range.")
  double gate;

  @Option(
      names = "-m",
      paramLabel = "M",
      split = ",",
      description = "Default: 4,10; for an archive 3,4,5,10.")
  List<Double> exponents = new ArrayList<>();

  @Option(names = "--neq", paramLabel = "N", split = ",", description = "Loads: default 1 Hz.")
  List<Double> neq = new ArrayList<>();

  @Option(
      names = "--missing",
      paramLabel = "POLICY",
      description = "Loads: fail (default), skip or split.")
  MissingPolicy missing = MissingPolicy.FAIL;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "Loads: ${COMPLETION-CANDIDATES}.")
  CountingMethod method = CountingMethod.FOUR_POINT;

  @Option(
      names = "--residue",
      paramLabel = "MODE",
      description = "Loads: ${COMPLETION-CANDIDATES}.")
  @Nullable ResidueMode residue;

  @Option(names = "--window", paramLabel = "SECONDS", description = "Archive: default 600.")
  long window = Windowing.defaults().window().toSeconds();

  @Option(
      names = "--name-pattern",
      paramLabel = "PATTERN",
      description = "Archive: the date in a file's name.")
  @Nullable String namePattern;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "Archive: that of dates which name none.")
  ZoneId zone = ZoneOffset.UTC;

  /** Throws IllegalArgumentException for a value out of range. */
  SparkCounter counter() {
    SparkCounter.Builder counter =
        SparkCounter.builder().reading(this::read).counting(this::counting).keepGoing(true);
    if (!exponents.isEmpty()) {
      counter.exponents(numbers(exponents));
    }
    return (neq.isEmpty() ? counter : counter.neq(numbers(neq))).build();
  }

  void read(Analysis.Builder analysis) {
    ReadOptions.Builder options = ReadOptions.builder();
    Optional.ofNullable(time).ifPresent(options::time);
    Optional.ofNullable(rate).ifPresent(options::rate);
    channels.forEach(analysis.readOptions(options.build())::channel);
  }

  Ingest.Plan plan() {
    List<Double> slopes = exponents.isEmpty() ? Windowing.defaults().exponents() : exponents;
    return new Ingest.Plan(
        preparation(), new Windowing(Duration.ofSeconds(window), gate, slopes, Optional.empty()));
  }

  Timing timing() {
    return (namePattern == null ? Timing.fromData() : Timing.fromName(namePattern)).inZone(zone);
  }

  private Counting counting() {
    Counting.Builder counting =
        Counting.builder().preparation(preparation()).method(method).gate(gate);
    return (residue == null ? counting : counting.residueMode(residue)).build();
  }

  private Preparation preparation() {
    Preparation.Builder preparation = Preparation.builder().missing(missing).scale(scale);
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
