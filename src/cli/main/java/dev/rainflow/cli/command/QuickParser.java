package dev.rainflow.cli.command;

import dev.rainflow.cli.option.FlagValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Binds a plain, correct command line from picocli's annotations. picocli's classes are too old for
 * the JVM's class cache, and loading them takes longer than counting a small file. Anything that is
 * wrong or unusual is left to picocli, with the command untouched.
 */
public final class QuickParser {
  private static final String NO_DEFAULT = "__no_default_value__";

  private final Map<String, Flag> options = new HashMap<>();
  private final Map<Flag, List<Object>> items = new HashMap<>();
  private @Nullable Flag files;

  private QuickParser() {}

  /** Returns whether it has set the command's fields. */
  public static boolean parse(Subcommand command, String... args) {
    QuickParser parser = new QuickParser();
    try {
      if (!Flag.allOf(command).stream().allMatch(parser::add) || !parser.read(args)) {
        return false;
      }
    } catch (IllegalArgumentException wrongValue) {
      return false;
    }
    parser.items.forEach((flag, items) -> flag.set(command, flag.valueOf(items)));
    return true;
  }

  /**
   * Returns whether the command stays plain with this flag. One that is left out is unknown here.
   */
  private boolean add(Flag flag) {
    Option option = flag.option;
    if (option == null) {
      Parameters declared = Objects.requireNonNull(flag.field.getAnnotation(Parameters.class));
      boolean first = files == null;
      files = flag;
      return first && declared.arity().equals("0..*") && declared.index().isEmpty();
    }
    if (!option.usageHelp() && option.arity().isEmpty() && option.converter().length == 0) {
      for (String name : option.names()) {
        options.put(name, flag);
      }
    }
    return !option.required() && option.defaultValue().equals(NO_DEFAULT);
  }

  private boolean read(String[] args) {
    for (int i = 0; i < args.length; i++) {
      String word = args[i];
      int equals = word.indexOf('=');
      Flag flag =
          looksLikeFlag(word) ? options.get(equals < 0 ? word : word.substring(0, equals)) : files;
      if (flag == null || (items.containsKey(flag) && !flag.takesMany())) {
        return false;
      }
      List<Object> given = items.computeIfAbsent(flag, _ -> new ArrayList<>());
      if (!looksLikeFlag(word)) {
        given.addAll(flag.itemsOf(word));
      } else if (flag.itemType() == boolean.class && equals < 0) {
        given.add(true);
      } else {
        String text = equals >= 0 ? word.substring(equals + 1) : ++i < args.length ? args[i] : "";
        if (text.isEmpty()
            || looksLikeFlag(text)
            || text.contains("\"")
            || !FlagValues.canRead(flag.itemType())) {
          return false;
        }
        given.addAll(flag.itemsOf(text));
      }
    }
    return true;
  }

  private static boolean looksLikeFlag(String word) {
    return word.length() > 1 && word.startsWith("-");
  }
}
