package dev.rainflow.cli.command;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.Signal;
import dev.rainflow.cli.option.GateAndClassOptions;
import dev.rainflow.cli.output.ResultWriter;
import dev.rainflow.cli.output.RowSpool;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "reversals",
    description = {
      "The peaks and valleys, with the first and the last sample.",
      "Each comes with its position, in samples from 0, and its time in seconds."
    },
    footer = {"", "Example:", "  rainflow reversals tower.csv -c stress --gate 2%%"})
final class ReversalsCommand extends ChannelCommand<Coverage> {
  @Mixin GateAndClassOptions filters = new GateAndClassOptions();

  @Override
  List<String> columns() {
    return ResultWriter.header("file,channel,position,value,time");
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
  ChannelTask<Coverage> task(ResultWriter report) {
    return filters
        .counting()
        .build()
        .reversalTask((signal, context) -> {
          LongToDoubleFunction times = signal.times().orElse(_ -> Double.NaN);
          RowSpool.ChannelRows rows =
              spool.open(
                  signal.name(),
                  row -> report.row(signal.file(), signal.name(), (long) row[0], row[1], row[2]));
          context.reversals(points -> {
            for (int i = 0; i < points.size(); i++) {
              long position = points.position(i);
              rows.add(
                  (double) signal.recordPosition(position),
                  points.value(i),
                  times.applyAsDouble(position));
            }
          });
          return Function.identity();
        });
  }

  @Override
  void print(Signal signal, Coverage coverage, ResultWriter report) {
    report.footer("Positions count samples from 0; times are in seconds.");
    filters.explain(report);
  }
}
