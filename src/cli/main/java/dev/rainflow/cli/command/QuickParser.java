package dev.rainflow.cli.command;

import dev.rainflow.cli.option.FlagValues;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Binds a plain, correct command line from picocli's annotations. picocli's classes are too old for
 * the JVM's class cache, and loading them takes longer than counting a small file. Anything that is
 * wrong or unusual is left to picocli, with the command untouched.
 */
public final class QuickParser {
  private static final String NO_DEFAULT = "__no_default_value__";

  private record Target(Object owner, Field field, String split) {
    boolean takesMany() {
      return field.getType().isArray() || field.getType() == List.class;
    }

    Class<?> itemType() {
      if (field.getGenericType() instanceof ParameterizedType list) {
        return (Class<?>) list.getActualTypeArguments()[0];
      }
      return takesMany() ? field.getType().getComponentType() : field.getType();
    }
  }

  private final Map<String, Target> options = new HashMap<>();
  private final Map<Target, List<Object>> values = new LinkedHashMap<>();
  private @Nullable Target files;

  private QuickParser() {}

  /** Returns whether it has set the command's fields. */
  public static boolean parse(Subcommand command, String... args) {
    try {
      QuickParser parser = new QuickParser();
      if (!parser.collect(command) || !parser.read(args)) {
        return false;
      }
      parser.assign();
      return true;
    } catch (IllegalArgumentException wrongValue) {
      return false;
    } catch (IllegalAccessException e) {
      throw new LinkageError("a flag's field is not accessible", e);
    }
  }

  private boolean collect(Object owner) throws IllegalAccessException {
    boolean plain = true;
    for (Class<?> type = owner.getClass(); type != Object.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        for (Object annotation : field.getDeclaredAnnotations()) {
          field.setAccessible(true);
          if (annotation instanceof Mixin) {
            plain &= field.get(owner) != null && collect(field.get(owner));
          } else if (annotation instanceof Option option) {
            plain &= add(option, new Target(owner, field, option.split()));
          } else if (annotation instanceof Parameters parameters) {
            plain &=
                files == null && parameters.arity().equals("0..*") && parameters.index().isEmpty();
            files = new Target(owner, field, "");
          } else {
            plain = false;
          }
        }
      }
    }
    return plain;
  }

  /** A flag that is not added is unknown here. */
  private boolean add(Option option, Target target) {
    boolean simple =
        !option.usageHelp() && option.arity().isEmpty() && option.converter().length == 0;
    for (String name : option.names()) {
      if (simple) {
        options.put(name, target);
      }
    }
    return !option.required() && option.defaultValue().equals(NO_DEFAULT);
  }

  private boolean read(String[] args) {
    for (int i = 0; i < args.length; i++) {
      String word = args[i];
      int equals = word.indexOf('=');
      Target target =
          looksLikeFlag(word) ? options.get(equals < 0 ? word : word.substring(0, equals)) : files;
      if (target == null || (values.containsKey(target) && !target.takesMany())) {
        return false;
      }
      List<Object> items = values.computeIfAbsent(target, _ -> new ArrayList<>());
      if (!looksLikeFlag(word)) {
        items.add(FlagValues.read(target.itemType(), word));
      } else if (target.itemType() == boolean.class && equals < 0) {
        items.add(true);
      } else {
        String text = equals >= 0 ? word.substring(equals + 1) : ++i < args.length ? args[i] : "";
        if (text.isEmpty()
            || looksLikeFlag(text)
            || text.contains("\"")
            || !FlagValues.canRead(target.itemType())) {
          return false;
        }
        for (String item :
            target.split().isEmpty() ? new String[] {text} : text.split(target.split(), -1)) {
          items.add(FlagValues.read(target.itemType(), item));
        }
      }
    }
    return true;
  }

  private static boolean looksLikeFlag(String word) {
    return word.length() > 1 && word.startsWith("-");
  }

  private void assign() throws IllegalAccessException {
    for (Map.Entry<Target, List<Object>> entry : values.entrySet()) {
      Target target = entry.getKey();
      List<Object> items = entry.getValue();
      Object value = target.takesMany() ? items : items.getFirst();
      if (target.field().getType().isArray()) {
        value = Array.newInstance(target.itemType(), items.size());
        for (int i = 0; i < items.size(); i++) {
          Array.set(value, i, items.get(i));
        }
      }
      target.field().set(target.owner(), value);
    }
  }
}
