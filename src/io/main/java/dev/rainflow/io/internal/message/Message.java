package dev.rainflow.io.internal.message;

import dev.rainflow.io.ChannelException;
import java.io.Serializable;

/**
 * A sentence for people, in two wordings: one that names options as a Java caller sets them, and
 * one that names the command's flags. Whoever shows it picks the wording.
 */
public record Message(String forJava, String forCommandLine) implements Serializable {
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
    StringBuilder method = new StringBuilder(flag.substring(2));
    for (int at; (at = method.indexOf("-")) >= 0; ) {
      method.deleteCharAt(at).setCharAt(at, Character.toUpperCase(method.charAt(at)));
    }
    return option(flag, method + "(...)");
  }

  /** Names an option, or a way out, that has other words in Java. */
  public static Message option(String onCommandLine, String inJava) {
    return new Message(inJava, onCommandLine);
  }

  /** Returns what an exception says, in both wordings if it has two. */
  public static Message from(Throwable thrown) {
    String said = String.valueOf(thrown.getMessage());
    if (thrown instanceof ChannelException && thrown.getCause() instanceof Worded cause) {
      return of(
          said.substring(0, said.length() - cause.wording().forJava.length()), cause.wording());
    }
    return thrown instanceof Worded worded ? worded.wording() : of(said);
  }

  @Override
  public String toString() {
    return forJava;
  }
}
