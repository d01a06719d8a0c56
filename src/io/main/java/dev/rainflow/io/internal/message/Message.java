package dev.rainflow.io.internal.message;

import java.io.Serializable;
import java.util.regex.Pattern;

/**
 * A sentence for people, in two wordings: one that names options as a Java caller sets them, and
 * one that names the command's flags. Whoever shows it picks the wording.
 */
public record Message(String forJava, String forCommandLine) implements Serializable {
  private static final Pattern HYPHENATED = Pattern.compile("-(\\w)");

  /** Joins the parts. A part that is no message, such as a user's text, is taken as it is. */
  public static Message of(Object... parts) {
    StringBuilder java = new StringBuilder();
    StringBuilder commandLine = new StringBuilder();
    for (Object part : parts) {
      java.append(part);
      commandLine.append(part instanceof Message message ? message.forCommandLine : part);
    }
    return new Message(java.toString(), commandLine.toString());
  }

  /** Names an option whose builder method is spelt like its flag: --max-step is maxStep(...). */
  public static Message option(String flag) {
    String method =
        HYPHENATED.matcher(flag.substring(2)).replaceAll(hump -> upperCase(hump.group(1)));
    return option(flag, method + "(...)");
  }

  /** Names an option, or a way out, that has other words in Java. */
  public static Message option(String onCommandLine, String inJava) {
    return new Message(inJava, onCommandLine);
  }

  /** Returns what an exception says, in both wordings if it has two. */
  public static Message from(Throwable thrown) {
    return thrown instanceof Worded worded
        ? worded.wording()
        : of(String.valueOf(thrown.getMessage()));
  }

  private static String upperCase(String letter) {
    return String.valueOf(Character.toUpperCase(letter.charAt(0)));
  }

  @Override
  public String toString() {
    return forJava;
  }
}
