package dev.rainflow.cli.command;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Inspection;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.Span;
import dev.rainflow.analysis.internal.option.SignalOptions;
import dev.rainflow.cli.output.NoteGroups;
import dev.rainflow.cli.output.ResultWriter;
import dev.rainflow.cli.output.Terminal;
import dev.rainflow.io.Channel;
import dev.rainflow.io.internal.message.Remark;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "info",
    description = {
      "The channels of a file, how it was read, and signs of bad data.",
      "A row for each channel has its number, unit, samples, time step, extremes, and any date and zone of its start. "
          + "Times are in seconds."
    },
    footer = {"", "Example:", "  rainflow info tower.csv"})
final class InfoCommand extends ChannelCommand<Inspection.Result> {
  @Mixin SignalOptions signalOptions = new SignalOptions();

  /** The current file's columns without numbers, which are listed in their places. */
  private final Deque<Channel> unread = new ArrayDeque<>();

  private final Map<String, List<String>> filesByFormat = new LinkedHashMap<>();
  private final NoteGroups assumptions = new NoteGroups();
  private String file = "";

  @Override
  public Map<String, String> ownHelp() {
    return Map.of(
        "--channel",
        "Show this channel: its name, in any case, with or without its unit, or a glob "
            + "such as 'Mx*'. Repeatable. Default: all.");
  }

  @Override
  List<String> columns() {
    return ResultWriter.header(
        "file,number,channel,unit,role,samples,missing,time_step,duration,min,max,warnings,"
            + "description,start,zone");
  }

  @Override
  void configure(Analysis.Builder analysis) {
    analysis.allColumns();
  }

  @Override
  ChannelTask<Inspection.Result> task(ResultWriter report) {
    return Inspection.of(signalOptions.preparation().build());
  }

  @Override
  void opened(Analysis.Header header, ResultWriter report, Terminal terminal) {
    listUnread(Integer.MAX_VALUE, report);
    file = header.file();
    if (channels.channels.isEmpty() && channels.columns.isEmpty()) {
      header.channels().stream()
          .filter(channel -> channel.role() == Channel.Role.OTHER)
          .forEach(unread::add);
    }
    boolean inTable = output.format() == ResultWriter.Format.TABLE;
    filesByFormat.computeIfAbsent(header.format(), _ -> new ArrayList<>()).add(file);
    header.assumptionNotes().forEach(inTable ? assumptions::add : terminal::note);
  }

  @Override
  void print(Signal signal, Inspection.Result inspection, ResultWriter report) {
    Channel channel = signal.channel();
    listUnread(channel.number(), report);
    report.row(
        signal.file(),
        channel.number(),
        channel.name(),
        signal.unit(),
        channel.role().name().toLowerCase(Locale.ROOT),
        inspection.coverage().countedSamples(),
        inspection.coverage().missingSamples(),
        signal.step().isPresent() ? signal.step() : inspection.coverage().step(),
        inspection.coverage().duration(),
        inspection.span().map(Span::minimum).orElse(null),
        inspection.span().map(Span::maximum).orElse(null),
        inspection.warningNotes().stream()
            .map(note -> Remark.of(note).text().forCommandLine())
            .collect(Collectors.joining("; ")),
        channel.description(),
        channel
            .firstDate()
            .map(date -> date.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME))
            .orElse(null),
        channel.firstDate().isEmpty()
            ? null
            : channel
                .zoneOffset()
                .map(zone -> ZoneId.ofOffset("UTC", zone).getId())
                .orElse("not stated"));
  }

  @Override
  void ended(ResultWriter report) {
    listUnread(Integer.MAX_VALUE, report);
    filesByFormat.forEach((format, names) ->
        report.footer(
            (names.size() == 1
                    ? names.getFirst() + " is "
                    : NoteGroups.counted(names, "files") + " are ")
                + format
                + "."));
    assumptions.drain().forEach(report::footer);
  }

  private void listUnread(int before, ResultWriter report) {
    while (!unread.isEmpty() && unread.getFirst().number() < before) {
      Channel channel = unread.removeFirst();
      List<@Nullable Object> row =
          new ArrayList<@Nullable Object>(
              Collections.<@Nullable Object>nCopies(columns().size(), null));
      Collections.copy(
          row, List.of(file, channel.number(), channel.name(), channel.unit(), "other"));
      row.set(columns().indexOf("description"), channel.description());
      report.row(row.toArray());
    }
  }
}
