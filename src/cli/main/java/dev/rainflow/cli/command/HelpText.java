package dev.rainflow.cli.command;

import dev.rainflow.cli.option.HelpSections;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Lays out a command's help. picocli has headings only for argument groups, which would change how
 * flags are parsed, and it breaks lines inside values such as dnv-2016:air:D.
 */
public final class HelpText {
  public static final int WIDTH = 100;

  private static final int TEXT_COLUMN = 30;

  private final StringBuilder text = new StringBuilder();
  private final Map<String, String> ownHelp;
  private String heading = "";

  private HelpText(Map<String, String> ownHelp) {
    this.ownHelp = ownHelp;
  }

  static String of(CommandSpec command) {
    HelpText help = new HelpText(((Subcommand) command.userObject()).ownHelp());
    help.text.append("Usage: ").append(synopsis(command)).append("\n\n");
    for (String paragraph : command.usageMessage().description()) {
      help.wrap("", 0, paragraph);
    }
    for (PositionalParamSpec argument : command.positionalParameters()) {
      help.entry(HelpSections.INPUT, label(argument), argument);
    }
    command.options().stream()
        .filter(flag -> !flag.hidden())
        .sorted(Comparator.comparingInt(OptionSpec::order).thenComparing(OptionSpec::longestName))
        .forEach(flag -> help.entry(flag.order(), label(flag), flag));
    for (String line : command.usageMessage().footer()) {
      help.text.append(plain(line)).append('\n');
    }
    return help.text.toString();
  }

  private static String synopsis(CommandSpec command) {
    if (command.usageMessage().customSynopsis().length > 0) {
      return command.usageMessage().customSynopsis()[0];
    }
    List<String> words = new ArrayList<>(List.of(command.name()));
    command.positionalParameters().forEach(argument -> words.add(label(argument)));
    for (OptionSpec flag : command.options()) {
      if (flag.required()) {
        words.add(flag.longestName() + " " + flag.paramLabel());
      }
    }
    return String.join(" ", words) + " [OPTIONS]";
  }

  private static String label(PositionalParamSpec argument) {
    return argument.paramLabel() + (argument.isMultiValue() ? "..." : "");
  }

  private static String label(OptionSpec flag) {
    String names = String.join(", ", flag.names());
    if (flag.arity().max() == 0) {
      return names;
    }
    boolean isList = !flag.splitRegex().isEmpty() && !flag.hideParamSyntax();
    return names + " " + flag.paramLabel() + (isList ? ",..." : "");
  }

  private void entry(int order, String label, ArgSpec argument) {
    // Help joins the last section, which is not always that of the output.
    boolean isHelp = argument instanceof OptionSpec flag && flag.usageHelp();
    String section = !isHelp ? HelpSections.of(order) : heading.isEmpty() ? "Options" : heading;
    if (!section.equals(heading)) {
      heading = section;
      text.append('\n').append(heading).append(":\n");
    }
    String start = "  " + label;
    if (start.length() + 2 > TEXT_COLUMN) {
      text.append(start).append('\n');
      start = "";
    }
    String name = argument instanceof OptionSpec flag ? flag.longestName() : "";
    wrap(start, TEXT_COLUMN, ownHelp.getOrDefault(name, String.join(" ", argument.description())));
  }

  private void wrap(String start, int indent, String paragraph) {
    StringBuilder line = new StringBuilder(start).repeat(' ', indent - start.length());
    // A default stays on one line with its label.
    for (String word : plain(paragraph).split("(?<!Default:) +", -1)) {
      if (line.length() > indent && line.length() + 1 + word.length() > WIDTH) {
        text.append(line).append('\n');
        line = new StringBuilder().repeat(' ', indent);
      }
      line.append(line.length() > indent ? " " : "").append(word);
    }
    text.append(line.toString().stripTrailing()).append('\n');
  }

  /** picocli's texts are format strings. */
  private static String plain(String format) {
    return format.replace("%%", "%");
  }
}
