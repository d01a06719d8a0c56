package dev.rainflow.io.internal.mat;

import java.util.Locale;
import java.util.Set;

/**
 * The way to an array through structs and cells.
 *
 * @param text what the user sees: {@code a.b} for a field, and {@code a{i}} for a cell or for the
 *     field of the i-th of several structs
 * @param struct tells apart the structs that hold arrays; empty, or else it ends with a dot
 * @param last the name within that struct
 */
record ArrayName(String text, String struct, String last) {

  /** A capital T is as often a temperature. */
  private static final Set<String> TIMES = Set.of("time", "tout", "zeit");

  static ArrayName of(String variable) {
    return new ArrayName(variable, "", variable);
  }

  ArrayName field(String field, long index, long structs) {
    String number = structs == 1 ? "" : number(index);
    return new ArrayName(text + "." + field + number, struct + last + number + ".", field);
  }

  ArrayName cell(long index) {
    return new ArrayName(text + number(index), struct, last + number(index));
  }

  /** The guess that all formats share sees only the whole name, such as {@code run.t}. */
  boolean isTime() {
    return last.equals("t") || TIMES.contains(last.toLowerCase(Locale.ROOT));
  }

  private static String number(long index) {
    return "{" + (index + 1) + "}";
  }
}
