package dev.rainflow.io.internal.spi;

import java.nio.ByteBuffer;

/** Decodes the names and units in headers. */
public final class Names {
  private Names() {}

  /** Decodes a field of fixed width, up to its first zero byte and without outer blanks. */
  public static String field(ByteBuffer buffer, int offset, int width) {
    byte[] bytes = new byte[width];
    buffer.get(offset, bytes);
    int length = 0;
    while (length < width && bytes[length] != 0) {
      length++;
    }
    return Decoding.decode(bytes, 0, length).strip();
  }

  /** Takes the round or square brackets off a unit. */
  public static String unbracket(String unit) {
    String text = unit.strip();
    boolean bracketed =
        (text.startsWith("(") && text.endsWith(")"))
            || (text.startsWith("[") && text.endsWith("]"));
    return bracketed ? text.substring(1, text.length() - 1).strip() : text;
  }
}
