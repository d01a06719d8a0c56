package dev.rainflow.cli.command.archive;

import dev.rainflow.Classes;
import dev.rainflow.archive.Archive;
import dev.rainflow.archive.Gap;
import dev.rainflow.archive.PeriodCount;
import dev.rainflow.archive.Query;
import dev.rainflow.archive.StoredChannel;
import dev.rainflow.archive.Windowing;
import dev.rainflow.cli.output.CellText;
import dev.rainflow.cli.output.ResultWriter;
import dev.rainflow.cli.output.Share;
import dev.rainflow.cli.output.Terminal;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "archive list",
    description = "The stored channels with their coverage, or their gaps.",
    footer = {"", "Example:", "  rainflow archive list tower.db --gaps --from 2024"})
public final class ArchiveListCommand extends PeriodCommand {
  @Option(
      names = "--gaps",
      order = 30,
      description =
          "List each gap, with its seconds and whether it is joined across. Default: a row per channel.")
  boolean gaps;

  @Override
  public Set<String> flagsOfWholeRun() {
    Set<String> flags = new HashSet<>(super.flagsOfWholeRun());
    flags.add("--gaps");
    return flags;
  }

  @Override
  List<String> columns() {
    return gaps
        ? List.of("channel", "from", "to", "duration", "cause", "joined")
        : List.of(
            "channel",
            "unit",
            "from",
            "to",
            "windows",
            "samples",
            "coverage",
            "gaps",
            "marks",
            "window",
            "m",
            "gate",
            "classes",
            "class_width",
            "class_offset",
            "recipe");
  }

  @Override
  void check() {
    super.check();
    if (gaps && by != Query.By.TOTAL) {
      throw new IllegalArgumentException("--gaps lists each gap whole; leave --by out");
    }
  }

  @Override
  void print(Archive archive, String name, ResultWriter report, Terminal terminal)
      throws IOException {
    if (gaps) {
      archive.query(
          query(name).by(Query.By.DAY).withoutCycles().build(),
          day -> printGaps(name, day, report, terminal));
      return;
    }
    StoredChannel channel = archive.channel(name);
    Windowing windowing = channel.windowing();
    Classes classes = windowing.classes().orElse(null);
    int marks = archive.marks(name).size();
    archive.query(
        query(name).withoutCycles().build(),
        period ->
            report.row(
                name,
                channel.unit(),
                text(period.from()),
                text(period.to()),
                period.windows(),
                period.samples(),
                new Share(period.coverage()),
                period.gapCount(),
                marks,
                DateFlags.seconds(windowing.window()),
                windowing.exponents().stream()
                    .map(CellText::exact)
                    .collect(Collectors.joining(" ")),
                windowing.gate(),
                classes == null ? null : classes.count(),
                classes == null ? null : classes.width(),
                classes == null ? null : classes.offset(),
                channel.recipe().isEmpty() ? null : channel.recipe()));
  }

  private void printGaps(String name, PeriodCount day, ResultWriter report, Terminal terminal) {
    for (Gap gap : day.gaps()) {
      report.row(
          name,
          text(gap.from()),
          text(gap.to()),
          DateFlags.seconds(Duration.between(gap.from(), gap.to())),
          gap.cause().name().toLowerCase(Locale.ROOT).replace('_', ' '),
          gap.isAtEdge() ? null : gap.isJoined() ? "yes" : "no");
    }
    long unlisted = day.gapCount() - day.gaps().size();
    if (unlisted > 0) {
      terminal.note(
          "channel "
              + name
              + ": the day from "
              + text(day.from())
              + " has "
              + unlisted
              + " more gaps; narrow --from and --to");
    }
  }
}
