package dev.rainflow.internal.cycles;

import dev.rainflow.CycleBatch;
import java.util.Objects;

/** Cycles in one array, in the layout of rfc_cycle, seen through a weight, a factor and a shift. */
public final class CycleRun implements CycleBatch {
  public static final int WORDS = 5;
  private static final int FROM = 0;
  private static final int TO = 1;
  private static final int COUNT = 2;
  private static final int START = 3;
  private static final int END = 4;

  private final long[] words;
  private final int size;
  private final double weight;
  private final double factor;
  private final long shift;

  /** The array may be appended to later, beyond these cycles. */
  CycleRun(long[] words, int size) {
    this(words, size, 1, 1, 0);
  }

  private CycleRun(long[] words, int size, double weight, double factor, long shift) {
    this.words = words;
    this.size = size;
    this.weight = weight;
    this.factor = factor;
    this.shift = shift;
  }

  static void write(long[] words, int index, double from, double to, double count) {
    words[index * WORDS + FROM] = Double.doubleToRawLongBits(from);
    words[index * WORDS + TO] = Double.doubleToRawLongBits(to);
    words[index * WORDS + COUNT] = Double.doubleToRawLongBits(count);
  }

  static void writePositions(long[] words, int index, long start, long end) {
    words[index * WORDS + START] = start;
    words[index * WORDS + END] = end;
  }

  CycleRun transformed(double moreWeight, double moreFactor, long moreShift) {
    return new CycleRun(words, size, weight * moreWeight, factor * moreFactor, shift + moreShift);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double from(int index) {
    return Double.longBitsToDouble(word(index, FROM)) * factor + 0.0;
  }

  @Override
  public double to(int index) {
    return Double.longBitsToDouble(word(index, TO)) * factor + 0.0;
  }

  /** Scaling the ends first would round away a small range on a large mean. */
  @Override
  public double range(int index) {
    double from = Double.longBitsToDouble(word(index, FROM));
    return Math.abs((from - Double.longBitsToDouble(word(index, TO))) * factor);
  }

  @Override
  public double count(int index) {
    return Double.longBitsToDouble(word(index, COUNT)) * weight;
  }

  @Override
  public long start(int index) {
    return moved(word(index, START));
  }

  @Override
  public long end(int index) {
    return moved(word(index, END));
  }

  private long moved(long position) {
    return position < 0 ? position : position + shift;
  }

  private long word(int index, int field) {
    return words[Objects.checkIndex(index, size) * WORDS + field];
  }
}
