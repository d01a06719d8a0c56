package dev.rainflow.io.internal.numpy;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.RowBytes;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Source;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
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
  private @Nullable Path copy;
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

  /** Columns that follow each other could else be read together only by inflating for each. */
  @Override
  public synchronized BinaryFile file() throws IOException {
    if (unpacked == null) {
      if (copy == null) {
        copy = Files.createTempFile("rainflow-", NpzArchive.SUFFIX);
      }
      byte[] buffer = new byte[COPY_BYTES];
      try (RowBytes bytes = rows(new RowExtent(0, 1, size()));
          OutputStream out = Files.newOutputStream(copy)) {
        for (int count = bytes.next(buffer, COPY_BYTES);
            count > 0;
            count = bytes.next(buffer, COPY_BYTES)) {
          out.write(buffer, 0, count);
        }
      }
      unpacked = BinaryFile.open(copy, source.name());
    }
    return unpacked;
  }

  @Override
  public RecordingException error(String problem) {
    return source.error("member " + entry.getName() + ": " + problem);
  }

  @Override
  public synchronized void close() throws IOException {
    if (unpacked != null) {
      unpacked.close();
    }
    if (copy != null) {
      Files.deleteIfExists(copy);
    }
  }

  private RecordingException corrupt(IOException cause) {
    return error("its packed data are corrupt (" + cause.getMessage() + ")");
  }

  private final class Rows implements RowBytes {
    private final RowExtent extent;
    private final CheckedInputStream stream;
    private long done;

    Rows(RowExtent extent, InputStream stream) {
      this.extent = extent;
      this.stream = new CheckedInputStream(stream, new CRC32());
    }

    @Override
    public int next(byte[] into, int rows) throws IOException {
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
