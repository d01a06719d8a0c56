package dev.rainflow.io.internal.binary;

import dev.rainflow.SampleLayout;
import dev.rainflow.SampleType;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Hands over one column of little-endian samples that lie side by side, without widening them. */
public final class StoredSamplesReader implements RowReader {
  private final BinaryFile file;
  private final SampleType type;
  private final RowExtent extent;
  private final Arena arena = Arena.ofConfined();
  private MemorySegment buffer = MemorySegment.NULL;
  private long done;

  public StoredSamplesReader(BinaryFile file, SampleType type, RowExtent extent) {
    this.file = file;
    this.type = type;
    this.extent = extent;
  }

  @Override
  public int read(SampleColumn[] into, int rows) throws IOException {
    int count = (int) Math.min(rows, extent.rows() - done);
    if (count > 0) {
      long bytes = (long) count * type.byteSize();
      buffer = buffer.byteSize() < bytes ? arena.allocate(bytes, 64) : buffer;
      MemorySegment samples = buffer.asSlice(0, bytes);
      file.fill(samples.asByteBuffer(), extent.start() + done * type.byteSize(), "the samples");
      into[0].store(samples, SampleLayout.of(type));
      done += count;
    }
    return count;
  }

  @Override
  public int read(double[][] into) throws IOException {
    SampleColumn column = new SampleColumn();
    int count = read(new SampleColumn[] {column}, into[0].length);
    System.arraycopy(column.doubles(0, count), 0, into[0], 0, count);
    return count;
  }

  @Override
  public void close() {
    arena.close();
  }
}
