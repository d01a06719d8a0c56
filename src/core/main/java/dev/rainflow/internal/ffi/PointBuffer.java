package dev.rainflow.internal.ffi;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import dev.rainflow.internal.stubs.rfc_point;
import dev.rainflow.internal.stubs.rfc_points;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** An rfc_points with its array. */
public final class PointBuffer {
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
    for (int i = 0; i < points.size(); i++, size++) {
      set(size, points.values()[i], positions != null ? positions[i] : size);
    }
    size(size);
  }

  public Residue toPoints(boolean withPositions) {
    double[] values = new double[size()];
    long[] positions = withPositions ? new long[values.length] : null;
    for (int i = 0; i < values.length; i++) {
      values[i] = value(i);
      if (positions != null) {
        positions[i] = position(i);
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
