package dev.rainflow.cli.command;

import dev.rainflow.Comparison;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Comparisons;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.internal.option.LoadOptions;
import dev.rainflow.cli.option.GateAndClassOptions;
import dev.rainflow.cli.option.HelpSections;
import dev.rainflow.cli.output.ResultWriter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = {
      "Every method and residue mode side by side: DIN against ASTM.",
      "Each gets its cycles, its damage-equivalent load, and its damage as a ratio."
    },
    footer = {"", "Example:", "  rainflow compare tower.csv -c stress -m 4 --repeat 1000"})
final class CompareCommand extends ChannelCommand<List<Comparison>> {
  @Mixin LoadOptions loads = new LoadOptions();
  @Mixin GateAndClassOptions filters = new GateAndClassOptions();

  @Option(
      names = "--repeat",
      paramLabel = "N",
      order = HelpSections.COUNTING + 2,
      description =
          "Set N times each count against the true count of the record played N times in a "
              + "row. Default: one play, against ASTM half cycles.")
  @Nullable Long repeat;

  @Override
  List<String> columns() {
    return ResultWriter.header(
        "file,channel,method,residue,m,repeat,cycles,del,damage_ratio,neq,unit");
  }

  @Override
  ChannelTask<List<Comparison>> task(ResultWriter report) {
    Comparisons.Builder task =
        Comparisons.builder().counting(filters.counting().build()).exponents(loads.exponents());
    loads.giveCycles(task::neq, task::frequencies);
    Optional.ofNullable(repeat).ifPresent(task::repeat);
    return task.build();
  }

  @Override
  void print(Signal signal, List<Comparison> comparisons, ResultWriter report) {
    report.footer(
        "A DEL is a range. Damage is relative to "
            + (repeat == null ? "ASTM half cycles." : "the exact count of the repeats."));
    filters.explain(report);
    for (Comparison comparison : comparisons) {
      comparison.exact().ifPresent(row -> print(signal, comparison, "exact", row, report));
      for (Comparison.Row row : comparison.rows()) {
        print(signal, comparison, row.method().toString(), row, report);
      }
      report.footer(signal.file() + ", channel " + signal.name() + ": " + comparison.summary());
    }
  }

  private void print(
      Signal signal,
      Comparison comparison,
      String method,
      Comparison.Row row,
      ResultWriter report) {
    report.row(
        signal.file(),
        signal.name(),
        method,
        row.residueMode(),
        comparison.m(),
        repeat == null ? 1 : repeat,
        row.cycleCount(),
        row.damageEquivalentLoad(),
        row.damageRatio(),
        comparison.neq(),
        signal.unit());
  }
}
