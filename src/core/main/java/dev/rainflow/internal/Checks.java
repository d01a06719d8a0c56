package dev.rainflow.internal;

import dev.rainflow.SampleType;
import java.lang.foreign.MemorySegment;

/** Checks of arguments, with messages that name them. */
public final class Checks {
  private Checks() {}

  public static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be positive and finite, not " + value);
    }
    return value;
  }

  public static double notNegative(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be finite and at least 0, not " + value);
    }
    return value;
  }

  public static double finiteDamage(double damage) {
    if (!Double.isFinite(damage)) {
      throw new ArithmeticException("the damage is too large for a double; check the unit");
    }
    return damage;
  }

  public static long between(String name, long value, long low, long high) {
    if (value < low || value > high) {
      String range = value < low ? "at least " + low : "at most " + high;
      throw new IllegalArgumentException(name + " must be " + range + ", not " + value);
    }
    return value;
  }

  public static void readable(String name, MemorySegment segment) {
    if (!segment.scope().isAlive()) {
      throw new IllegalStateException(name + "'s arena is closed");
    }
    if (!segment.isAccessibleBy(Thread.currentThread())) {
      throw new WrongThreadException(name + " is confined to another thread");
    }
  }

  /** Returns the number of rows in a segment that this thread may read. */
  public static long rowsOf(MemorySegment samples, SampleType type, int channels) {
    readable("the segment", samples);
    long rowBytes = (long) type.byteSize() * channels;
    if (samples.byteSize() % rowBytes != 0) {
      throw new IllegalArgumentException(
          ("a segment of " + samples.byteSize() + " bytes is not a whole number of ")
              + (channels == 1 ? "" : "rows of " + channels + " ")
              + (type + " samples (" + rowBytes + " bytes each)"));
    }
    return samples.byteSize() / rowBytes;
  }
}
