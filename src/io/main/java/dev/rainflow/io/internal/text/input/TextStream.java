package dev.rainflow.io.internal.text.input;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.PeekedStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.util.zip.ZipException;

/** One pass over text: bytes that were read ahead, and then a stream. */
public final class TextStream implements Closeable {
  private static final int PIECE_BYTES = 1 << 16;

  private final String file;
  private final ByteBuffer ahead;
  private final InputStream rest;
  private byte[] piece = new byte[0];
  private boolean cutOff;
  private boolean ended;

  TextStream(String file, ByteBuffer ahead, InputStream rest, boolean cutOff) {
    this.file = file;
    this.ahead = ahead;
    this.rest = rest;
    this.cutOff = cutOff;
  }

  /** Returns what remains of this stream, after other bytes. */
  TextStream after(ByteBuffer bytes) {
    return new TextStream(file, bytes, rest, cutOff);
  }

  /** Fills what remains of a buffer, and falls short of that only at the end. */
  public void fill(ByteBuffer into) throws IOException {
    int count = Math.min(into.remaining(), ahead.remaining());
    into.put(ahead.slice(ahead.position(), count));
    ahead.position(ahead.position() + count);
    try {
      while (into.hasRemaining() && !cutOff && !ended) {
        ended = readSome(into) < 0;
      }
    } catch (EOFException e) {
      cutOff = true;
    } catch (ZipException e) {
      throw damaged(file, e);
    }
  }

  /** A plain file goes straight into the buffer, and any other stream by way of an array. */
  private int readSome(ByteBuffer into) throws IOException {
    ReadableByteChannel channel = rest instanceof PeekedStream peeked ? peeked.channel() : null;
    if (channel != null) {
      return channel.read(into);
    }
    int wanted = Math.min(into.remaining(), PIECE_BYTES);
    piece = piece.length < wanted ? new byte[wanted] : piece;
    int count = rest.read(piece, 0, wanted);
    into.put(piece, 0, Math.max(0, count));
    return count;
  }

  /** Returns whether compressed data ended before their end mark. */
  public boolean isCutOff() {
    return cutOff;
  }

  static RecordingException damaged(String file, IOException cause) {
    String detail = cause instanceof EOFException ? "they end early" : cause.getMessage();
    return new RecordingException(file, "the gzip data are damaged (" + detail + ")", cause);
  }

  @Override
  public void close() throws IOException {
    rest.close();
  }
}
