package dev.rainflow.cli;

import dev.rainflow.analysis.Analysis;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which channels to take, and on how many threads. */
final class ChannelOptions {
  @Option(
      names = {"-c", "--channel"},
      paramLabel = "NAME",
      order = Headings.INPUT,
      description =
          "Take this channel: its name, in any case, with or without its unit, or a glob "
              + "such as 'Mx*'. Repeatable. Default: all numeric channels but time and counters.")
  List<String> channels = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "N",
      split = ",",
      order = Headings.INPUT + 1,
      description = "Take the channels with these numbers, as info shows them, from 1.")
  List<Integer> columns = new ArrayList<>();

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      order = Headings.INPUT + 2,
      description =
          "A table that gives channels flags of their own. It has a column channel, for a "
              + "name or a glob, and a column for each such flag, as m, scale or curve.")
  @Nullable Path settings;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = Headings.OUTPUT + 9,
      description =
          "The threads to use; the results do not depend on it. Default: one for each core.")
  @Nullable Integer threads;

  @Mixin TowerOptions tower = new TowerOptions();

  boolean leavesSomeOut() {
    return !channels.isEmpty() || !columns.isEmpty() || !tower.gauges.isEmpty();
  }

  void applyTo(Analysis.Builder analysis) {
    channels.forEach(analysis::channel);
    columns.forEach(analysis::column);
    tower.applyTo(analysis);
    if (threads != null) {
      analysis.threads(threads);
    }
  }
}
