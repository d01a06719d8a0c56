package dev.rainflow.io.internal.binary;

import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Limits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Steps through a file in which text and binary data alternate. */
public final class FileCursor {
  private static final int BUFFER_BYTES = 1 << 14;

  private final BinaryFile file;
  private final byte[] buffer;
  private long bufferStart;
  private int at;
  private int limit;
  private boolean lineEnded;

  /** Starts at a byte, from which about so many will be read. */
  public FileCursor(BinaryFile file, long start, long expected) {
    this.file = file;
    this.bufferStart = start;
    this.buffer = new byte[Math.clamp(expected, 1, BUFFER_BYTES)];
  }

  public long position() {
    return bufferStart + at;
  }

  public void skip(long bytes) {
    if (bytes <= limit - at) {
      at += (int) bytes;
    } else {
      bufferStart = position() + bytes;
      at = 0;
      limit = 0;
    }
  }

  /** Returns the next byte, or -1 at the end. */
  public int next() throws IOException {
    return at < limit || refill() ? buffer[at++] & 0xff : -1;
  }

  /** Returns the next line, a character per byte and without its end; null at the file's end. */
  public @Nullable String line() throws IOException {
    long start = position();
    StringBuilder line = new StringBuilder();
    lineEnded = false;
    while (!lineEnded && (at < limit || refill())) {
      int from = at;
      while (at < limit && buffer[at] != '\n') {
        at++;
      }
      line.append(new String(buffer, from, at - from, StandardCharsets.ISO_8859_1));
      if (line.length() > Limits.LINE_BYTES) {
        throw file.error(
            start, "a line is longer than the limit of " + Limits.LINE_BYTES + " bytes");
      }
      lineEnded = at < limit;
      at += lineEnded ? 1 : 0;
    }
    int length = line.length();
    while (length > 0 && line.charAt(length - 1) == '\r') {
      length--;
    }
    return position() == start ? null : line.substring(0, length);
  }

  /** Returns the next line, or null if the file ends before or inside it. */
  public @Nullable String wholeLine() throws IOException {
    String line = line();
    return lineEnded ? line : null;
  }

  private boolean refill() throws IOException {
    bufferStart = position();
    at = 0;
    limit = Math.clamp(file.size() - bufferStart, 0, buffer.length);
    if (limit > 0) {
      file.fill(ByteBuffer.wrap(buffer, 0, limit), bufferStart, "the text");
    }
    return limit > 0;
  }
}
