package dev.rainflow.io.internal.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A stream of UTF-8 whose text is made piece by piece. */
public abstract class GeneratedText extends InputStream {
  private ByteBuffer piece = ByteBuffer.allocate(0);

  /** Returns more text, or null at the end. */
  protected abstract @Nullable String nextPiece() throws IOException;

  @Override
  public final int read() throws IOException {
    return hasMore() ? Byte.toUnsignedInt(piece.get()) : -1;
  }

  @Override
  public final int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && !hasMore()) {
      return -1;
    }
    int count = Math.min(length, piece.remaining());
    piece.get(into, offset, count);
    return count;
  }

  private boolean hasMore() throws IOException {
    while (!piece.hasRemaining()) {
      String text = nextPiece();
      if (text == null) {
        return false;
      }
      piece = ByteBuffer.wrap(text.getBytes(UTF_8));
    }
    return true;
  }
}
