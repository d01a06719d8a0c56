package dev.rainflow.io.internal.text.input;

import dev.rainflow.io.RecordingException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.ZipException;

/** One pass over text: bytes that were read ahead, and then a stream. */
public final class TextStream implements Closeable {
  private final String file;
  private final ByteBuffer ahead;
  private final InputStream rest;
  private boolean cutOff;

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

  /** Fills a range, and returns where the bytes end, which is short of it only at the end. */
  public int fill(byte[] into, int from, int to) throws IOException {
    int at = from + Math.min(to - from, ahead.remaining());
    ahead.get(into, from, at - from);
    try {
      for (int count; at < to && !cutOff && (count = rest.read(into, at, to - at)) >= 0; ) {
        at += count;
      }
    } catch (EOFException e) {
      cutOff = true;
    } catch (ZipException e) {
      throw damaged(file, e);
    }
    return at;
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
