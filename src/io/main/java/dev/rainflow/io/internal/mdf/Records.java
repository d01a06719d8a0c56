package dev.rainflow.io.internal.mdf;

import java.io.IOException;
import java.nio.ByteBuffer;

/** The records of one group, a batch at a time. A batch stays valid until the next is read. */
abstract class Records {
  final int stride;
  ByteBuffer buffer;

  /** Where the batch's first record begins. */
  int start;

  private Records(ByteBuffer buffer, int stride) {
    this.buffer = buffer;
    this.stride = stride;
  }

  /** Reads at most so many, and returns how many; 0 if the data end. */
  abstract int next(int most) throws IOException;

  /** Records of one kind without ids, which are decoded where they lie. */
  static final class Sorted extends Records {
    private final DataStream stream;

    Sorted(DataStream stream, int stride) {
      super(stream.buffer(), stride);
      this.stream = stream;
    }

    @Override
    int next(int most) throws IOException {
      if (!stream.has(stride)) {
        return 0;
      }
      buffer = stream.buffer();
      start = buffer.position();
      int count = Math.min(most, buffer.remaining() / stride);
      buffer.position(start + count * stride);
      return count;
    }
  }

  /** Records that are gathered from among those of other groups. */
  static final class Gathered extends Records {
    private static final int BATCH_BYTES = 1 << 18;

    private final MixedRecords mixed;
    private final int group;

    Gathered(MixedRecords mixed, int group, int stride, long rows) {
      super(ByteBuffer.allocate(Math.clamp(rows, 1, 1 + BATCH_BYTES / stride) * stride), stride);
      this.mixed = mixed;
      this.group = group;
    }

    @Override
    int next(int most) throws IOException {
      int wanted = Math.min(most, buffer.capacity() / stride);
      int count = 0;
      while (count < wanted
          && mixed.copyNext(group, buffer.array(), buffer.arrayOffset() + count * stride)) {
        count++;
      }
      return count;
    }
  }
}
