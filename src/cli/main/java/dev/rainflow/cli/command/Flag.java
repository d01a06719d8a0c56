package dev.rainflow.cli.command;

import dev.rainflow.cli.option.FlagValues;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A flag of a command, or one of its arguments, as picocli's annotations declare it. It reads and
 * sets the field without picocli, whose model of a command takes longer to make than a small count.
 */
final class Flag {
  private static final Map<Class<?>, List<Flag>> OF_COMMAND = new ConcurrentHashMap<>();

  /** Is null for an argument. */
  final @Nullable Option option;

  final Field field;
  private final List<Field> mixins;

  private Flag(List<Field> mixins, Field field) {
    this.mixins = mixins;
    this.field = field;
    this.option = field.getAnnotation(Option.class);
  }

  static List<Flag> allOf(Subcommand command) {
    return OF_COMMAND.computeIfAbsent(command.getClass(), type -> collect(type, List.of()));
  }

  private static List<Flag> collect(Class<?> owner, List<Field> mixins) {
    List<Flag> flags = new ArrayList<>();
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.isAnnotationPresent(Mixin.class)) {
          field.setAccessible(true);
          List<Field> deeper = new ArrayList<>(mixins);
          deeper.add(field);
          flags.addAll(collect(field.getType(), deeper));
        } else if (field.isAnnotationPresent(Option.class)
            || field.isAnnotationPresent(Parameters.class)) {
          field.setAccessible(true);
          flags.add(new Flag(mixins, field));
        }
      }
    }
    return flags;
  }

  /** Returns the long name, which is declared last; it is empty for an argument. */
  String name() {
    return option == null ? "" : option.names()[option.names().length - 1];
  }

  /** Returns whether it belongs to one of these classes of options. */
  boolean isIn(List<Class<?>> groups) {
    return mixins.stream().anyMatch(mixin -> groups.contains(mixin.getType()));
  }

  boolean takesMany() {
    return field.getType().isArray() || field.getType() == List.class;
  }

  /** Returns whether one value may hold several items, such as 4,10. */
  boolean isSplit() {
    return option != null && !option.split().isEmpty();
  }

  Class<?> itemType() {
    if (field.getGenericType() instanceof ParameterizedType list) {
      return (Class<?>) list.getActualTypeArguments()[0];
    }
    return takesMany() ? field.getType().getComponentType() : field.getType();
  }

  /** Throws IllegalArgumentException if the text is no value of this flag. */
  List<Object> itemsOf(String text) {
    List<Object> items = new ArrayList<>();
    for (String item :
        option != null && isSplit() ? text.split(option.split(), -1) : new String[] {text}) {
      items.add(FlagValues.read(itemType(), item));
    }
    return items;
  }

  /** Returns what the field holds for these items. */
  Object valueOf(List<Object> items) {
    if (!field.getType().isArray()) {
      return takesMany() ? items : items.getFirst();
    }
    Object array = Array.newInstance(itemType(), items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, items.get(i));
    }
    return array;
  }

  @Nullable Object get(Subcommand command) {
    try {
      return field.get(ownerIn(command));
    } catch (IllegalAccessException e) {
      throw new LinkageError(field + " is not accessible", e);
    }
  }

  void set(Subcommand command, @Nullable Object value) {
    try {
      field.set(ownerIn(command), value);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field + " is not accessible", e);
    }
  }

  /** Returns the object of a class of options that it {@linkplain #isIn is in}. */
  <T> T groupIn(Subcommand command, Class<T> group) {
    try {
      Object owner = command;
      for (int depth = 0; !group.isInstance(owner); depth++) {
        owner = Objects.requireNonNull(mixins.get(depth).get(owner));
      }
      return group.cast(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field + " is not accessible", e);
    }
  }

  private Object ownerIn(Subcommand command) throws IllegalAccessException {
    Object owner = command;
    for (Field mixin : mixins) {
      owner = Objects.requireNonNull(mixin.get(owner));
    }
    return owner;
  }
}
