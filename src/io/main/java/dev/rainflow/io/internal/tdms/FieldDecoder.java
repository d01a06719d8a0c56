package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.spi.NumberType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;

/** Decodes one field of one channel, from the runs of values that a walk has found for it. */
final class FieldDecoder implements Comparable<FieldDecoder> {
  /** Values that lie together and take more bytes than this are read without their neighbours. */
  private static final int LONG_RUN = 4096;

  final TdmsObject node;
  final int slot;
  private final ArrayDeque<Run> runs = new ArrayDeque<>();
  private double[] into = {};
  private int filled;
  private int wanted;

  private static final class Run {
    final RawDataIndex.Field field;
    final ByteOrder order;
    final long period;
    long start;
    long count;
    long repeats;
    int stride;
    long done;

    Run(ChunkLayout.Lane lane, long start, long count, long repeats, long period) {
      this.field = lane.field();
      this.order = lane.order();
      this.period = period;
      this.start = start;
      this.stride = count == 1 && period <= Integer.MAX_VALUE ? (int) period : lane.stride();
      boolean evenlySpaced = count * stride == period;
      this.count = evenlySpaced ? count * repeats : count;
      this.repeats = evenlySpaced ? 1 : repeats;
    }

    long position() {
      return start + done * stride;
    }
  }

  FieldDecoder(TdmsObject node, int slot) {
    this.node = node;
    this.slot = slot;
  }

  void begin(double[] buffer, int count) {
    into = buffer;
    filled = 0;
    wanted = count;
  }

  boolean wantsMore() {
    return filled < wanted;
  }

  int backlog() {
    return runs.size();
  }

  void add(ChunkLayout.Lane lane, long position, long count, long repeats, long period) {
    runs.addLast(new Run(lane, position, count, repeats, period));
  }

  /** Moves the window to the next value, unless it is there. */
  void seek(ReadWindow window) throws IOException {
    Run run = runs.getFirst();
    int size = run.field.type().bytes;
    boolean alone = run.stride == size && run.count * size > LONG_RUN;
    long needed = Math.min(run.count - run.done, wanted - filled) * size;
    window.load(run.position(), size, alone ? needed : ReadWindow.BYTES);
  }

  /** Takes as many values as are wanted and lie in the window. */
  void consume(ReadWindow window) {
    while (filled < wanted && !runs.isEmpty()) {
      Run run = runs.getFirst();
      int size = run.field.type().bytes;
      int at = window.find(run.position(), size);
      if (at < 0) {
        return;
      }
      int count = (int) Math.min(run.count - run.done, wanted - filled);
      if ((count - 1L) * run.stride > window.buffer.limit() - at - size) {
        count = (window.buffer.limit() - at - size) / run.stride + 1;
      }
      decode(run, window.buffer.order(run.order), at, count);
      filled += count;
      run.done += count;
      if (run.done == run.count) {
        run.done = 0;
        run.start += run.period;
        if (--run.repeats == 0) {
          runs.removeFirst();
        }
      }
    }
  }

  /** Orders decoders that have a backlog by the place of their next value. */
  @Override
  public int compareTo(FieldDecoder other) {
    return Long.compare(runs.getFirst().position(), other.runs.getFirst().position());
  }

  private void decode(Run run, ByteBuffer from, int at, int count) {
    NumberType number = run.field.type().number;
    if (number == null) {
      for (int i = 0; i < count; i++) {
        into[filled + i] = node.firstStamp.until(from, at + i * run.stride);
      }
    } else if (run.field.bit() >= 0) {
      int lowByte = run.order == ByteOrder.BIG_ENDIAN ? at + number.bytes() - 1 : at;
      for (int i = 0; i < count; i++) {
        into[filled + i] = (from.get(lowByte + i * run.stride) >> run.field.bit()) & 1;
      }
    } else {
      number.decode(from, at, run.stride, into, filled, count);
    }
  }
}
