package dev.rainflow.internal.ffi;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import dev.rainflow.internal.stubs.rfc_point;
import dev.rainflow.internal.stubs.rfc_points;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** An rfc_points with its array. */
public final class PointBuffer {
  private static final int BATCH = 512;
  private static final long BYTES = rfc_point.sizeof();
  private static final long VALUE = rfc_point.value$offset();
  private static final long POSITION = rfc_point.position$offset();

  public final MemorySegment struct;
  private final Arena arena;
  private MemorySegment data;

  public PointBuffer(Arena arena, long capacity) {
    this(arena, rfc_points.allocate(arena), capacity);
  }

  /** For an rfc_points inside another struct. */
  public PointBuffer(Arena arena, MemorySegment struct, long capacity) {
    this.arena = arena;
    this.struct = struct;
    data = attach(capacity);
  }

  public int size() {
    return (int) rfc_points.size(struct);
  }

  public void size(int size) {
    rfc_points.size(struct, size);
  }

  public MemorySegment data() {
    return data;
  }

  public double value(int index) {
    return value(data, index);
  }

  public static double value(MemorySegment points, long index) {
    return points.get(JAVA_DOUBLE_UNALIGNED, index * BYTES + VALUE);
  }

  public long position(int index) {
    return position(data, index);
  }

  public static long position(MemorySegment points, long index) {
    return points.get(JAVA_LONG_UNALIGNED, index * BYTES + POSITION);
  }

  public void set(int index, double value, long position) {
    data.set(JAVA_DOUBLE_UNALIGNED, index * BYTES + VALUE, value);
    data.set(JAVA_LONG_UNALIGNED, index * BYTES + POSITION, position);
  }

  /** Points without positions are numbered, since their order breaks ties. */
  public void append(Residue points) {
    int size = size();
    long[] positions = points.positions();
    StructImage image = new StructImage(Math.min(points.size(), BATCH) * BYTES);
    for (int first = 0; first < points.size(); first += BATCH) {
      int count = Math.min(BATCH, points.size() - first);
      for (int i = 0, at = first; i < count; i++, at++) {
        image.setDouble(i * BYTES + VALUE, points.values()[at]);
        image.setLong(i * BYTES + POSITION, positions != null ? positions[at] : (long) size + at);
      }
      image.store(data, ((long) size + first) * BYTES, count * BYTES);
    }
    size(size + points.size());
  }

  public Residue toPoints(boolean withPositions) {
    double[] values = new double[size()];
    long[] positions = withPositions ? new long[values.length] : null;
    StructImage image = new StructImage(Math.min(values.length, BATCH) * BYTES);
    for (int first = 0; first < values.length; first += BATCH) {
      int count = Math.min(BATCH, values.length - first);
      image.load(data, first * BYTES, count * BYTES);
      for (int i = 0; i < count; i++) {
        values[first + i] = image.getDouble(i * BYTES + VALUE);
        if (positions != null) {
          positions[first + i] = image.getLong(i * BYTES + POSITION);
        }
      }
    }
    return new Residue(values, positions);
  }

  public void grow() {
    MemorySegment old = data;
    data = attach(2 * rfc_points.capacity(struct));
    data.copyFrom(old);
  }

  private MemorySegment attach(long capacity) {
    MemorySegment array = arena.allocate(capacity * BYTES, Long.BYTES);
    rfc_points.data(struct, array);
    rfc_points.capacity(struct, capacity);
    return array;
  }
}
