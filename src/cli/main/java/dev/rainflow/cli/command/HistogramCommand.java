package dev.rainflow.cli.command;

import dev.rainflow.Histogram;
import dev.rainflow.HistogramKind;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.Histograms;
import dev.rainflow.analysis.Signal;
import dev.rainflow.cli.option.BinOptions;
import dev.rainflow.cli.option.CountOptions;
import dev.rainflow.cli.option.HelpSections;
import dev.rainflow.cli.output.CellText;
import dev.rainflow.cli.output.ResultWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "histogram",
    description = {
      "Counts in bins: ranges, matrices, level crossings, peaks, simple ranges.",
      "The count is exact, and is binned afterwards. A matrix lists its filled cells " + "only."
    },
    footer = {
      "",
      "Examples:",
      "  rainflow histogram tower.csv -c stress --bin-width 5 --cumulative",
      "  rainflow histogram tower.csv -c stress --kind range-mean --bins 32 -o matrix.csv"
    })
public final class HistogramCommand extends ChannelCommand<Histogram> {
  private static final int LONGEST_BAR = 24;

  @Mixin BinOptions bins = new BinOptions();
  @Mixin CountOptions count = new CountOptions();

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      order = HelpSections.OWN,
      description =
          "What to count: range, range-mean or from-to (rainflow cycles); level-crossing, "
              + "peak or simple-range (ASTM E1049). Default: range.")
  HistogramKind kind = HistogramKind.RANGE;

  @Option(
      names = "--cumulative",
      order = HelpSections.OWN + 1,
      description =
          "For range and simple-range: add the exceedance spectrum, the cycles in each bin "
              + "and above it.")
  boolean cumulative;

  @Option(
      names = "--reference-level",
      paramLabel = "L",
      order = HelpSections.OWN + 2,
      description =
          "For level-crossing and peak: count upwards above this level and downwards below "
              + "it, in the channel's unit after --scale. Default: 0.")
  @Nullable Double reference;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      order = HelpSections.COUNTING + 2,
      description =
          "Count the record as if played N times in a row, with the cycles across the "
              + "joints. Default: 1.")
  long repeat = 1;

  private Counting counting = Counting.defaults();

  /** All channels share one set of columns. */
  @Override
  public Set<String> flagsOfWholeRun() {
    return Set.of("--kind", "--cumulative");
  }

  @Override
  List<String> columns() {
    List<String> columns = new ArrayList<>(List.of("file", "channel"));
    kind.axes().forEach(axis -> columns.addAll(List.of(axis + "_low", axis + "_high")));
    columns.addAll(cumulative ? List.of("count", "cumulative") : List.of("count"));
    columns.addAll(List.of("unit", "method", "residue"));
    if (drawsBars()) {
      columns.add("");
    }
    return columns;
  }

  @Override
  ChannelTask<Histogram> task(ResultWriter report) {
    if (cumulative && !kind.axes().equals(List.of("range"))) {
      throw new IllegalArgumentException(
          "--cumulative needs --kind range or simple-range, not " + kind);
    }
    counting = count.counting();
    Histograms.Builder task = Histograms.builder().counting(counting).kind(kind).repeat(repeat);
    bins.applyTo(task);
    return (reference != null ? task.referenceLevel(reference) : task).build();
  }

  @Override
  void print(Signal signal, Histogram histogram, ResultWriter report) {
    List<Histogram.Cell> cells = histogram.cells();
    List<Histogram.Cell> drawn = cumulative ? histogram.cumulative() : cells;
    double largest = drawn.stream().mapToDouble(Histogram.Cell::count).max().orElse(0);
    for (int i = 0; i < cells.size(); i++) {
      List<@Nullable Object> row = new ArrayList<>(List.of(signal.file(), signal.name()));
      cells.get(i).bins().forEach(bin -> row.addAll(List.of(bin.low(), bin.high())));
      row.add(cells.get(i).count());
      if (cumulative) {
        row.add(drawn.get(i).count());
      }
      row.add(signal.unit());
      row.add(kind.isRainflow() ? counting.method() : null);
      row.add(kind.isRainflow() ? counting.residueMode() : null);
      if (drawsBars()) {
        double share = largest > 0 ? drawn.get(i).count() / largest : 0;
        row.add("#".repeat((int) Math.ceil(LONGEST_BAR * share)));
      }
      report.row(row.toArray());
    }
    explain(report);
  }

  private boolean drawsBars() {
    return kind.axes().size() == 1 && output.format() == ResultWriter.Format.TABLE;
  }

  private void explain(ResultWriter report) {
    String level = CellText.exact(reference != null ? reference : 0);
    report.footer(
        switch (kind) {
          case RANGE -> "Cycles by range (maximum minus minimum).";
          case RANGE_MEAN -> "Cycles by range (maximum minus minimum) and mean; no empty cells.";
          case FROM_TO -> "Cycles by where they start and turn; no empty cells.";
          case LEVEL_CROSSING ->
              "Rises through levels from " + level + " up, falls through lower ones.";
          case PEAK -> "Peaks from " + level + " up, and valleys below that.";
          case SIMPLE_RANGE -> "Each rise and each fall is half a cycle.";
        });
    if (kind != HistogramKind.LEVEL_CROSSING) {
      report.footer("A bin holds its lower edge, and the last holds both.");
    }
    if (repeat > 1) {
      report.footer("Each record is played " + repeat + " times.");
    }
    count.filters.explain(report);
  }
}
