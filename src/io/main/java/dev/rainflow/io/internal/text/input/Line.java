package dev.rainflow.io.internal.text.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Decoding;
import dev.rainflow.io.internal.spi.Limits;

/**
 * A line without its line end.
 *
 * @param number from 1
 */
public record Line(long number, String text) {
  private static final int QUOTED_CHARS = 40;

  /** Quotes a piece of a file in a message, shortened and without control characters. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), QUOTED_CHARS); i++) {
      quoted.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return quoted.append(text.length() > QUOTED_CHARS ? "...'" : "'").toString();
  }

  public static boolean isEnd(byte b) {
    return b == '\n' || b == '\r';
  }

  /** Returns whether a byte is one of the zeros left by a power cut, or the end mark of DOS. */
  public static boolean isFiller(byte b) {
    return b == 0 || b == 0x1a;
  }

  /** Steps over LF, CR, CR LF, or the CR CR LF that a second conversion for Windows leaves. */
  public static int afterEnd(byte[] bytes, int at, int limit) {
    if (bytes[at] == '\r') {
      if (at + 1 < limit && bytes[at + 1] == '\n') {
        return at + 2;
      }
      if (at + 2 < limit && bytes[at + 1] == '\r' && bytes[at + 2] == '\n') {
        return at + 3;
      }
    }
    return at + 1;
  }

  /** Decodes a line, less its end and any fillers before that. */
  public static Line decode(long number, byte[] bytes, int from, int to) {
    int end = to;
    while (end > from && (isEnd(bytes[end - 1]) || isFiller(bytes[end - 1]))) {
      end--;
    }
    for (int at = from; at < end; at++) {
      if (bytes[at] < 0) {
        // Files that were joined keep their byte-order marks.
        String text = Decoding.decode(bytes, from, end - from);
        return new Line(number, text.startsWith("\ufeff") ? text.substring(1) : text);
      }
    }
    return new Line(number, new String(bytes, from, end - from, ISO_8859_1));
  }

  public static RecordingException tooLong(String file, long number) {
    return new RecordingException(
        file, "line " + number + " is longer than the limit of " + Limits.LINE_BYTES + " bytes");
  }
}
