package dev.rainflow.io.internal.text.input;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.internal.message.Message;
import java.util.Locale;

/** Names a read option together with its value, for a message. */
public final class TextOptions {
  private TextOptions() {}

  public static Message headerLine(long line) {
    return option("--header-line " + line, "headerLine(" + line + ")");
  }

  public static Message delimiter(char mark) {
    return option("--delimiter '" + mark + "'", "delimiter('" + mark + "')");
  }

  public static Message choice(String flag, Enum<?> value) {
    return option(
        flag + " " + value.name().toLowerCase(Locale.ROOT),
        option(flag).forJava().replace("...", value.name()));
  }
}
