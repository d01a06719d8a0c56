package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.spi.Unreadable;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Where each channel's values lie in the piece of raw data that a segment repeats. */
final class ChunkLayout {
  /**
   * The values of one field of one channel.
   *
   * @param slot the field's place in the index
   * @param start where, in the chunk, the first row begins that holds the field
   * @param stride the bytes in such a row
   * @param offset the field's place in the row
   */
  record Lane(
      TdmsObject node,
      RawDataIndex index,
      int slot,
      long start,
      int stride,
      int offset,
      ByteOrder order) {
    RawDataIndex.Field field() {
      return index.fields().get(slot);
    }
  }

  /** Receives the values of a segment, without reading them. */
  interface Sink {
    /** Takes {@code repeats} rows of {@code count} values, which begin {@code period} apart. */
    void take(Lane lane, long position, long count, long repeats, long period) throws IOException;
  }

  private final List<Lane> lanes = new ArrayList<>();
  private long bytes;

  /** Whether a shorter last chunk can only be cut one way between the channels. */
  private boolean rowByRow;

  private boolean shrinkable = true;

  ChunkLayout(
      List<TdmsObject> nodes, List<RawDataIndex> indexes, boolean interleaved, ByteOrder order)
      throws Unreadable {
    if (nodes.isEmpty()) {
      return;
    }
    for (RawDataIndex index : indexes) {
      if (!index.widths().equals(indexes.getFirst().widths())) {
        throw new Unreadable("the channels disagree about the segment's DAQmx buffers");
      }
    }
    try {
      if (indexes.getFirst().isDaqmx()) {
        layDaqmx(nodes, indexes, order);
      } else {
        layPlain(nodes, indexes, interleaved && nodes.size() > 1, order);
      }
    } catch (ArithmeticException overflow) {
      throw new Unreadable("the channels' sizes add up to more than any file holds");
    }
  }

  long bytes() {
    return bytes;
  }

  /** Returns whether a last chunk of this size holds the same share of every channel. */
  boolean shrinksTo(long size) {
    return shrinkable && size % (bytes / shares()) == 0;
  }

  boolean isRowByRow() {
    return rowByRow;
  }

  void emitWhole(long position, long repeats, Sink sink) throws IOException {
    for (Lane lane : lanes) {
      sink.take(lane, position + lane.start + lane.offset, lane.index.values(), repeats, bytes);
    }
  }

  /** Emits a last chunk that its writer made smaller. */
  void emitShrunk(long position, long size, Sink sink) throws IOException {
    long shares = shares();
    long kept = size / (bytes / shares);
    for (Lane lane : lanes) {
      long first = position + lane.start / shares * kept + lane.offset;
      sink.take(lane, first, lane.index.values() / shares * kept, 1, size);
    }
  }

  /** Emits the complete values of a last chunk whose end is lost. */
  void emitCut(long position, long size, Sink sink) throws IOException {
    for (Lane lane : lanes) {
      long count = lane.stride == 0 ? 0 : (size - lane.start) / lane.stride;
      if (count > 0) {
        long first = position + lane.start + lane.offset;
        sink.take(lane, first, Math.min(count, lane.index.values()), 1, size);
      }
    }
  }

  /** Returns the greatest number that divides every channel's count. */
  private long shares() {
    long divisor = lanes.getFirst().index.values();
    for (Lane lane : lanes) {
      for (long other = lane.index.values(); other != 0; ) {
        long rest = divisor % other;
        divisor = other;
        other = rest;
      }
    }
    return divisor;
  }

  private void layPlain(
      List<TdmsObject> nodes, List<RawDataIndex> indexes, boolean interleaved, ByteOrder order)
      throws Unreadable {
    int rowBytes = 0;
    for (RawDataIndex index : indexes) {
      int size = index.fields().getFirst().type().bytes;
      if (interleaved && (size == 0 || index.values() != indexes.getFirst().values())) {
        throw new Unreadable("interleaved channels hold text, or differ in length");
      }
      shrinkable &= size > 0;
      rowBytes += size;
    }
    int offset = 0;
    for (int i = 0; i < nodes.size(); i++) {
      RawDataIndex index = indexes.get(i);
      int size = index.fields().getFirst().type().bytes;
      lanes.add(
          interleaved
              ? new Lane(nodes.get(i), index, 0, 0, rowBytes, offset, order)
              : new Lane(nodes.get(i), index, 0, bytes, size, 0, order));
      offset += size;
      bytes = Math.addExact(bytes, index.bytes());
    }
    rowByRow = interleaved || nodes.size() == 1;
  }

  private void layDaqmx(List<TdmsObject> nodes, List<RawDataIndex> indexes, ByteOrder order)
      throws Unreadable {
    List<Integer> widths = indexes.getFirst().widths();
    long[] rows = new long[widths.size()];
    for (RawDataIndex index : indexes) {
      for (RawDataIndex.Field field : index.fields()) {
        if (rows[field.buffer()] != 0 && rows[field.buffer()] != index.values()) {
          throw new Unreadable("the channels of one DAQmx buffer differ in length");
        }
        rows[field.buffer()] = index.values();
      }
    }
    long[] starts = new long[rows.length];
    int used = 0;
    for (int buffer = 0; buffer < rows.length; buffer++) {
      starts[buffer] = bytes;
      bytes = Math.addExact(bytes, Math.multiplyExact(rows[buffer], (long) widths.get(buffer)));
      used += rows[buffer] > 0 ? 1 : 0;
    }
    for (int i = 0; i < nodes.size(); i++) {
      RawDataIndex index = indexes.get(i);
      for (int slot = 0; slot < index.fields().size(); slot++) {
        RawDataIndex.Field field = index.fields().get(slot);
        int width = widths.get(field.buffer());
        long start = starts[field.buffer()];
        lanes.add(new Lane(nodes.get(i), index, slot, start, width, field.offset(), order));
      }
    }
    rowByRow = used == 1;
    shrinkable = rowByRow;
  }
}
