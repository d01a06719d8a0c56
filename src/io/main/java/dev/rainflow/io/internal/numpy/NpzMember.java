package dev.rainflow.io.internal.numpy;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.RowBytes;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.spi.TemporaryFile;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** An array in an archive. Whatever reads to its end checks its checksum. */
final class NpzMember implements ArrayBytes, Closeable {
  private static final int COPY_BYTES = 1 << 16;

  private final Source source;
  private final ZipFile zip;
  private final ZipEntry entry;
  private @Nullable TemporaryFile copy;
  private @Nullable BinaryFile unpacked;

  NpzMember(Source source, ZipFile zip, ZipEntry entry) {
    this.source = source;
    this.zip = zip;
    this.entry = entry;
  }

  @Override
  public long size() {
    return entry.getSize();
  }

  @Override
  public String ofFile() {
    return " of " + entry.getName();
  }

  @Override
  public RowBytes rows(RowExtent extent) throws IOException {
    try {
      return new Rows(extent, zip.getInputStream(entry));
    } catch (ZipException e) {
      throw corrupt(e);
    }
  }

  /** Unpacks the member once, since reading its columns side by side would inflate it for each. */
  @Override
  public synchronized BinaryFile file() throws IOException {
    if (unpacked == null) {
      copy = TemporaryFile.of(this::unpack);
      unpacked = BinaryFile.open(copy.path(), source.name());
    }
    return unpacked;
  }

  @Override
  public RecordingException error(Object... problem) {
    return source.error("member " + entry.getName() + ": ", Message.of(problem));
  }

  @Override
  public synchronized void close() throws IOException {
    try (TemporaryFile _ = copy;
        BinaryFile _ = unpacked) {
      unpacked = null;
    }
  }

  private void unpack(OutputStream out) throws IOException {
    byte[] buffer = new byte[COPY_BYTES];
    try (RowBytes bytes = rows(new RowExtent(0, 1, size()))) {
      for (int count; (count = bytes.next(ByteBuffer.wrap(buffer), COPY_BYTES)) > 0; ) {
        out.write(buffer, 0, count);
      }
    }
  }

  private RecordingException corrupt(IOException cause) {
    return error("its packed data are corrupt (" + cause.getMessage() + ")");
  }

  private final class Rows extends RowBytes.Streamed {
    private final RowExtent extent;
    private final CheckedInputStream stream;
    private long done;

    Rows(RowExtent extent, InputStream stream) {
      this.extent = extent;
      this.stream = new CheckedInputStream(stream, new CRC32());
    }

    @Override
    protected int next(byte[] into, int rows) throws IOException {
      int count = (int) Math.min(rows, extent.rows() - done);
      if (count == 0) {
        return 0;
      }
      int length = (int) (count * extent.rowBytes());
      try {
        stream.skipNBytes(done == 0 ? extent.start() : 0);
        if (stream.readNBytes(into, 0, length) < length) {
          throw error("it ends before the " + size() + " bytes that the archive promises");
        }
      } catch (ZipException | EOFException e) {
        throw corrupt(e);
      }
      done += count;
      boolean whole = done == extent.rows() && extent.end() == size();
      if (whole && stream.getChecksum().getValue() != entry.getCrc()) {
        throw error("its checksum does not match, so it is corrupt");
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      stream.close();
    }
  }
}
