package dev.rainflow.cli.command.archive;

import dev.rainflow.CountingMethod;
import dev.rainflow.RainflowCount;
import dev.rainflow.ResidueMode;
import dev.rainflow.Spectrum;
import dev.rainflow.analysis.internal.option.LoadOptions;
import dev.rainflow.archive.Archive;
import dev.rainflow.archive.Fragment;
import dev.rainflow.archive.PeriodCount;
import dev.rainflow.archive.Query;
import dev.rainflow.archive.StoredChannel;
import dev.rainflow.archive.Windowing;
import dev.rainflow.cli.output.ResultWriter;
import dev.rainflow.cli.output.Terminal;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "archive export",
    description = "What is stored for each window, or a period's histogram or matrix.",
    footer = {"", "Example:", "  rainflow archive export tower.db --kind histogram -o ranges.csv"})
public final class ArchiveExportCommand extends PeriodCountCommand {
  /** The values of --kind. */
  enum Kind {
    WINDOWS,
    RESIDUES,
    BINS,
    HISTOGRAM,
    MATRIX
  }

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      order = 30,
      description =
          "For each fragment as stored: windows (default; its 1 Hz DELs), residues, or bins (its closed cycles). For the joined period: histogram or matrix.")
  Kind kind = Kind.WINDOWS;

  @Override
  public Set<String> flagsOfWholeRun() {
    Set<String> flags = new HashSet<>(super.flagsOfWholeRun());
    flags.add("--kind");
    return flags;
  }

  @Override
  List<String> columns() {
    List<String> own =
        switch (kind) {
          case WINDOWS ->
              List.of("window", "samples", "cycles", "largest_range", "m", "neq", "del");
          case RESIDUES -> List.of("index", "value");
          case BINS, HISTOGRAM -> List.of("range_low", "range_high", "range_mean", "count");
          case MATRIX -> List.of("min", "max", "count");
        };
    return Stream.concat(Stream.of("channel", "unit", "from", "to"), own.stream()).toList();
  }

  @Override
  void check() {
    super.check();
    if (by != Query.By.TOTAL && !isJoined()) {
      throw new IllegalArgumentException("--by needs --kind histogram or --kind matrix");
    }
    if (kind == Kind.MATRIX && rule.method() != CountingMethod.FOUR_POINT) {
      throw new IllegalArgumentException(
          "an archive's matrix is counted by four-point; leave --method out");
    }
  }

  @Override
  void print(Archive archive, String name, ResultWriter report, Terminal terminal)
      throws IOException {
    StoredChannel channel = archive.channel(name);
    if (kind == Kind.MATRIX && channel.windowing().classes().isEmpty()) {
      throw new IllegalArgumentException("it was stored without --classes, so it has no matrix");
    }
    if (isJoined()) {
      eachPeriod(
          archive,
          channel,
          report,
          terminal,
          period -> printPeriod(period, rows(channel, period.from(), period.to(), report)));
      return;
    }
    if (!archive.marks(name).isEmpty()) {
      terminal.note(
          "channel "
              + name
              + ": this is all that is stored; its breaks and exclusions do not apply here");
    }
    archive.fragments(
        query(name).build(),
        fragment ->
            printFragment(
                channel.windowing(),
                fragment,
                rows(channel, fragment.first(), fragment.end(), report)));
  }

  private boolean isJoined() {
    return kind == Kind.HISTOGRAM || kind == Kind.MATRIX;
  }

  /** Returns what prints a row from the cells that follow the common ones. */
  private Consumer<List<Object>> rows(
      StoredChannel channel, Instant start, Instant end, ResultWriter report) {
    List<Object> common = List.of(channel.name(), channel.unit(), text(start), text(end));
    return cells -> report.row(Stream.concat(common.stream(), cells.stream()).toArray());
  }

  private void printPeriod(PeriodCount period, Consumer<List<Object>> rows) {
    if (kind == Kind.MATRIX) {
      period.matrix().forEach(cell -> rows.accept(List.of(cell.from(), cell.to(), cell.count())));
    } else {
      printBins(period.joined(), rows);
    }
  }

  private void printFragment(Windowing windowing, Fragment fragment, Consumer<List<Object>> rows) {
    RainflowCount count = fragment.count();
    if (kind == Kind.BINS) {
      printBins(count.spectrum(ResidueMode.DISCARD), rows);
    } else if (kind == Kind.RESIDUES) {
      int index = 0;
      for (double value : count.residue()) {
        rows.accept(List.of(index++, value));
      }
    } else {
      Spectrum spectrum = count.spectrum(rule.method(), rule.residueMode());
      double neq = DateFlags.seconds(Duration.between(fragment.first(), fragment.last()));
      for (double m :
          windowing.exponents().isEmpty()
              ? new LoadOptions().exponents()
              : windowing.exponents().stream().mapToDouble(each -> each).toArray()) {
        rows.accept(
            List.of(
                text(windowing.windowStart(fragment.first())),
                count.samples(),
                spectrum.cycleCount(),
                spectrum.largestRange(),
                m,
                neq,
                neq > 0 ? spectrum.damageEquivalentLoad(m, neq) : Double.NaN));
      }
    }
  }

  private static void printBins(Spectrum spectrum, Consumer<List<Object>> rows) {
    spectrum
        .histogram()
        .forEach(bin -> rows.accept(List.of(bin.low(), bin.high(), bin.meanRange(), bin.count())));
  }
}
