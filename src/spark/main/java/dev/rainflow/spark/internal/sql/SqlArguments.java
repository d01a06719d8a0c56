package dev.rainflow.spark.internal.sql;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.NamedArgumentExpression;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** The arguments of one call: columns by position, and constants by name. */
final class SqlArguments {
  private final List<Expression> columns = new ArrayList<>();
  private final Map<String, Expression> unread = new HashMap<>();

  SqlArguments(List<Expression> arguments) {
    for (Expression argument : arguments) {
      if (!(argument instanceof NamedArgumentExpression named)) {
        columns.add(argument);
      } else if (unread.put(named.key().toLowerCase(Locale.ROOT), named.value()) != null) {
        throw new IllegalArgumentException(named.key() + " is given twice");
      }
    }
  }

  /** Returns the arguments without a name, of which there must be one for each of these. */
  List<Expression> columns(String... names) {
    if (columns.size() != names.length) {
      throw new IllegalArgumentException(
          ("it takes (" + String.join(", ", names) + ") in this order and without names, but has ")
              + (columns.size() + " such arguments; give the others as NAME => VALUE"));
    }
    return columns;
  }

  Optional<String> text(String name) {
    return take(name)
        .map(constant -> {
          if (constant.eval(null) instanceof UTF8String text) {
            return text.toString();
          }
          throw new IllegalArgumentException(name + " must be a string");
        });
  }

  Optional<Boolean> flag(String name) {
    return take(name)
        .map(constant -> {
          if (constant.eval(null) instanceof Boolean flag) {
            return flag;
          }
          throw new IllegalArgumentException(name + " must be true or false");
        });
  }

  Optional<Double> number(String name) {
    return take(name).map(constant -> asNumber(name, constant.eval(null)));
  }

  double requiredNumber(String name, String neededBy) {
    return number(name)
        .orElseThrow(
            () -> new IllegalArgumentException(neededBy + " needs " + name + " => NUMBER"));
  }

  /** Reads a number or an array of numbers. */
  Optional<double[]> numbers(String name) {
    return take(name)
        .map(constant -> {
          Object value = constant.eval(null);
          Object[] values =
              value instanceof ArrayData array
                  ? array.toObjectArray(((ArrayType) constant.dataType()).elementType())
                  : new Object[] {value};
          return Stream.of(values).mapToDouble(each -> asNumber(name, each)).toArray();
        });
  }

  /** An argument that nothing has read would be passed over quietly. */
  void requireAllRead() {
    if (!unread.isEmpty()) {
      throw new IllegalArgumentException(
          String.join(", ", new TreeSet<>(unread.keySet()))
              + " is unknown, or means nothing with the other arguments; see DESCRIBE FUNCTION");
    }
  }

  private Optional<Expression> take(String name) {
    Expression value = unread.remove(name);
    if (value != null && !value.foldable()) {
      throw new IllegalArgumentException(name + " must be a constant");
    }
    return Optional.ofNullable(value);
  }

  private static double asNumber(String name, @Nullable Object value) {
    return switch (value) {
      case Number number -> number.doubleValue();
      case Decimal decimal -> decimal.toDouble();
      case null, default -> throw new IllegalArgumentException(name + " must be a number");
    };
  }
}
