package dev.rainflow.io.internal.text.rows;

import dev.rainflow.internal.text.ParsedLines;
import dev.rainflow.io.internal.text.input.Line;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Whole lines of text, and the values of those that are plain rows. It is used again and again. If
 * it holds more lines than there is room for, they are parsed and handed out in turns.
 */
final class TextChunk {
  /** Holds a line end after {@link #length}, so that no scan needs a limit. */
  ByteBuffer text = ByteBuffer.allocate(0);

  /** The text's usual place, which a very long line does not fit. */
  @Nullable ByteBuffer buffer;

  int length;
  boolean endsText;

  /** The lines of this turn. Those that are left are odd: they need a closer look. */
  ParsedLines lines = new ParsedLines(0, 0);

  /** Returns the byte after the lines of this turn. */
  int parsedTo() {
    return lines.start(lines.count());
  }

  boolean hasMoreLines() {
    return parsedTo() < length;
  }

  boolean isLast() {
    return endsText && !hasMoreLines();
  }

  boolean lacksLastLineEnd() {
    return length > 0 && !hasMoreLines() && !Line.isEnd(text.get(length - 1));
  }

  /** Returns how many lines have a line end, which only the text's very last can lack. */
  int endedLines() {
    return lines.count() - (lacksLastLineEnd() ? 1 : 0);
  }

  byte[] bytesOf(int line) {
    byte[] bytes = new byte[lines.start(line + 1) - lines.start(line)];
    text.get(lines.start(line), bytes);
    return bytes;
  }

  Line line(int index, long number) {
    byte[] bytes = bytesOf(index);
    return Line.decode(number, bytes, 0, bytes.length);
  }
}
