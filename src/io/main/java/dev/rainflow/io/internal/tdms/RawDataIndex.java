package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.spi.Unreadable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * What one channel adds to each chunk of a segment.
 *
 * @param bytes the size of those values; 0 for DAQmx, whose channels share their buffers
 * @param fields one, unless DAQmx stores several numbers per sample
 * @param widths the bytes in a row of each DAQmx buffer; empty for other data
 * @param needsScale whether the numbers are a converter's counts, which mean nothing unscaled
 */
record RawDataIndex(
    long values, long bytes, List<Field> fields, List<Integer> widths, boolean needsScale) {
  static final RawDataIndex NONE = new RawDataIndex(0, 0, List.of(), List.of(), false);

  /** The id of the only field of data that are not from DAQmx. */
  static final int PLAIN = -1;

  private static final int DAQMX = 0x1269;
  private static final int DAQMX_DIGITAL = 0x126A;

  /** NI's description gives this code for digital lines, and its drivers write the other. */
  private static final int DAQMX_DIGITAL_AS_DESCRIBED = 0x1369;

  private static final int MAX_PARTS = 1024;

  /**
   * One stored number of a sample, which DAQmx calls a scaler.
   *
   * @param bit the bit that holds a digital line, or -1
   */
  record Field(int id, ValueType type, int buffer, int offset, int bit) {}

  boolean isDaqmx() {
    return !widths.isEmpty();
  }

  /** Reads what follows the first word of an index. */
  static RawDataIndex read(int header, ByteBuffer in) throws Unreadable {
    int typeCode = in.getInt();
    int dimensions = in.getInt();
    long values = size(in.getLong());
    if (dimensions != 1) {
      throw new Unreadable("a channel has " + dimensions + " dimensions, where TDMS allows 1");
    }
    if (header == DAQMX || header == DAQMX_DIGITAL || header == DAQMX_DIGITAL_AS_DESCRIBED) {
      return daqmx(in, values, header != DAQMX, typeCode == -1);
    }
    ValueType type = ValueType.of(typeCode);
    long bytes = type == ValueType.TEXT ? size(in.getLong()) : values * type.bytes;
    if ((bytes == 0) != (values == 0)) {
      throw new Unreadable("a channel has " + values + " values in " + bytes + " bytes");
    }
    return new RawDataIndex(
        values, bytes, List.of(new Field(PLAIN, type, 0, 0, -1)), List.of(), false);
  }

  private static RawDataIndex daqmx(ByteBuffer in, long values, boolean digital, boolean raw)
      throws Unreadable {
    List<Field> fields = new ArrayList<>();
    for (int left = count(in, "scalers"); left > 0; left--) {
      ValueType type = ValueType.ofDaqmx(in.getInt());
      int buffer = in.getInt();
      int offset = in.getInt();
      ObjectList.skip(in, digital ? 1 : 4);
      int id = in.getInt();
      for (Field other : fields) {
        if (other.id == id) {
          throw new Unreadable("a DAQmx channel has two scalers of id " + id);
        }
      }
      fields.add(
          digital
              ? new Field(id, type, buffer, offset >> 3, offset & 7)
              : new Field(id, type, buffer, offset, -1));
    }
    List<Integer> widths = new ArrayList<>();
    for (int left = count(in, "buffers"); left > 0; left--) {
      widths.add(in.getInt());
    }
    for (Field field : fields) {
      if (field.buffer < 0
          || field.buffer >= widths.size()
          || field.offset < 0
          || (long) field.offset + field.type.bytes > widths.get(field.buffer)) {
        throw new Unreadable("DAQmx scaler " + field.id + " lies outside its buffer");
      }
    }
    return new RawDataIndex(values, 0, fields, widths, raw && !digital);
  }

  private static int count(ByteBuffer in, String what) throws Unreadable {
    int count = in.getInt();
    if (count < 1 || count > MAX_PARTS) {
      throw new Unreadable(
          "a DAQmx channel has " + count + " " + what + "; 1 to " + MAX_PARTS + " are allowed");
    }
    return count;
  }

  private static long size(long size) throws Unreadable {
    if (size >>> 56 != 0) {
      throw new Unreadable("a channel's size of " + Long.toUnsignedString(size) + " is corrupt");
    }
    return size;
  }
}
