package dev.rainflow.cli.command;

import dev.rainflow.CountingMethod;
import dev.rainflow.Cycle;
import dev.rainflow.CycleSink;
import dev.rainflow.Wetb;
import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.Signal;
import dev.rainflow.cli.option.CountOptions;
import dev.rainflow.cli.option.HelpSections;
import dev.rainflow.cli.output.ResultWriter;
import dev.rainflow.cli.output.RowSpool;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "cycles",
    description = {
      "Every cycle, with its range, mean, count and place.",
      "Cycles come in the order in which they close, and then the residue's. A half "
          + "cycle counts 0.5."
    },
    footer = {"", "Example:", "  rainflow cycles tower.csv -c stress --gate 5 -o cycles.csv"})
final class CyclesCommand extends ChannelCommand<Counting> {
  @Mixin CountOptions count = new CountOptions();

  @Option(
      names = "--compat",
      paramLabel = "wetb",
      order = HelpSections.COUNTING + 20,
      description = "List half cycles, as rainflow_astm in the Python package wetb does.")
  CountOptions.@Nullable Compat compat;

  @Override
  List<String> columns() {
    return ResultWriter.header(
        "file,channel,from,to,range,mean,count,start,end,amplitude,load_ratio,start_time,"
            + "end_time");
  }

  @Override
  boolean streams() {
    return true;
  }

  @Override
  void configure(Analysis.Builder analysis) {
    analysis.order(Analysis.Order.RECORD_BY_RECORD);
  }

  @Override
  ChannelTask<Counting> task(ResultWriter report) {
    if (compat != null && (count.rule.method != null || count.rule.residue != null)) {
      throw new IllegalArgumentException(
          "--compat wetb fixes how to count, so it excludes --method and --residue");
    }
    Counting counting =
        compat != null
            ? count.filters.counting().method(CountingMethod.ASTM).build()
            : count.counting();
    return counting.task((signal, context) -> {
      CycleSink printer = printer(signal, report);
      context.sink(printer);
      return (counted, _) -> {
        counted.residueSpectrum(counting.residueMode()).sendTo(printer);
        return counting;
      };
    });
  }

  @Override
  void print(Signal signal, Counting counting, ResultWriter report) {
    report.footer(
        "Method "
            + counting.method()
            + ", residue "
            + counting.residueMode()
            + ". Positions count samples from 0; times are in seconds.");
    count.filters.explain(report);
  }

  private CycleSink printer(Signal signal, ResultWriter report) {
    LongToDoubleFunction times = signal.times().orElse(_ -> Double.NaN);
    RowSpool.ChannelRows rows =
        spool.open(signal.name(), numbers -> printCycle(signal, numbers, report));
    return cycles -> {
      for (int i = 0; i < cycles.size(); i++) {
        for (Cycle cycle : compat != null ? Wetb.halvesOf(cycles.get(i)) : List.of(cycles.get(i))) {
          rows.add(
              cycle.from(),
              cycle.to(),
              cycle.count(),
              (double) cycle.start(),
              (double) cycle.end(),
              times.applyAsDouble(cycle.start()),
              times.applyAsDouble(cycle.end()));
        }
      }
    };
  }

  /** Takes a cycle's five parts, and then its two times. */
  private static void printCycle(Signal signal, double[] numbers, ResultWriter report) {
    Cycle cycle =
        new Cycle(numbers[0], numbers[1], numbers[2], (long) numbers[3], (long) numbers[4]);
    report.row(
        signal.file(),
        signal.name(),
        cycle.from(),
        cycle.to(),
        cycle.range(),
        cycle.mean(),
        cycle.count(),
        signal.recordPosition(cycle.start()),
        signal.recordPosition(cycle.end()),
        cycle.amplitude(),
        cycle.loadRatio(),
        numbers[5],
        numbers[6]);
  }
}
