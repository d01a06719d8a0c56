package dev.rainflow.internal.codec;

import java.util.zip.CRC32C;

/** Reads what {@link CountOutput} wrote, and trusts none of it. */
final class CountInput {
  private final byte[] bytes;
  private int position;
  private int end;

  CountInput(byte[] bytes) {
    this.bytes = bytes;
    end = bytes.length;
  }

  /** Checks the checksum at the end, which is then no longer part of what can be read. */
  void unseal() {
    require(remaining() >= Integer.BYTES, "it is cut off");
    int resume = position;
    position = end - Integer.BYTES;
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, position);
    if (fixed(Integer.BYTES) != checksum.getValue()) {
      throw new IllegalArgumentException(
          "the stored count is corrupt or cut off: its checksum does not match;"
              + " restore it from a copy, or count the signal again");
    }
    position = resume;
    end -= Integer.BYTES;
  }

  int remaining() {
    return end - position;
  }

  long fixed(int width) {
    require(remaining() >= width, "it is cut off");
    long value = 0;
    for (int i = 0; i < width; i++) {
      value |= (bytes[position + i] & 0xffL) << (Byte.SIZE * i);
    }
    position += width;
    return value;
  }

  double f64() {
    return Double.longBitsToDouble(fixed(Double.BYTES));
  }

  double finite() {
    double value = f64();
    require(Double.isFinite(value), "a value is not finite");
    return value;
  }

  /** May be infinite, as the range between two finite samples may. */
  double magnitude() {
    double value = f64();
    require(value >= 0, "a magnitude is negative or no number");
    return value;
  }

  /** Reads a number from 0 to a limit. */
  long varint(long limit) {
    long value = unsigned();
    require(value >= 0 && value <= limit, "a number is out of range");
    return value;
  }

  /** Reads how many items follow, which the remaining bytes must be able to hold. */
  int items(int leastBytesEach) {
    return (int) varint(remaining() / leastBytesEach);
  }

  long signed() {
    long value = unsigned();
    return (value >>> 1) ^ -(value & 1);
  }

  double amount() {
    long code = varint(1L << 54);
    if (code == 1) {
      return magnitude();
    }
    require((code & 1) == 0, "a number of cycles has an unknown form");
    return (double) (code >> 1);
  }

  <T> T oneOf(T[] choices) {
    return choices[(int) varint(choices.length - 1)];
  }

  void require(boolean condition, String otherwise) {
    if (!condition) {
      throw corrupt(otherwise);
    }
  }

  IllegalArgumentException corrupt(String cause) {
    return new IllegalArgumentException(
        ("the stored count is corrupt before byte " + position + ": " + cause)
            + "; restore it from a copy, or count the signal again");
  }

  private long unsigned() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      require(position < end, "it is cut off");
      byte next = bytes[position++];
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw corrupt("a number is too long");
  }
}
