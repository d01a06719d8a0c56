package dev.rainflow.io.internal.hdf5;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.grid.StoredArray;
import dev.rainflow.io.internal.grid.StoredArray.Axis;
import dev.rainflow.io.internal.grid.StoredArray.Lanes;
import dev.rainflow.io.internal.spi.Limits;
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
  public Lanes lanes(Axis along, int[] indexes) throws RecordingException {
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
    return (start, count, into, first) -> {
      for (Strip strip : strips) {
        strip.read(start, count, into, first);
      }
    };
  }

  private int index(Axis axis) {
    return axes[axis == Axis.OUTER ? 0 : 1];
  }

  /** Lanes that pass through the same chunks. */
  private final class Strip implements Lanes {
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

    @Override
    public void read(long start, int count, double[][] into, int first) throws IOException {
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
          int offset = within * stride + (lanes[k] - corner[across]) * laneStride;
          coding.decode(chunk, offset, stride, into[first + lanesBefore + k], done, some);
        }
        done += some;
      }
    }
  }
}
