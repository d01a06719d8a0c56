package dev.rainflow.analysis.internal.time;

import dev.rainflow.io.internal.spi.TemporaryFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The time of every position so far, since a cycle may close long after it began. */
public final class TimeTrack implements LongToDoubleFunction, AutoCloseable {
  /** The times that the tracks of one pass keep in memory between them. */
  private static final int SHARED = 1 << 22;

  private static final int FIRST_CAPACITY = 1 << 10;

  /** From position {@code first}, times rise by a fixed step. */
  private record Even(long first, double time, double step) {}

  /** So many of the newest times stay in memory; older ones go to a file, half of these at once. */
  private final int mostRecent;

  private final List<Even> evenRuns = new ArrayList<>();
  private double[] recent = {};
  private long size;
  private long spilled;
  private @Nullable FileChannel file;

  /** Takes the number of tracks that are kept at the same time. */
  public TimeTrack(int tracks) {
    mostRecent = Integer.highestOneBit(Math.clamp(SHARED / Math.max(1, tracks), 1 << 13, 1 << 18));
  }

  /** An even run costs no space, as long as there has been no other kind. */
  public void add(IntToDoubleFunction times, int from, int to, double evenStep) {
    if (evenStep > 0 && recent.length == 0) {
      if (evenRuns.isEmpty() || !continues(times.applyAsDouble(from), evenStep)) {
        evenRuns.add(new Even(size, times.applyAsDouble(from), evenStep));
      }
      size += to - from;
      spilled = size;
      return;
    }
    if (recent.length == 0) {
      recent = new double[FIRST_CAPACITY];
      evenRuns.add(new Even(size, Double.NaN, 0));
    }
    for (int row = from; row < to; row++) {
      if (size - spilled == mostRecent) {
        spill();
      } else if (size - spilled == recent.length) {
        recent = Arrays.copyOf(recent, 2 * recent.length);
      }
      recent[(int) (size++ - spilled)] = times.applyAsDouble(row);
    }
  }

  @Override
  public double applyAsDouble(long position) {
    Objects.checkIndex(position, size);
    if (position >= spilled) {
      return recent[(int) (position - spilled)];
    }
    int index = evenRuns.size() - 1;
    while (evenRuns.get(index).first() > position) {
      index--;
    }
    Even run = evenRuns.get(index);
    if (run.step() > 0 || file == null) {
      return run.time() + (double) (position - run.first()) * run.step();
    }
    try {
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES);
      file.read(bytes, (position - run.first()) * Double.BYTES);
      return bytes.flip().getDouble();
    } catch (IOException e) {
      throw cannotKeep(e);
    }
  }

  /** Returns the times of positions that divide each step into so many. */
  public LongToDoubleFunction subdivided(int parts) {
    if (parts == 1) {
      return this;
    }
    return position -> {
      long row = Math.floorDiv(position, parts);
      long part = position - row * parts;
      double time = applyAsDouble(row);
      return part == 0 ? time : time + (applyAsDouble(row + 1) - time) * (double) part / parts;
    };
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw cannotKeep(e);
    }
  }

  private boolean continues(double time, double step) {
    Even run = evenRuns.getLast();
    double expected = run.time() + (double) (size - run.first()) * step;
    return run.step() == step && Math.abs(time - expected) < step * 1e-3;
  }

  private void spill() {
    int half = mostRecent / 2;
    ByteBuffer bytes = ByteBuffer.allocate(half * Double.BYTES);
    bytes.asDoubleBuffer().put(recent, 0, half);
    try {
      if (file == null) {
        file = TemporaryFile.openScratch();
      }
      while (bytes.hasRemaining()) {
        file.write(bytes);
      }
    } catch (IOException e) {
      throw cannotKeep(e);
    }
    System.arraycopy(recent, half, recent, 0, half);
    spilled += half;
  }

  private static IllegalStateException cannotKeep(IOException cause) {
    return new IllegalStateException(
        "the times cannot be kept in the temporary folder: " + cause.getMessage(), cause);
  }
}
