package dev.rainflow.cli.command;

import dev.rainflow.analysis.ChannelStatistics;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.ExtremeLoads;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.internal.option.SignalOptions;
import dev.rainflow.cli.option.HelpSections;
import dev.rainflow.cli.output.ResultWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "stats",
    description = {
      "Mean, deviation, RMS, skewness, kurtosis and extremes of each channel.",
      "The deviation divides by n, and the kurtosis of a Gaussian signal is 3."
    },
    footer = {
      "",
      "Examples:",
      "  rainflow stats tower.csv --window 1min",
      "  rainflow stats tower.csv -c fore-aft -c side-side --extremes"
    })
public final class StatsCommand extends WindowedCommand<ChannelStatistics.Result> {
  @Mixin SignalOptions signal = new SignalOptions();

  @Option(
      names = "--extremes",
      order = HelpSections.OWN,
      description =
          "In place of the statistics, give each channel's minimum and maximum across all"
              + " inputs, with the other channels' values at those moments.")
  boolean extremes;

  private final Map<String, ExtremeLoads.Result> overall = new LinkedHashMap<>();

  @Override
  public Set<String> flagsOfWholeRun() {
    return Set.of("--extremes");
  }

  @Override
  List<String> ownColumns() {
    return ResultWriter.header(
        extremes
            ? "file,channel,unit,extreme,value,time,date,concurrent_channel,concurrent_unit,"
                + "concurrent_value"
            : "file,channel,unit,samples,mean,std,rms,skewness,kurtosis,min,max,min_time,max_time,"
                + "min_date,max_date");
  }

  @Override
  ChannelStatistics ownTask() {
    return ChannelStatistics.of(signal.preparation().build());
  }

  @Override
  ChannelTask<Object> task(ResultWriter report) {
    if (extremes && window.isGiven()) {
      throw new IllegalArgumentException("give --extremes or --window, not both");
    }
    return extremes ? untyped(ExtremeLoads.of(signal.preparation().build())) : super.task(report);
  }

  @Override
  void addRows(Subject subject, ChannelStatistics.Result result, Rows rows) {
    rows.add(
        subject.file(),
        subject.channel(),
        subject.unit(),
        result.coverage().countedSamples(),
        result.mean(),
        result.standardDeviation(),
        result.rms(),
        result.skewness(),
        result.kurtosis(),
        result.minimum().value(),
        result.maximum().value(),
        result.minimum().time(),
        result.maximum().time(),
        result.minimum().date().orElse(null),
        result.maximum().date().orElse(null));
  }

  @Override
  void explain(Subject subject, ResultWriter report) {
    report.footer(
        "std divides by n, and a Gaussian signal has a kurtosis of 3. Times are in seconds.");
  }

  @Override
  void collect(Signal channel, Object result) {
    if (result instanceof ExtremeLoads.Result found) {
      overall.merge(channel.name(), found, ExtremeLoads.Result::across);
    }
  }

  @Override
  void print(Signal channel, Object result, ResultWriter report) {
    if (!extremes) {
      super.print(channel, result, report);
    }
  }

  @Override
  void ended(ResultWriter report) {
    for (ExtremeLoads.Result result : overall.values()) {
      printEvent("min", result.minimum(), report);
      printEvent("max", result.maximum(), report);
      report.footer("Extremes are those of all inputs. Times are in seconds.");
    }
  }

  private static void printEvent(String kind, ExtremeLoads.Event event, ResultWriter report) {
    event
        .concurrent()
        .forEach((other, value) ->
            report.row(
                event.signal().file(),
                event.signal().name(),
                event.signal().unit(),
                kind,
                event.extreme().value(),
                event.extreme().time(),
                event.extreme().date().orElse(null),
                other.name(),
                other.unit(),
                value));
  }
}
