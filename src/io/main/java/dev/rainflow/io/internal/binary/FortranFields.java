package dev.rainflow.io.internal.binary;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Decoding;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Steps through the blank-separated fields of a text that Fortran wrote. */
final class FortranFields implements Closeable {
  /** Stands for a number that did not fit its field, which Fortran fills with asterisks. */
  static final double ASTERISKS = Double.longBitsToDouble(0x7ff8_0000_2a2a_2a2aL);

  private static final int BUFFER_BYTES = 1 << 16;
  private static final int QUOTED_BYTES = 40;

  private final String name;
  private final InputStream stream;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int limit;
  private int start;
  private int end;
  private long line = 1;
  private boolean afterReturn;
  private long width;
  private int previousLength;
  private long repeats;
  private boolean atEnd;

  FortranFields(Path file) throws IOException {
    this.name = file.toString();
    this.stream = Files.newInputStream(file);
  }

  /** Moves to the next field, if there is one. */
  boolean next() throws IOException {
    if (repeats > 0) {
      repeats--;
      return true;
    }
    previousLength = unsignedLength();
    long blanks = skipBlanks();
    if (atEnd) {
      return false;
    }
    boolean asterisks = buffer[start] == '*';
    do {
      int at = end;
      while (at < limit && (buffer[at] & 0xff) > ' ' && (buffer[at] == '*') == asterisks) {
        at++;
      }
      end = at;
    } while (end == limit && refill());
    if (end == start) {
      throw error(
          "there is a control character, so these are not the numbers that the header promises");
    }
    if (!asterisks) {
      width = blanks + end - start;
    } else if (width > 0 && (end - start) % width == 0) {
      // Neighbours that all overflow leave no blank between them.
      repeats = (end - start) / width - 1;
    }
    return true;
  }

  long line() {
    return line;
  }

  /** Returns whether the file ends inside this field: it is shorter than the one before. */
  boolean isCutOff() {
    return atEnd && unsignedLength() < previousLength;
  }

  double value() throws RecordingException {
    if (buffer[start] == '*') {
      return ASTERISKS;
    }
    try {
      return FortranNumbers.parse(buffer, start, end);
    } catch (NumberFormatException notANumber) {
      throw error(
          "'"
              + Decoding.decode(buffer, start, Math.min(end - start, QUOTED_BYTES))
              + "' is not a number");
    }
  }

  RecordingException error(String problem) {
    return new RecordingException(name, "line " + line + ": " + problem);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  private int unsignedLength() {
    return end > start && buffer[start] == '-' ? end - start - 1 : end - start;
  }

  /** Returns how many blanks stand before the next field on its line. */
  private long skipBlanks() throws IOException {
    long blanks = 0;
    afterReturn = false;
    for (start = end; start < limit || refill(); end = ++start) {
      byte c = buffer[start];
      if (c == '\r' || c == '\n') {
        line += c == '\n' && afterReturn ? 0 : 1;
        blanks = 0;
      } else if (c == ' ' || c == '\t') {
        blanks++;
      } else {
        break;
      }
      afterReturn = c == '\r';
    }
    return blanks;
  }

  /** Moves the field to the buffer's start, and adds bytes after it if there are any. */
  private boolean refill() throws IOException {
    if (end - start == buffer.length) {
      throw error("a field is longer than the limit of " + BUFFER_BYTES + " bytes");
    }
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    limit = end + stream.readNBytes(buffer, end, buffer.length - end);
    atEnd = limit == end;
    return !atEnd;
  }
}
