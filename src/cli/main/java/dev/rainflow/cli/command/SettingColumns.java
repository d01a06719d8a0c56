package dev.rainflow.cli.command;

import dev.rainflow.analysis.internal.table.ChannelSettings;
import dev.rainflow.analysis.internal.table.UserTable;
import dev.rainflow.cli.option.ChannelOptions;
import dev.rainflow.cli.option.InputFiles;
import dev.rainflow.cli.option.OutputOptions;
import dev.rainflow.cli.option.ReadingOptions;
import dev.rainflow.cli.output.CellText;
import dev.rainflow.io.RecordingException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Matches the columns of a settings table with a command's flags, and spells its cells as values.
 */
public final class SettingColumns {
  /** The flags in these are about files or the whole run. */
  private static final List<Class<?>> NOT_PER_CHANNEL =
      List.of(InputFiles.class, ChannelOptions.class, ReadingOptions.class, OutputOptions.class);

  private final Map<String, OptionSpec> options = new LinkedHashMap<>();

  /** A column for another command's flag is left alone, so that one table serves them all. */
  SettingColumns(CommandLine parser, ChannelSettings settings) throws RecordingException {
    for (String column : settings.columns()) {
      OptionSpec option = find(parser, column);
      if (option != null && isPerChannel(parser, option)) {
        options.put(column, option);
      } else if (option != null) {
        throw settings.error(
            "--"
                + column.replace('_', '-')
                + " cannot differ from channel to channel; give it on the command line");
      } else if (!isSettingOfAnyCommand(column)) {
        throw settings.error(
            "the column '"
                + column
                + "' is no flag that a channel can have; remarks go in a column 'comment'");
      }
    }
  }

  Map<OptionSpec, List<String>> flagsOf(UserTable.Row row) throws RecordingException {
    Map<OptionSpec, List<String>> flags = new LinkedHashMap<>();
    for (Map.Entry<String, OptionSpec> entry : options.entrySet()) {
      if (!row.text(entry.getKey()).isEmpty()) {
        flags.put(entry.getValue(), List.of(value(row, entry.getKey(), entry.getValue())));
      }
    }
    return flags;
  }

  private static String value(UserTable.Row row, String column, OptionSpec option)
      throws RecordingException {
    String text = row.text(column);
    if (option.typeInfo().isBoolean()) {
      return truth(row, column);
    }
    if (option.isMultiValue() && !option.splitRegex().isEmpty()) {
      return String.join(",", row.list(column));
    }
    Class<?> type = option.type();
    if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
      return CellText.exact(row.number(column).orElseThrow());
    }
    // Such as a gate of 0,5 or 2,5 %.
    boolean mayBeAmount = text.matches("[-+]?\\d+,(\\d{1,2}|\\d{4,}) ?%?|[-+]?0,\\d+ ?%?");
    return mayBeAmount ? text.replace(',', '.') : text;
  }

  private static String truth(UserTable.Row row, String column) throws RecordingException {
    return switch (row.text(column).toLowerCase(Locale.ROOT)) {
      case "yes", "y", "true", "x", "1", "ja", "wahr" -> "true";
      case "no", "n", "false", "0", "nein", "falsch" -> "false";
      default ->
          throw row.error("column " + column + ": write yes or no, not '" + row.text(column) + "'");
    };
  }

  private static @Nullable OptionSpec find(CommandLine parser, String column) {
    String name = column.replace('_', '-');
    return parser.getCommandSpec().optionsMap().get((name.length() == 1 ? "-" : "--") + name);
  }

  private static boolean isPerChannel(CommandLine parser, OptionSpec option) {
    for (Object mixin : parser.getMixins().values()) {
      if (NOT_PER_CHANNEL.contains(mixin.getClass())
          && CommandLine.Model.CommandSpec.forAnnotatedObject(mixin)
              .optionsMap()
              .containsKey(option.longestName())) {
        return false;
      }
    }
    return !option.usageHelp()
        && !parser.<Subcommand>getCommand().flagsOfWholeRun().contains(option.longestName());
  }

  /** Returns the columns that a command takes. */
  public static List<String> of(Subcommand command) {
    CommandLine parser = FullParser.of(command);
    if (find(parser, "settings") == null) {
      return List.of();
    }
    return parser.getCommandSpec().options().stream()
        .filter(option -> isPerChannel(parser, option))
        .map(option -> option.longestName().replaceFirst("^-+", "").replace('-', '_'))
        .toList();
  }

  /** A column such as offset, which only generate has, must not pass for a calibration. */
  private static boolean isSettingOfAnyCommand(String column) {
    return Commands.all().anyMatch(command -> of(command).contains(column));
  }
}
