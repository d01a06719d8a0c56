package dev.rainflow.internal;

import java.util.Arrays;

/** Reads the names that enums print. */
public final class Labels {
  private Labels() {}

  /** Returns the constant with this label or this name, in any case. */
  public static <E extends Enum<E>> E parse(String what, String text, E[] constants) {
    for (E constant : constants) {
      if (text.equalsIgnoreCase(constant.toString()) || text.equalsIgnoreCase(constant.name())) {
        return constant;
      }
    }
    throw new IllegalArgumentException(
        "'" + text + "' is no " + what + "; choose from " + Arrays.toString(constants));
  }
}
