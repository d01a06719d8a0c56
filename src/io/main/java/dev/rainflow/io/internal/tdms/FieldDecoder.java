package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.ColumnBuffer;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.spi.NumberType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decodes one field of one channel, from the runs of values that a walk has found for it. */
final class FieldDecoder implements Comparable<FieldDecoder> {
  /** Values that lie together and take more bytes than this are read without their neighbours. */
  private static final int LONG_RUN = 4096;

  final TdmsObject node;
  final int slot;

  /** Its place in the reader's buffer. */
  final int column;

  private final ArrayDeque<Run> runs = new ArrayDeque<>();
  private @Nullable ColumnBuffer buffer;
  private SampleColumn into = new SampleColumn();

  /** The first run of the block, for as long as all its values are kept as they are stored. */
  private @Nullable Run storedLike;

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

  FieldDecoder(TdmsObject node, int slot, int column) {
    this.node = node;
    this.slot = slot;
    this.column = column;
  }

  /** Returns the size of the first values. */
  int width() {
    List<RawDataIndex.Field> fields = node.index.fields();
    return slot < fields.size() ? fields.get(slot).type().bytes : 1;
  }

  void begin(ColumnBuffer room, SampleColumn values, int count) {
    buffer = room;
    into = values;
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

  /** Reads a long run straight to its place, or else moves the window to the next value. */
  void seek(ReadWindow window) throws IOException {
    Run run = runs.getFirst();
    int size = run.field.type().bytes;
    boolean alone = run.stride == size && run.count * size > LONG_RUN;
    int count = (int) Math.min(run.count - run.done, wanted - filled);
    if (alone && staysStored(run)) {
      window.file.fill(buffer().room(column, filled, count), run.position(), "a segment");
      advance(run, count);
    } else {
      window.load(run.position(), size, alone ? (long) count * size : ReadWindow.BYTES);
    }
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
      if (staysStored(run)) {
        buffer().gather(window.buffer, new int[] {at}, run.stride, column, filled, count);
      } else {
        decode(run, window.buffer.order(run.order), at, count);
      }
      advance(run, count);
    }
  }

  private void advance(Run run, int count) {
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

  /** Returns whether a run's values are plain numbers, stored like all others of the block. */
  private boolean staysStored(Run run) {
    NumberType number = run.field.bit() < 0 ? run.field.type().number : null;
    if (filled == 0) {
      storedLike = null;
      if (number != null && number.bytes() == width()) {
        storedLike = run;
        new Coding.Plain(number, run.order).decode(buffer().column(column), wanted, into);
      }
    } else if (storedLike != null
        && (number != storedLike.field.type().number || !run.order.equals(storedLike.order))) {
      storedLike = null;
      into.editable(filled);
    }
    return storedLike != null;
  }

  private ColumnBuffer buffer() {
    return Objects.requireNonNull(buffer);
  }

  /** Orders decoders that have a backlog by the place of their next value. */
  @Override
  public int compareTo(FieldDecoder other) {
    return Long.compare(runs.getFirst().position(), other.runs.getFirst().position());
  }

  private void decode(Run run, ByteBuffer from, int at, int count) {
    NumberType number = run.field.type().number;
    double[] values = into.writable(wanted);
    if (number == null) {
      for (int i = 0; i < count; i++) {
        values[filled + i] = node.firstStamp.until(from, at + i * run.stride);
      }
    } else if (run.field.bit() >= 0) {
      int lowByte = run.order == ByteOrder.BIG_ENDIAN ? at + number.bytes() - 1 : at;
      for (int i = 0; i < count; i++) {
        values[filled + i] = (from.get(lowByte + i * run.stride) >> run.field.bit()) & 1;
      }
    } else {
      number.decode(from, at, run.stride, values, filled, count);
    }
  }
}
