package dev.rainflow.spark;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.TimePoint;
import dev.rainflow.analysis.internal.option.HelpOrder;
import dev.rainflow.analysis.internal.option.LoadOptions;
import dev.rainflow.analysis.internal.option.MethodOptions;
import dev.rainflow.analysis.internal.option.ReadingOptions;
import dev.rainflow.analysis.internal.option.SignalOptions;
import dev.rainflow.archive.Ingest;
import dev.rainflow.archive.Timing;
import dev.rainflow.archive.internal.option.IngestOptions;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The flags that travel to the executors, where they are parsed again. Most are the command's. */
final class JobOptions implements Serializable {
  private static final long serialVersionUID = 1L;

  private record GivenFlags(List<String> given) implements Serializable {
    private Object readResolve() {
      JobOptions options = new JobOptions();
      parser(options).parseArgs(given.toArray(String[]::new));
      options.given = given;
      return options;
    }
  }

  @Option(
      names = {"-c", "--channel"},
      paramLabel = "NAME",
      order = 10,
      description =
          "A channel by name, in any case or as a glob; repeatable. Default: all but time and counters.")
  transient List<String> channels = new ArrayList<>();

  @Option(
      names = "--gate",
      paramLabel = "RANGE",
      order = HelpOrder.COUNTING + 10,
      description = "Drop cycles up to this range, in the unit after --scale. Default: 0.")
  transient double gate;

  @Mixin transient IngestOptions ingest = new IngestOptions();
  @Mixin transient LoadOptions loads = new LoadOptions();
  @Mixin transient MethodOptions rule = new MethodOptions();
  @Mixin transient SignalOptions signal = new SignalOptions();
  @Mixin transient ReadingOptions reading = new ReadingOptions();

  private transient List<String> given = List.of();

  static CommandLine parser(Object command) {
    return new CommandLine(command)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(TimePoint.class, TimePoint::parse);
  }

  /** Returns the flags that an object declares, by their longest names. */
  static List<String> flagsOf(Object options) {
    return parser(options).getCommandSpec().options().stream()
        .map(OptionSpec::longestName)
        .toList();
  }

  /** Keeps the arguments that have set these flags, for the journey. */
  void remember(CommandLine.ParseResult parsed) {
    given = new ArrayList<>();
    for (String flag : flagsOf(new JobOptions())) {
      OptionSpec option = parsed.matchedOption(flag);
      if (option != null && option.arity().max() == 0) {
        given.add(flag + "=" + option.<Boolean>getValue());
      } else if (option != null) {
        option.originalStringValues().forEach(value -> given.add(flag + "=" + value));
      }
    }
  }

  /** Throws IllegalArgumentException for a value out of range. */
  SparkCounter counter() {
    SparkCounter.Builder counter =
        SparkCounter.builder().reading(this::read).counting(this::counting);
    loads.giveCycles(counter::neq, counter::frequencies);
    return counter.exponents(loads.exponents()).keepGoing(true).namingFlags().build();
  }

  void read(Analysis.Builder analysis) {
    channels.forEach(analysis.readOptions(reading.build())::channel);
  }

  Ingest.Plan plan() {
    return ingest.plan(signal.preparation().build(), gate, loads.m);
  }

  Timing timing() {
    return ingest.timing();
  }

  private Counting counting() {
    return rule.applyTo(Counting.builder())
        .preparation(signal.preparation().build())
        .gate(gate)
        .build();
  }

  private Object writeReplace() {
    return new GivenFlags(given);
  }
}
