package dev.rainflow.analysis.internal.step;

import dev.rainflow.internal.filter.ZeroPhase;
import dev.rainflow.io.internal.spi.TemporaryFile;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Doubles in memory while they are few, and then in the temporary folder. */
public final class SpooledDoubles implements ZeroPhase.Store {
  private static final int MOST_IN_MEMORY = 1 << 13;

  private double[] memory = {};
  private ByteBuffer bytes = ByteBuffer.allocate(0);
  private @Nullable FileChannel file;
  private long size;

  @Override
  public long size() {
    return size;
  }

  public void append(double[] values, int offset, int count) {
    if (file == null && size + count > MOST_IN_MEMORY) {
      moveToFile();
    } else if (file == null && size + count > memory.length) {
      memory = Arrays.copyOf(memory, (int) Math.min(MOST_IN_MEMORY, 2 * (size + count)));
    }
    copy(size, values, offset, count, true);
    size += count;
  }

  @Override
  public void read(long index, double[] into, int count) {
    copy(index, into, 0, count, false);
  }

  @Override
  public void write(long index, double[] values, int count) {
    copy(index, values, 0, count, true);
  }

  /** Forgets all, and deletes the file. */
  public void clear() {
    size = 0;
    try (FileChannel _ = file) {
      file = null;
    } catch (IOException e) {
      throw cannotKeep(e);
    }
  }

  private void moveToFile() {
    try {
      file = TemporaryFile.openScratch();
    } catch (IOException e) {
      throw cannotKeep(e);
    }
    bytes = ByteBuffer.allocate(MOST_IN_MEMORY * Double.BYTES).order(ByteOrder.nativeOrder());
    write(0, memory, (int) size);
  }

  private void copy(long index, double[] values, int offset, int count, boolean writes) {
    FileChannel spool = file;
    if (spool == null) {
      if (writes) {
        System.arraycopy(values, offset, memory, (int) index, count);
      } else {
        System.arraycopy(memory, (int) index, values, offset, count);
      }
      return;
    }
    try {
      spool.position(index * Double.BYTES);
      for (int done = 0; done < count; done += MOST_IN_MEMORY) {
        int part = Math.min(MOST_IN_MEMORY, count - done);
        bytes.clear().limit(part * Double.BYTES);
        if (writes) {
          bytes.asDoubleBuffer().put(values, offset + done, part);
        }
        while (bytes.hasRemaining()) {
          if ((writes ? spool.write(bytes) : spool.read(bytes)) < 0) {
            throw new EOFException("the file has shrunk");
          }
        }
        if (!writes) {
          bytes.flip().asDoubleBuffer().get(values, offset + done, part);
        }
      }
    } catch (IOException e) {
      throw cannotKeep(e);
    }
  }

  private static IllegalStateException cannotKeep(IOException cause) {
    return new IllegalStateException(
        "the samples cannot be kept in the temporary folder, 8 bytes each: " + cause.getMessage(),
        cause);
  }
}
