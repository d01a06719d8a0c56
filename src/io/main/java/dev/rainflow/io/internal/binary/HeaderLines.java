package dev.rainflow.io.internal.binary;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Decoding;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The lines of a header file, with one character per byte so that positions are Fortran's. */
public final class HeaderLines {
  private static final int START_BYTES = 2048;
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private final Path file;
  private final Iterator<String> lines;
  private final boolean lacksLastLineEnd;
  private int number;

  public HeaderLines(Path file) throws IOException {
    this.file = file;
    try (InputStream stream = Files.newInputStream(file)) {
      String text = text(stream.readNBytes(Limits.LINE_BYTES));
      this.lines = text.lines().iterator();
      this.lacksLastLineEnd = !text.endsWith("\n") && !text.endsWith("\r");
    }
  }

  /** Returns enough of a source to recognise a header by. */
  public static String start(Source source) {
    byte[] bytes = new byte[Math.min(START_BYTES, source.head().limit())];
    source.head().get(bytes);
    return text(bytes).stripLeading();
  }

  /** Returns enough of a file to recognise a header by, or nothing if it cannot be read. */
  public static String start(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      return text(stream.readNBytes(START_BYTES)).stripLeading();
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** Decodes a piece of a line as a name. */
  public static String name(String piece) {
    byte[] bytes = piece.getBytes(StandardCharsets.ISO_8859_1);
    return Decoding.decode(bytes, 0, bytes.length).strip();
  }

  /** Returns the next line that is not blank, or null at the end. */
  public @Nullable String next() {
    while (lines.hasNext()) {
      number++;
      String line = lines.next();
      if (!line.isBlank()) {
        return line;
      }
    }
    return null;
  }

  /** Returns whether the file ends inside the last line, whose last number may then lack digits. */
  public boolean endsInLine() {
    return lacksLastLineEnd && !lines.hasNext();
  }

  /** Returns the number of the last line, from 1. */
  public int number() {
    return number;
  }

  public RecordingException error(int line, String problem) {
    return new RecordingException(file.toString(), "line " + line + ": " + problem);
  }

  private static String text(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(BYTE_ORDER_MARK.length()) : text;
  }
}
