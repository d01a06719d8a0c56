package dev.rainflow.cli.launch;

import static java.util.stream.Collectors.joining;

import dev.rainflow.cli.command.Commands;
import dev.rainflow.cli.command.FullParser;
import dev.rainflow.cli.command.Subcommand;
import dev.rainflow.cli.option.FlagValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes completion for bash and zsh from picocli's model, for scripts/package. picocli's own
 * generator spells choices as Java does, and has no script for zsh but the one for bash.
 */
final class ShellCompletion {
  private ShellCompletion() {}

  /** Takes the folder to write to. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Files.writeString(folder.resolve("rainflow.bash"), bash());
    Files.writeString(folder.resolve("_rainflow"), zsh());
  }

  private static String bash() {
    return """
    # Completion of rainflow for bash. An empty reply leaves the names of files to bash.
    _rainflow() {
      local word=${COMP_WORDS[COMP_CWORD]} flag=${COMP_WORDS[COMP_CWORD-1]} command=${COMP_WORDS[1]} offer=
      # Bash makes three words of --flag=value.
      if [[ $word == = ]]; then
        word=
      elif [[ $flag == = ]]; then
        flag=${COMP_WORDS[COMP_CWORD-2]}
      fi
      if [[ $command == archive ]] && ((COMP_CWORD > 2)); then
        command="archive ${COMP_WORDS[2]}"
      fi
      COMPREPLY=()
      if ((COMP_CWORD == 1)); then
        offer='%s --help --version'
      elif [[ $command == archive ]]; then
        offer='%s --help'
      else
        case $command in
    %s    esac
      fi
      compopt +o default 2>/dev/null
      while IFS= read -r word; do
        COMPREPLY+=("$word")
      done < <(compgen -W "$offer" -- "$word")
    }
    complete -o default -F _rainflow rainflow
    """
        .formatted(
            String.join(" ", Commands.NAMES),
            String.join(" ", Commands.ARCHIVE_NAMES),
            models().map(ShellCompletion::bashCase).collect(joining()));
  }

  private static String bashCase(CommandSpec command) {
    StringBuilder text = new StringBuilder("      " + quoted(name(command)) + ")\n");
    text.append("        case $flag in\n");
    for (OptionSpec flag : flags(command)) {
      if (takesValue(flag)) {
        String action = takesFile(flag) ? "return" : "offer=" + quoted(choices(flag));
        text.append("          %s) %s ;;\n".formatted(String.join(" | ", flag.names()), action));
      }
    }
    String names =
        flags(command).stream().flatMap(flag -> Arrays.stream(flag.names())).collect(joining(" "));
    return text
        + ("          *) [[ $word == -* ]] || return 0; offer=" + quoted(names) + " ;;\n")
        + "        esac ;;\n";
  }

  private static String zsh() {
    return """
    #compdef rainflow
    local command=$words[2]
    local -a commands
    if ((CURRENT == 2)); then
      commands=(
    %s    '--help:List the commands.'
        '--version:Show the version.'
      )
    elif ((CURRENT == 3)) && [[ $command == archive ]]; then
      commands=(
    %s  )
    fi
    if (($#commands)); then
      _describe command commands
      return
    fi
    if [[ $command == archive ]]; then
      command="archive $words[3]"
      shift words
      ((CURRENT--))
    fi
    shift words
    ((CURRENT--))
    case $command in
    %sesac
    """
        .formatted(
            zshCommands(Commands.NAMES, name -> Objects.requireNonNull(Commands.create(name))),
            zshCommands(
                Commands.ARCHIVE_NAMES,
                name -> Objects.requireNonNull(Commands.createInArchive(name))),
            models().map(ShellCompletion::zshCase).collect(joining()));
  }

  private static String zshCommands(List<String> names, Function<String, Subcommand> create) {
    StringBuilder text = new StringBuilder();
    for (String name : names) {
      String[] lines =
          FullParser.of(create.apply(name)).getCommandSpec().usageMessage().description();
      text.append("    ").append(quoted(name + ":" + summary(lines))).append('\n');
    }
    return text.toString();
  }

  private static String zshCase(CommandSpec command) {
    StringBuilder text = new StringBuilder("  " + quoted(name(command)) + ")\n");
    text.append("    _arguments -S \\\n");
    for (OptionSpec flag : flags(command)) {
      String help = "[" + summary(flag.description()).replaceAll("[\\[\\]:\\\\]", "\\\\$0") + "]";
      String action =
          takesFile(flag) ? "_files" : choices(flag).isEmpty() ? " " : "(" + choices(flag) + ")";
      String value = ":" + flag.paramLabel().replace(":", "\\:") + ":" + action;
      for (String name : flag.names()) {
        String rule = takesValue(flag) ? name + "=" + help + value : name + help;
        text.append("      ").append(quoted((flag.isMultiValue() ? "*" : "") + rule));
        text.append(" \\\n");
      }
    }
    return text + "      '*:file:_files' ;;\n";
  }

  private static Stream<CommandSpec> models() {
    return Commands.all().map(command -> FullParser.of(command).getCommandSpec());
  }

  private static String name(CommandSpec command) {
    return command.name().substring("rainflow ".length());
  }

  /** Sorted, since reflection's order may differ from run to run. */
  private static List<OptionSpec> flags(CommandSpec command) {
    return command.options().stream()
        .filter(flag -> !flag.hidden())
        .sorted((a, b) -> a.longestName().compareTo(b.longestName()))
        .toList();
  }

  private static boolean takesValue(OptionSpec flag) {
    return flag.arity().min() > 0;
  }

  /** A curve is a name or a table. */
  private static boolean takesFile(OptionSpec flag) {
    return flag.auxiliaryTypes()[0] == Path.class || flag.paramLabel().matches("FILE.*|CURVE");
  }

  /** Returns the values that a flag offers, separated by blanks, each as the command reads it. */
  private static String choices(OptionSpec flag) {
    Class<?> type = flag.auxiliaryTypes()[0];
    if (!type.isEnum()) {
      Iterable<String> candidates = flag.completionCandidates();
      return candidates == null ? "" : String.join(" ", candidates);
    }
    List<String> labels =
        Arrays.stream(type.getEnumConstants())
            .map(value -> value.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    for (String label : labels) {
      // This throws, and so stops the release, if the spelling of choices ever changes.
      var _ = FlagValues.read(type, label);
    }
    return String.join(" ", labels);
  }

  private static String summary(String[] description) {
    return description.length == 0 ? "" : description[0].replace("%%", "%").replaceAll("\\s+", " ");
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
