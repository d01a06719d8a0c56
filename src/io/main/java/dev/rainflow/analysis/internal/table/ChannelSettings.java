package dev.rainflow.analysis.internal.table;

import dev.rainflow.analysis.internal.source.ChannelPattern;
import dev.rainflow.analysis.internal.source.ChannelPattern.Fit;
import dev.rainflow.analysis.internal.source.PatternIndex;
import dev.rainflow.io.RecordingException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A table that gives channels options of their own. The column {@code channel} holds a {@link
 * ChannelPattern}; {@code aliases} holds other names of that channel, separated by {@code |};
 * {@code comment} is for people. The other columns are the caller's to interpret. Immutable.
 */
public final class ChannelSettings {
  private static final String CHANNEL = "channel";
  private static final List<String> ALIASES = List.of("alias", "aliases");
  private static final Set<String> REMARKS =
      Set.of("comment", "comments", "description", "note", "notes");

  private final UserTable table;
  private final PatternIndex index;
  private final Map<String, String> aliases = new LinkedHashMap<>();

  private ChannelSettings(UserTable table) throws RecordingException {
    this.table = table;
    index = new PatternIndex(table.rows().stream().map(row -> row.text(CHANNEL)).toList());
    Map<String, UserTable.Row> seen = new LinkedHashMap<>();
    for (UserTable.Row row : table.rows()) {
      String channel = row.text(CHANNEL);
      if (channel.isEmpty()) {
        throw row.error("the row names no channel; * stands for all");
      }
      UserTable.Row earlier = seen.put(channel, row);
      if (earlier != null) {
        throw row.error("'" + channel + "' has a row already, on line " + earlier.line());
      }
      for (String column : ALIASES) {
        addAliases(row, row.text(column));
      }
    }
  }

  /** Reads a table, as {@link UserTable} does. */
  public static ChannelSettings read(Path file) throws IOException {
    return new ChannelSettings(UserTable.read(file, CHANNEL));
  }

  /** Returns the names of the columns that hold options. */
  public List<String> columns() {
    return table.columns().stream()
        .filter(name -> !name.equals(CHANNEL) && !ALIASES.contains(name) && !REMARKS.contains(name))
        .toList();
  }

  /** Returns all rows. */
  public List<UserTable.Row> rows() {
    return table.rows();
  }

  /**
   * Returns the rows that fit a channel's name or alias, weakest first: {@code *}, then other
   * globs, then names, each in the table's order. A later row's cell overrides an earlier one's.
   */
  public List<UserTable.Row> rowsFor(String channel) {
    List<UserTable.Row> fitting = new ArrayList<>();
    index.candidates(channel).forEach(i -> fitting.add(table.rows().get(i)));
    fitting.removeIf(row -> fit(row, channel) == Fit.NONE);
    if (fitting.stream().anyMatch(row -> fit(row, channel) == Fit.EXACT)) {
      fitting.removeIf(row -> fit(row, channel) == Fit.ANY_CASE);
    }
    fitting.sort(
        Comparator.comparing((UserTable.Row row) -> fit(row, channel))
            .thenComparing(row -> !row.text(CHANNEL).equals("*"))
            .thenComparing(row -> row.text(CHANNEL).equals(channel)));
    return List.copyOf(fitting);
  }

  /**
   * Returns the rows that fit any of a file's channels.
   *
   * @throws RecordingException if a row that names one channel exactly would also apply to another,
   *     whose name differs only in letter case
   */
  public Set<UserTable.Row> rowsFor(List<String> channels) throws RecordingException {
    Set<UserTable.Row> fitting = new HashSet<>();
    Set<String> names = new HashSet<>(channels);
    for (String channel : channels) {
      for (UserTable.Row row : rowsFor(channel)) {
        if (fit(row, channel) == Fit.ANY_CASE && names.contains(row.text(CHANNEL))) {
          throw row.error(
              "'"
                  + row.text(CHANNEL)
                  + "' also fits '"
                  + channel
                  + "'; give that a row of its own");
        }
        fitting.add(row);
      }
    }
    return fitting;
  }

  /** Returns the arguments for {@code Analysis.Builder.alias}. */
  public Map<String, String> aliases() {
    return Collections.unmodifiableMap(aliases);
  }

  /** Returns an exception that names the table's file. */
  public RecordingException error(String problem) {
    return new RecordingException(table.name(), problem);
  }

  /** A repeated name has a number added, and fits with or without it. */
  private static Fit fit(UserTable.Row row, String channel) {
    Fit whole = ChannelPattern.fit(row.text(CHANNEL), channel);
    return whole != Fit.NONE || !channel.contains(" #")
        ? whole
        : ChannelPattern.fit(row.text(CHANNEL), channel.replaceFirst(" #\\d+$", ""));
  }

  private void addAliases(UserTable.Row row, String cell) throws RecordingException {
    String channel = row.text(CHANNEL);
    for (String alias : cell.split("\\|", -1)) {
      if (alias.isBlank()) {
        continue;
      }
      if (channel.contains("*") || channel.contains("?")) {
        throw row.error("a glob cannot have aliases");
      }
      aliases.putIfAbsent(channel, channel);
      String other = aliases.put(alias.strip(), channel);
      if (other != null && !other.equals(channel)) {
        throw row.error("'" + alias.strip() + "' is an alias of '" + other + "' already");
      }
    }
  }
}
