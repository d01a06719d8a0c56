package dev.rainflow.analysis.internal.table;

import dev.rainflow.Cycle;
import dev.rainflow.analysis.CycleTable.BinEdge;
import dev.rainflow.analysis.internal.source.ChannelPattern;
import dev.rainflow.internal.unit.Unit;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.ReadFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a table of cycles, or of their bins, by the names of its columns. */
public final class CycleRows {
  private static final String OF_WHAT = "((stress|strain|load|force|moment|torque|cycle)_?)?";
  private static final Pattern RANGE =
      Pattern.compile(OF_WHAT + "ranges?|(delta|δ)_?(sigma|σ|s)|(spannungs)?schwingbreite");
  private static final Pattern AMPLITUDE =
      Pattern.compile("(" + OF_WHAT + "|spannungs)ampl(itudes?|\\.)?");
  private static final Pattern MEAN =
      Pattern.compile(OF_WHAT + "means?(_?(stress|strain|load|value))?|mittel(wert|spannung)");
  private static final Pattern COUNT =
      Pattern.compile(
          "((number|no\\.?|num|n)_?(of_?)?|cycle_?|applied_?)?(counts?|cycles)|n_?i?"
              + "|occurrences|anzahl|lastspiele|zyklen|häufigkeit");

  /**
   * The cycles of one channel of one file.
   *
   * @param unitIsGuessed whether only the channel's name tells it, which scaling does not change
   */
  public record Group(
      String file,
      String channel,
      String unit,
      boolean binned,
      boolean hasMeans,
      boolean unitIsGuessed,
      List<Cycle> cycles) {}

  private final UserTable table;
  private final BinEdge edge;

  // The columns, each empty if there is none.
  private final String count;
  private final String range;
  private final String size;
  private final String mean;

  private CycleRows(UserTable table, BinEdge edge) throws RecordingException {
    this.table = table;
    this.edge = edge;
    count = find(COUNT, "count");
    range = find(RANGE, "range");
    size = range.isEmpty() ? find(AMPLITUDE, "amplitude") : range;
    mean = find(MEAN, "mean");
    if (size.isEmpty() && !hasBins("range") && !(hasBins("from") && hasBins("to"))) {
      throw new ReadFailure(
          table.name(),
          "a table of cycles needs a column 'range' or 'amplitude', or the bins of a histogram of",
          " cycles; it has " + String.join(", ", table.columns()));
    }
  }

  public static List<Group> read(Path file, String name, BinEdge edge) throws IOException {
    UserTable table = UserTable.read(file, name, "count", column -> isNamed(COUNT, column));
    return new CycleRows(table, edge).groups();
  }

  private static boolean isNamed(Pattern names, String column) {
    return names.matcher(ChannelPattern.withoutUnit(column).replaceFirst("_$", "")).matches();
  }

  private String find(Pattern names, String role) throws RecordingException {
    List<String> found = table.columns().stream().filter(each -> isNamed(names, each)).toList();
    if (found.size() > 1) {
      throw new ReadFailure(
          table.name(),
          "'" + table.heading(found.get(0)) + "' and '" + table.heading(found.get(1)),
          "' could both be the " + role + "; rename one");
    }
    return found.isEmpty() ? "" : found.getFirst();
  }

  private boolean hasBins(String axis) {
    return table.columns().containsAll(List.of(axis + "_low", axis + "_high"));
  }

  private List<Group> groups() throws RecordingException {
    if (!unitOf(count).matches("|-|1|#|n|cycles")) {
      throw new ReadFailure(
          table.name(), "'" + table.heading(count) + "' must be a plain number of cycles");
    }
    boolean binned = size.isEmpty();
    boolean hasMeans = !mean.isEmpty() || hasBins("mean") || (binned && !hasBins("range"));
    Map<List<String>, Group> groups = new LinkedHashMap<>();
    for (UserTable.Row row : table.rows()) {
      String file = row.text("file").isEmpty() ? table.name() : row.text("file");
      String channel = row.text("channel");
      if (channel.isEmpty()) {
        channel = binned ? "range" : table.heading(size);
      }
      String unit = unitOf(row, channel);
      Group group = groups.get(List.of(file, channel));
      if (group == null) {
        boolean guessed =
            !unit.isEmpty() && unitOf(size).isEmpty() && !table.columns().contains("unit");
        group = new Group(file, channel, unit, binned, hasMeans, guessed, new ArrayList<>());
        groups.put(List.of(file, channel), group);
      }
      for (String other : List.of(unit, unitOf(mean).isEmpty() ? unit : unitOf(mean))) {
        if (!other.equals(group.unit) && !Unit.areSame(other, group.unit)) {
          throw row.error("the units '" + group.unit + "' and '" + other + "' differ; use one");
        }
      }
      double cycles = notNegative(row, count);
      if (cycles > 0) {
        group.cycles.add(cycle(row, cycles));
      }
    }
    if (groups.isEmpty()) {
      throw new ReadFailure(table.name(), "the table has no rows");
    }
    return List.copyOf(groups.values());
  }

  private String unitOf(UserTable.Row row, String channel) {
    if (table.columns().contains("unit")) {
      return row.text("unit");
    }
    return unitOf(size).isEmpty() ? inBrackets(channel) : unitOf(size);
  }

  private String unitOf(String column) {
    return column.isEmpty() ? "" : inBrackets(table.heading(column));
  }

  private static String inBrackets(String name) {
    String rest = name.substring(ChannelPattern.withoutUnit(name).length()).strip();
    return rest.isEmpty() ? "" : rest.substring(1, rest.length() - 1).strip();
  }

  private Cycle cycle(UserTable.Row row, double cycles) throws RecordingException {
    double centre = !mean.isEmpty() ? number(row, mean) : hasBins("mean") ? middle(row, "mean") : 0;
    double half;
    if (!size.isEmpty()) {
      half = notNegative(row, size) / (range.isEmpty() ? 1 : 2);
    } else if (hasBins("range")) {
      half = Math.max(0, middle(row, "range") + towardsEdge(row, "range")) / 2;
    } else {
      double from = middle(row, "from");
      double to = middle(row, "to");
      half =
          Math.max(0, Math.abs(from - to) + towardsEdge(row, "from") + towardsEdge(row, "to")) / 2;
      centre = (from + to) / 2;
    }
    return new Cycle(centre - half, centre + half, cycles, 0, 0);
  }

  private static double middle(UserTable.Row row, String axis) throws RecordingException {
    return (number(row, axis + "_low") + number(row, axis + "_high")) / 2;
  }

  /** Returns what the chosen edge adds to a range that is taken from a bin's middle. */
  private double towardsEdge(UserTable.Row row, String axis) throws RecordingException {
    double half = (number(row, axis + "_high") - number(row, axis + "_low")) / 2;
    if (half < 0) {
      throw row.error(axis + "_low is above " + axis + "_high");
    }
    return switch (edge) {
      case UPPER -> half;
      case MIDDLE -> 0;
      case LOWER -> -half;
    };
  }

  private static double notNegative(UserTable.Row row, String column) throws RecordingException {
    double value = number(row, column);
    if (value < 0) {
      throw row.error("column " + column + ": " + row.text(column) + " is negative");
    }
    return value;
  }

  private static double number(UserTable.Row row, String column) throws RecordingException {
    if (row.text(column).matches("-?inf")) {
      throw row.error("cycles lie in an open-ended bin, so their size is unknown; widen the edges");
    }
    return row.number(column).orElseThrow(() -> row.error("column " + column + " is empty"));
  }
}
