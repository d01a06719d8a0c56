package dev.rainflow.io.internal.binary;

import dev.rainflow.SampleLayout;
import dev.rainflow.SampleType;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.spi.NumberType;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** How the stored values of one column become physical ones. */
public interface Coding {
  /** Returns the size of one stored value. */
  int bytes();

  /** Makes a column of so many values that lie side by side. It may go on using their bytes. */
  void decode(MemorySegment values, int count, SampleColumn into);

  /** Returns what a missing value means in this coding, if it has a mark for that. */
  default @Nullable String whyMissing() {
    return null;
  }

  /** Numbers as they are stored. */
  record Plain(NumberType type, ByteOrder order) implements Coding {
    public static Plain littleEndian(NumberType type) {
      return new Plain(type, ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public int bytes() {
      return type.bytes();
    }

    @Override
    public void decode(MemorySegment values, int count, SampleColumn into) {
      SampleType stored = type.sampleType();
      if (stored != null) {
        into.store(values, SampleLayout.of(stored).withOrder(order));
      } else {
        type.decode(values.asByteBuffer().order(order), 0, bytes(), into.writable(count), 0, count);
      }
    }
  }

  /** Stored numbers that are changed after they have been widened. */
  interface Converted extends Coding {
    Coding stored();

    void convert(double[] values, int from, int to);

    @Override
    default int bytes() {
      return stored().bytes();
    }

    @Override
    default void decode(MemorySegment values, int count, SampleColumn into) {
      stored().decode(values, count, into);
      convert(into.editable(count), 0, count);
    }
  }

  /** Value = stored * factor + shift. */
  record Scaled(Coding stored, double factor, double shift) implements Coding {
    @Override
    public int bytes() {
      return stored.bytes();
    }

    @Override
    public void decode(MemorySegment values, int count, SampleColumn into) {
      stored.decode(values, count, into);
      into.scale(count, factor, shift);
    }
  }
}
