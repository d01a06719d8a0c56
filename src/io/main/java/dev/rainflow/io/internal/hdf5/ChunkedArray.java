package dev.rainflow.io.internal.hdf5;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.ColumnBuffer;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.grid.StoredArray;
import dev.rainflow.io.internal.grid.StoredArray.Axis;
import dev.rainflow.io.internal.spi.ColumnReader;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A grid that is stored in chunks. A reader holds only those that its lanes are passing. */
final class ChunkedArray implements StoredArray {
  private final Chunks chunks;
  private final Coding.Plain coding;
  private final long[] dimensions;
  private final int[] axes;

  ChunkedArray(Chunks chunks, Coding.Plain coding, long[] dimensions, int[] axes)
      throws RecordingException {
    this.chunks = chunks;
    this.coding = coding;
    this.dimensions = dimensions;
    this.axes = axes;
    if (Math.max(length(Axis.OUTER), length(Axis.INNER)) > Integer.MAX_VALUE) {
      throw chunks.error(
          "it is longer than "
              + Integer.MAX_VALUE
              + " values, the limit for a chunked array; split it");
    }
  }

  @Override
  public long length(Axis axis) {
    return dimensions[index(axis)];
  }

  @Override
  public Coding.Plain coding() {
    return coding;
  }

  @Override
  public boolean readsSpans() {
    return false;
  }

  @Override
  public RowReader lanes(Axis along, int[] indexes, RowSpan span) throws RecordingException {
    int width = chunks.length(index(along.other()));
    List<Strip> strips = new ArrayList<>();
    for (int from = 0, to = 0; from < indexes.length; from = to) {
      while (to < indexes.length && indexes[to] / width == indexes[from] / width) {
        to++;
      }
      strips.add(new Strip(along, Arrays.copyOfRange(indexes, from, to), from));
    }
    long held = (long) strips.size() * chunks.bytes();
    if (held > Limits.BLOCK_BYTES) {
      throw chunks.error(
          "the chosen channels need "
              + held
              + " bytes of chunks at once, and the limit is "
              + Limits.BLOCK_BYTES
              + "; choose fewer");
    }
    return new ColumnReader() {
      private long next = span.first();
      private @Nullable ColumnBuffer buffer;

      @Override
      public int read(SampleColumn[] into, int rows) throws IOException {
        if (buffer == null) {
          int[] widths = new int[indexes.length];
          Arrays.fill(widths, coding.bytes());
          buffer = new ColumnBuffer(widths, rows);
        }
        int count = (int) Math.min(rows, span.end() - next);
        for (Strip strip : strips) {
          strip.read(next, count, buffer);
        }
        for (int k = 0; k < indexes.length; k++) {
          coding.decode(buffer.column(k), count, into[k]);
        }
        next += count;
        return count;
      }

      @Override
      public void close() {
        if (buffer != null) {
          buffer.close();
          buffer = null;
        }
      }
    };
  }

  private int index(Axis axis) {
    return axes[axis == Axis.OUTER ? 0 : 1];
  }

  /** Lanes that pass through the same chunks. */
  private final class Strip {
    private final int along;
    private final int across;
    private final int[] lanes;
    private final int lanesBefore;
    private final int[] corner = new int[dimensions.length];
    private @Nullable ByteBuffer chunk;

    Strip(Axis axis, int[] lanes, int lanesBefore) {
      this.along = index(axis);
      this.across = index(axis.other());
      this.lanes = lanes;
      this.lanesBefore = lanesBefore;
      corner[across] = lanes[0] - lanes[0] % chunks.length(across);
    }

    void read(long start, int count, ColumnBuffer into) throws IOException {
      int[] offsets = new int[lanes.length];
      int stride = chunks.stride(along);
      int laneStride = chunks.stride(across);
      for (int done = 0; done < count; ) {
        int position = (int) (start + done);
        int within = position % chunks.length(along);
        if (chunk == null || corner[along] != position - within) {
          corner[along] = position - within;
          chunk = null;
          chunk = chunks.read(corner);
        }
        int some = Math.min(count - done, chunks.length(along) - within);
        for (int k = 0; k < lanes.length; k++) {
          offsets[k] = within * stride + (lanes[k] - corner[across]) * laneStride;
        }
        into.gather(chunk, offsets, stride, lanesBefore, done, some);
        done += some;
      }
    }
  }
}
