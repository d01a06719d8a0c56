package dev.rainflow.embedding.probes;

import dev.rainflow.Rainflow;
import java.nio.file.Files;
import java.nio.file.Path;

/** Does the steps that its arguments name, and prints a line for each count. */
public final class FirstUse {
  /** ASTM E1049's example at m = 1: 0.5 · 3 + 1.5 · 4 + 0.5 · 6 + 8 + 0.5 · 9. */
  public static final String LOAD = "23.0";

  private FirstUse() {}

  public static void main(String[] steps) throws Exception {
    for (String step : steps) {
      String[] words = step.split("=", 3);
      switch (words[0]) {
        case "count" -> System.out.println(count());
        case "interrupt" -> Thread.currentThread().interrupt();
        case "flag" -> System.out.println("interrupted: " + Thread.interrupted());
        case "delete" -> Files.delete(Path.of(words[1]));
        case "set" -> System.setProperty(words[1], words[2]);
        default -> throw new IllegalArgumentException(step);
      }
    }
  }

  public static String count() {
    try {
      double[] signal = {-2, 1, -3, 5, -1, 3, -4, 4, -2};
      return String.valueOf((float) Rainflow.damageEquivalentLoad(signal, 1, 1));
    } catch (IllegalStateException e) {
      return e.getMessage();
    }
  }
}
