package dev.rainflow.cli;

import dev.rainflow.analysis.TimePoint;
import dev.rainflow.cli.command.FullParser;
import dev.rainflow.cli.command.SettingColumns;
import dev.rainflow.cli.command.Subcommand;
import dev.rainflow.cli.option.FlagValues;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Spells what a command takes as lines of contract.txt. Each line is one promise, so that a flag
 * that comes to take more, such as a list, only adds a line.
 */
final class Contract {
  private Contract() {}

  static List<String> linesOf(Subcommand command) {
    CommandSpec model = FullParser.of(command).getCommandSpec();
    List<String> facts = new ArrayList<>(List.of("command"));
    for (PositionalParamSpec argument : model.positionalParameters()) {
      String subject = "argument " + (argument.index().min() + 1);
      facts.add(subject + " takes " + kindOf(argument));
      if (argument.isMultiValue()) {
        facts.add(subject + " repeats");
      }
    }
    model.options().stream().filter(flag -> !flag.hidden()).forEach(flag -> add(flag, facts));
    SettingColumns.of(command).forEach(column -> facts.add("setting " + column));
    return facts.stream().map(fact -> command.name() + " | " + fact).toList();
  }

  private static void add(OptionSpec flag, List<String> facts) {
    String subject = "flag " + flag.longestName();
    facts.add(subject + " takes " + kindOf(flag));
    for (String name : flag.names()) {
      if (!name.equals(flag.longestName())) {
        facts.add(subject + " is also " + name);
      }
    }
    if (flag.isMultiValue()) {
      facts.add(subject + (flag.splitRegex().isEmpty() ? " repeats" : " takes a list"));
    }
    choicesOf(flag).forEach(choice -> facts.add(subject + " value " + choice));
  }

  static List<String> choicesOf(OptionSpec flag) {
    Class<?> type = flag.auxiliaryTypes()[0];
    List<String> choices = new ArrayList<>();
    if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        choices.add(constant.toString().toLowerCase(Locale.ROOT).replace('_', '-'));
        var _ = FlagValues.read(type, choices.getLast());
      }
    } else if (flag.completionCandidates() != null) {
      flag.completionCandidates().forEach(choices::add);
    } else if (flag.paramLabel().contains("|")) {
      // Such as NAME|none.
      Arrays.stream(flag.paramLabel().split("\\|"))
          .filter(word -> word.matches("[a-z]+"))
          .forEach(choices::add);
    }
    return choices;
  }

  private static String kindOf(ArgSpec argument) {
    Class<?> type = argument.auxiliaryTypes()[0];
    if (argument.arity().max() == 0) {
      return "nothing";
    } else if (type.isEnum()) {
      return "a choice";
    } else if (type == double.class || type == Double.class) {
      return "a number";
    } else if (List.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
      return "a whole number";
    }
    return type == Path.class ? "a path" : type == TimePoint.class ? "a time" : "text";
  }
}
