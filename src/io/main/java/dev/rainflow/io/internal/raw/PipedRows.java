package dev.rainflow.io.internal.raw;

import dev.rainflow.io.internal.binary.RowBytes;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;
import java.io.InputStream;

/** Raw rows from a pipe, whose size shows only at its end. */
final class PipedRows extends RowBytes.Streamed {
  private static final int SKIP_BYTES = 1 << 16;

  private final Source source;
  private final RawLayout layout;
  private final Remarks remarks;
  private final InputStream stream;
  private long position;
  private boolean ended;

  PipedRows(Source source, RawLayout layout, Remarks remarks) throws IOException {
    this.source = source;
    this.layout = layout;
    this.remarks = remarks;
    this.stream = source.stream();
  }

  @Override
  protected int next(byte[] into, int rows) throws IOException {
    if (position < layout.start()) {
      skipToStart();
    }
    return ended ? 0 : take(into, rows * layout.rowBytes()) / layout.rowBytes();
  }

  /** Reads the bytes away, since skip() may try to seek. */
  private void skipToStart() throws IOException {
    byte[] waste = new byte[SKIP_BYTES];
    while (!ended && position < layout.start()) {
      take(waste, (int) Math.min(waste.length, layout.start() - position));
    }
  }

  private int take(byte[] into, int length) throws IOException {
    int count = stream.readNBytes(into, 0, length);
    position += count;
    if (count < length) {
      ended = true;
      layout.rows(position, source, remarks);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
