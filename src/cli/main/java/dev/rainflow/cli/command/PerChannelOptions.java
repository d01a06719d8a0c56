package dev.rainflow.cli.command;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.internal.table.ChannelSettings;
import dev.rainflow.analysis.internal.table.UserTable;
import dev.rainflow.cli.option.UsageException;
import dev.rainflow.cli.output.Terminal;
import dev.rainflow.io.RecordingException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A command as --settings varies it from channel to channel. A variant is the same command line
 * parsed again with a row's cells as flags, so a new flag needs no code here.
 *
 * @param <C> the command
 * @param <T> what is built from its flags
 */
public final class PerChannelOptions<C extends Subcommand, T> {
  private final C command;
  private final Function<C, T> build;
  private final @Nullable ChannelSettings settings;
  private final Set<UserTable.Row> fitted = new HashSet<>();
  private final Map<List<UserTable.Row>, T> built = new HashMap<>();
  private final Map<UserTable.Row, Map<OptionSpec, List<String>>> flags = new HashMap<>();

  /** The function throws IllegalArgumentException for flags that are wrong. */
  public PerChannelOptions(C command, @Nullable Path file, Function<C, T> build)
      throws IOException {
    this.command = command;
    this.build = build;
    this.settings = file == null ? null : ChannelSettings.read(file);
    if (settings == null) {
      forChannel("");
      return;
    }
    SettingColumns columns = new SettingColumns(command.parser(), settings);
    for (UserTable.Row row : settings.rows()) {
      flags.put(row, columns.flagsOf(row));
    }
  }

  public void addAliasesTo(Analysis.Builder analysis) {
    if (settings != null) {
      settings.aliases().forEach(analysis::alias);
    }
  }

  /** Takes a channel's name or alias. */
  public synchronized T forChannel(String name) {
    List<UserTable.Row> rows = settings == null ? List.of() : settings.rowsFor(name);
    T variant = built.get(rows);
    if (variant == null) {
      try {
        variant = build.apply(rows.isEmpty() ? command : reparsed(rows));
      } catch (IllegalArgumentException | UsageException e) {
        String why = String.valueOf(e.getMessage());
        throw new UsageException(
            rows.isEmpty()
                ? (settings == null
                    ? why
                    : "channel " + name + ", which --settings does not name: " + why)
                : String.valueOf(
                    rows.getLast().error("channel " + name + ": " + why).getMessage()));
      }
      built.put(rows, variant);
    }
    return variant;
  }

  /** Takes the names of all channels in a file, chosen or not. */
  public void meet(List<String> channels) {
    try {
      if (settings != null) {
        fitted.addAll(settings.rowsFor(channels));
      }
    } catch (RecordingException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Tells of rows that fitted no channel, since a mistyped name would go unnoticed. */
  public synchronized void noteUnusedRows(Terminal terminal) {
    built.keySet().forEach(fitted::addAll);
    for (UserTable.Row row : settings == null ? List.<UserTable.Row>of() : settings.rows()) {
      if (!fitted.contains(row)) {
        terminal.note(
            String.valueOf(
                row.error("'" + row.text("channel") + "' fits none of the channels").getMessage()));
      }
    }
  }

  @SuppressWarnings("unchecked") // It is of the command's own class.
  private C reparsed(List<UserTable.Row> rows) {
    Map<OptionSpec, List<String>> all = new LinkedHashMap<>();
    for (OptionSpec option : command.parser().getParseResult().matchedOptionsSet()) {
      all.put(option, option.arity().max() == 0 ? List.of("true") : option.originalStringValues());
    }
    for (UserTable.Row row : rows) {
      all.putAll(Objects.requireNonNull(flags.get(row)));
    }
    List<String> args = new ArrayList<>();
    all.forEach(
        (option, values) -> values.forEach(value -> args.add(option.longestName() + "=" + value)));
    args.add("--");
    command
        .parser()
        .getParseResult()
        .matchedPositionalsSet()
        .forEach(each -> args.addAll(each.originalStringValues()));
    C variant = (C) command.blankTwin();
    var _ = variant.parse(args.toArray(new String[0]));
    return variant;
  }
}
