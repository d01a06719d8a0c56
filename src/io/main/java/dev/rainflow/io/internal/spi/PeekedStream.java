package dev.rainflow.io.internal.spi;

import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.channels.ReadableByteChannel;
import org.jspecify.annotations.Nullable;

/** A stream whose first bytes are looked at and put back. */
public final class PeekedStream extends PushbackInputStream {
  PeekedStream(InputStream stream, int size) {
    super(stream, size);
  }

  /** Returns the rest as a channel, if the stream is one and nothing is put back. */
  public @Nullable ReadableByteChannel channel() {
    return in instanceof ReadableByteChannel channel && pos == buf.length ? channel : null;
  }
}
