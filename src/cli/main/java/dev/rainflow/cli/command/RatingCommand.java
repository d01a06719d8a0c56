package dev.rainflow.cli.command;

import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.CycleTable;
import dev.rainflow.analysis.internal.option.ReadingOptions;
import dev.rainflow.analysis.internal.source.ChannelPattern;
import dev.rainflow.analysis.internal.source.Folders;
import dev.rainflow.cli.option.ChannelOptions;
import dev.rainflow.cli.option.HelpSections;
import dev.rainflow.cli.option.InputFiles;
import dev.rainflow.cli.option.TimeWindowOption;
import dev.rainflow.cli.option.UsageException;
import dev.rainflow.cli.output.Destination;
import dev.rainflow.cli.output.ResultWriter;
import dev.rainflow.cli.output.Terminal;
import dev.rainflow.io.ChannelException;
import dev.rainflow.io.Note;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Remark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * A command that rates cycles: those that it counts in recordings, or with --spectrum those of
 * tables.
 *
 * @param <R> the result for one channel
 */
public abstract class RatingCommand<R> extends WindowedCommand<R> {
  /** The flags in these are about recordings, but for those that are named below. */
  private static final List<Class<?>> FOR_RECORDINGS =
      List.of(InputFiles.class, ChannelOptions.class, ReadingOptions.class, TimeWindowOption.class);

  private static final Set<String> FOR_TABLES_TOO = Set.of("--channel", "--settings", "--threads");

  @Option(
      names = "--spectrum",
      order = HelpSections.OWN + 11,
      description =
          "The input is a table of cycles, not a signal: range or amplitude, count and"
              + " optionally mean, or the CSV of histogram or cycles.")
  boolean spectrum;

  @Option(
      names = "--bin-edge",
      paramLabel = "EDGE",
      order = HelpSections.OWN + 12,
      description =
          "With --spectrum, the range that stands for a histogram's bin: upper, middle or lower."
              + " Default: upper, which is on the safe side.")
  CycleTable.@Nullable BinEdge binEdge;

  private record Variant<R>(RatingCommand<R> command, ChannelTask<R> task) {}

  /** Throws IllegalArgumentException if the flags do not suit the table. */
  abstract R rate(CycleTable table, Consumer<Note> notes);

  @Override
  public Set<String> flagsOfWholeRun() {
    return Set.of("--spectrum", "--bin-edge");
  }

  /** Returns a cell that tells how a signal was counted, which a table does not say. */
  final @Nullable Object ifCounted(Object cell) {
    return spectrum ? null : cell;
  }

  @Override
  void explain(Subject subject, ResultWriter report) {
    if (window.isGiven()) {
      report.footer(
          "Each window is counted alone, so the windows do not sum to the whole: the cycles that"
              + " span windows are lost.");
    }
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    if (!spectrum) {
      if (binEdge != null) {
        throw new UsageException("--bin-edge needs --spectrum");
      }
      int status = super.run(terminal);
      if (window.isGiven() && output.format() != ResultWriter.Format.TABLE) {
        terminal.note("each window is counted alone, so the windows do not sum to the whole");
      }
      return status;
    }
    requireFlagsForTables();
    try (Destination destination = output.open(terminal)) {
      ResultWriter report = ResultWriter.open(output.format(), columns(), destination);
      Tables tables = new Tables(report, terminal);
      files.paths.forEach(tables::rateAllIn);
      if (report.hasRows()) {
        tables.variants.noteUnusedRows(terminal);
        report.finish();
        destination.commit();
      }
      return tables.failed ? FAILED : DONE;
    }
  }

  private void requireFlagsForTables() {
    if (files.paths.isEmpty()) {
      throw new UsageException("name a table of cycles, a folder, or - for standard input");
    }
    Subcommand blank = blankTwin();
    for (Flag flag : Flag.allOf(this)) {
      if (flag.option != null
          && flag.isIn(FOR_RECORDINGS)
          && !FOR_TABLES_TOO.contains(flag.name())
          && !Objects.deepEquals(flag.get(this), flag.get(blank))) {
        throw new UsageException(flag.name() + " is for recordings, so --spectrum excludes it");
      }
    }
  }

  /** One run over tables. */
  private final class Tables {
    private final CycleTable.BinEdge edge =
        Objects.requireNonNullElse(binEdge, CycleTable.BinEdge.UPPER);
    private final PerChannelOptions<RatingCommand<R>, Variant<R>> variants;
    private final ResultWriter report;
    private final Terminal terminal;
    private boolean failed;

    Tables(ResultWriter report, Terminal terminal) throws IOException {
      this.report = report;
      this.terminal = terminal;
      variants =
          new PerChannelOptions<>(
              RatingCommand.this, channels.settings, each -> new Variant<>(each, each.ownTask()));
    }

    void rateAllIn(Path given) {
      List<Path> paths =
          Files.isDirectory(given)
              ? Folders.filesIn(given, e -> fail(Message.from(e).forCommandLine()))
              : List.of(given);
      if (paths.isEmpty()) {
        fail(given + ": the folder holds no table");
      }
      for (Path path : paths) {
        try {
          List<CycleTable> all =
              path.toString().equals("-")
                  ? CycleTable.read(terminal.in(), "-", edge)
                  : CycleTable.read(path, edge);
          variants.meet(all.stream().map(CycleTable::channel).toList());
          chosen(path, all).forEach(this::print);
        } catch (IOException e) {
          failed = true;
          terminal.error(e);
        }
      }
    }

    private List<CycleTable> chosen(Path path, List<CycleTable> all) {
      List<CycleTable> chosen = new ArrayList<>();
      for (String pattern : channels.channels) {
        List<CycleTable> fits = ChannelPattern.bestFits(pattern, all, CycleTable::channel);
        if (fits.isEmpty()) {
          fail(
              path
                  + ": no channel is named '"
                  + pattern
                  + "'; it has "
                  + all.getFirst().channel()
                  + (all.size() > 1 ? " and others" : ""));
        }
        chosen.addAll(fits);
      }
      return channels.channels.isEmpty() ? all : chosen.stream().distinct().toList();
    }

    private void print(CycleTable table) {
      Variant<R> variant = variants.forChannel(table.channel());
      Subject subject =
          new Subject(table.file(), table.channel(), table.unit(variant.task.preparation()));
      try {
        variant.command.addRows(subject, variant.command.rate(table, terminal::note), report::row);
      } catch (IllegalArgumentException | IllegalStateException | ArithmeticException e) {
        failed = true;
        terminal.error(new ChannelException(table.file(), table.channel(), e));
        return;
      }
      report.subject(channels.settings == null ? null : table.channel());
      variant.command.explain(subject, report);
      report.subject(null);
      if (table.isBinned()) {
        String place =
            edge.name().toLowerCase(Locale.ROOT)
                + (edge == CycleTable.BinEdge.MIDDLE ? "" : " edge");
        terminal.note(
            Remark.on(
                "",
                Note.Kind.ASSUMPTION,
                "each bin's range is taken at its " + place + "; --bin-edge sets another"));
      }
    }

    private void fail(String message) {
      failed = true;
      terminal.error(message);
    }
  }
}
