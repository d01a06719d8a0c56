package dev.rainflow.io.internal.openfast;

import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.spi.Limits;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The counts that open a .outb file, and the places that follow from them.
 *
 * @param width the bytes of a name or unit
 * @param channels without time
 */
record OutbCounts(int id, int width, int channels, int rows) {
  /** Holds the counts of any id. */
  static final int BYTES = 12;

  private static final int WITH_TIMES = 1;
  private static final int UNPACKED = 3;
  private static final int WITH_WIDTH = 4;
  private static final int USUAL_WIDTH = 10;

  static OutbCounts of(ByteBuffer start) {
    int id = start.getShort(0);
    return id == WITH_WIDTH
        ? new OutbCounts(id, start.getShort(2), start.getInt(4), start.getInt(8))
        : new OutbCounts(id, USUAL_WIDTH, start.getInt(2), start.getInt(6));
  }

  /** Returns why these cannot be the counts of a file. The places hold only if there is nothing. */
  @Nullable String problem() {
    if (id < WITH_TIMES || id > WITH_WIDTH) {
      return "its file id is not 1, 2, 3 or 4";
    }
    if (channels < 1 || channels >= Limits.CHANNELS) {
      return "its number of channels is not between 1 and the limit of " + Limits.CHANNELS;
    }
    return width < 1 || rows < 0 ? "its name width or number of steps is out of range" : null;
  }

  boolean hasTimes() {
    return id == WITH_TIMES;
  }

  boolean isPacked() {
    return id != UNPACKED;
  }

  int rowBytes() {
    return channels * (isPacked() ? Short.BYTES : Double.BYTES);
  }

  int clockAt() {
    return id == WITH_WIDTH ? BYTES : BYTES - Short.BYTES;
  }

  int scalesAt() {
    return clockAt() + 2 * Double.BYTES;
  }

  int descriptionAt() {
    return scalesAt() + (isPacked() ? 2 * channels * Float.BYTES : 0);
  }

  long namesAt(int description) {
    return (long) descriptionAt() + Integer.BYTES + description;
  }

  long namesAndUnitsBytes() {
    return 2L * (channels + 1) * width;
  }

  long timesAt(int description) {
    return namesAt(description) + namesAndUnitsBytes();
  }

  RowExtent data(int description) {
    long times = hasTimes() ? (long) rows * Integer.BYTES : 0;
    return new RowExtent(timesAt(description) + times, rowBytes(), rows);
  }
}
