package dev.rainflow.io.internal.spi;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Characters as a stream of UTF-8. */
final class Utf8Stream extends GeneratedText {
  private final Reader reader;
  private final char[] chars = new char[1 << 13];

  Utf8Stream(Reader reader) {
    this.reader = reader;
  }

  @Override
  protected @Nullable String nextPiece() throws IOException {
    int count = reader.read(chars, 0, chars.length - 1);
    if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
      count += Math.max(0, reader.read(chars, count, 1));
    }
    return count < 0 ? null : new String(chars, 0, count);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
