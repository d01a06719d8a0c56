package dev.rainflow.cli.command.archive;

import dev.rainflow.archive.Archive;
import dev.rainflow.archive.Mark;
import dev.rainflow.cli.command.Subcommand;
import dev.rainflow.cli.output.ResultWriter;
import dev.rainflow.cli.output.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "archive marks", description = "List the breaks and exclusions.")
public class ArchiveMarksCommand extends StoredChannelCommand {
  @Override
  final List<String> columns() {
    return List.of("id", "channel", "kind", "from", "to", "reason");
  }

  @Override
  void print(Archive archive, String channel, ResultWriter report, Terminal terminal)
      throws IOException {
    archive.marks(channel).forEach(mark -> printMark(mark, report));
  }

  final void printMark(Mark mark, ResultWriter report) {
    report.row(
        mark.id(),
        mark.channel(),
        mark.to().isEmpty() ? "break" : "exclusion",
        text(mark.from()),
        mark.to().map(this::text).orElse(null),
        mark.reason());
  }

  /** A command that adds a mark to each chosen channel. */
  abstract static class Marking extends ArchiveMarksCommand {
    @Option(
        names = "--reason",
        paramLabel = "TEXT",
        order = 30,
        description = "A remark to keep with the mark. Default: none.")
    String reason = "";

    @Override
    public Map<String, String> ownHelp() {
      return Map.of(
          "--channel",
          "Required: a channel by name, in any case or as a glob; repeatable. '*' is all.");
    }

    @Override
    void check() {
      if (channels.isEmpty()) {
        throw new IllegalArgumentException("name the channel with -c; -c '*' is all");
      }
    }
  }

  @Command(
      name = "archive break",
      description = "Mark a moment that no cycle may span, such as a gauge's new zero.",
      footer = {
        "",
        "Example:",
        "  rainflow archive break tower.db -c stress --at 2024-03-01T12:00"
      })
  public static final class Break extends Marking {
    @Option(
        names = "--at",
        required = true,
        paramLabel = "T",
        order = 20,
        description = "The first moment of the new state, such as 2024-03-01T12:00.")
    String at = "";

    @Override
    void check() {
      super.check();
      DateFlags.moment("--at", at, zone());
    }

    @Override
    void print(Archive archive, String channel, ResultWriter report, Terminal terminal)
        throws IOException {
      printMark(archive.addBreak(channel, DateFlags.moment("--at", at, zone()), reason), report);
    }
  }

  @Command(
      name = "archive exclude",
      description = "Mark a time whose data is not to be counted. It is then a gap.",
      footer = {
        "",
        "Example:",
        "  rainflow archive exclude tower.db -c stress --from 2024-03-01 --to 2024-03-02"
      })
  public static final class Exclude extends Marking {
    @Option(
        names = "--from",
        required = true,
        paramLabel = "T",
        order = 20,
        description = "Its first moment, such as 2024-03-01T12:00.")
    String from = "";

    @Option(
        names = "--to",
        required = true,
        paramLabel = "T",
        order = 21,
        description = "The first moment after it.")
    String to = "";

    @Override
    void check() {
      super.check();
      DateFlags.requireOrder(from, to, zone());
    }

    @Override
    void print(Archive archive, String channel, ResultWriter report, Terminal terminal)
        throws IOException {
      printMark(
          archive.addExclusion(
              channel,
              DateFlags.moment("--from", from, zone()),
              DateFlags.moment("--to", to, zone()),
              reason),
          report);
    }
  }

  @Command(name = "archive unmark", description = "Take a break or an exclusion back.")
  public static final class Unmark extends Subcommand {
    @Parameters(index = "0", paramLabel = "STORE", description = "The archive.")
    Path store = Path.of("");

    @Parameters(
        index = "1",
        paramLabel = "ID",
        description = "The number that archive marks shows.")
    long id;

    @Override
    public int run(Terminal terminal) throws IOException {
      try (Archive archive = Archive.open(store)) {
        Mark mark = archive.removeMark(id);
        terminal.note(
            "channel "
                + mark.channel()
                + ": took back "
                + mark.to()
                    .map(end -> "the exclusion from " + mark.from() + " to " + end)
                    .orElse("the break at " + mark.from()));
        return DONE;
      }
    }
  }
}
