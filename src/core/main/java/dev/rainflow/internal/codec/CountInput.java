package dev.rainflow.internal.codec;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.zip.CRC32C;

/** Reads what {@link CountOutput} wrote, and trusts none of it. */
public final class CountInput {
  private final byte[] bytes;
  private final String what;
  private final int format;
  private int position;
  private int end;

  /**
   * Checks the magic, the checksum and the format.
   *
   * @param what what the bytes should hold, such as "count"
   */
  public CountInput(byte[] bytes, String what, String magic, int newestFormat) {
    this.bytes = bytes;
    this.what = what;
    end = bytes.length;
    position = Math.min(end, Integer.BYTES);
    if (!magic.equals(new String(bytes, 0, position, StandardCharsets.US_ASCII))) {
      throw new IllegalArgumentException(
          "these bytes are no stored " + what + ": they do not begin with " + magic);
    }
    format = (int) fixed(Short.BYTES);
    unseal();
    if (format > newestFormat) {
      throw new IllegalArgumentException(
          ("the stored " + what + " has format " + format)
              + (", and this version of Rainflow reads up to "
                  + newestFormat
                  + "; use a newer one"));
    }
    require(format > 0, "there is no format 0");
  }

  public int format() {
    return format;
  }

  /** Checks the checksum at the end, which is then no longer part of what can be read. */
  private void unseal() {
    require(remaining() >= Integer.BYTES, "it is cut off");
    int resume = position;
    position = end - Integer.BYTES;
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, position);
    if (fixed(Integer.BYTES) != checksum.getValue()) {
      throw new IllegalArgumentException(
          ("the stored " + what + " is corrupt or cut off: its checksum does not match;")
              + " restore it from a copy, or count the signal again");
    }
    position = resume;
    end -= Integer.BYTES;
  }

  public int remaining() {
    return end - position;
  }

  public long fixed(int width) {
    require(remaining() >= width, "it is cut off");
    long value = 0;
    for (int i = 0; i < width; i++) {
      value |= (bytes[position + i] & 0xffL) << (Byte.SIZE * i);
    }
    position += width;
    return value;
  }

  public double f64() {
    return Double.longBitsToDouble(fixed(Double.BYTES));
  }

  public double finite() {
    double value = f64();
    require(Double.isFinite(value), "a value is not finite");
    return value;
  }

  /** May be infinite, as the range between two finite samples may. */
  public double magnitude() {
    double value = f64();
    require(value >= 0, "a magnitude is negative or no number");
    return value;
  }

  /** Reads a number from 0 to a limit. */
  public long varint(long limit) {
    long value = unsigned();
    require(value >= 0 && value <= limit, "a number is out of range");
    return value;
  }

  /** Reads how many items follow, which the remaining bytes must be able to hold. */
  public int items(int leastBytesEach) {
    return (int) varint(remaining() / leastBytesEach);
  }

  public long signed() {
    long value = unsigned();
    return (value >>> 1) ^ -(value & 1);
  }

  public double amount() {
    long code = varint(1L << 54);
    if (code == 1) {
      return magnitude();
    }
    require((code & 1) == 0, "a number of cycles has an unknown form");
    return (double) (code >> 1);
  }

  public double positive() {
    double value = finite();
    require(value > 0, "a value is not positive");
    return value;
  }

  public byte[] bytes() {
    int length = items(1);
    require(length <= remaining(), "it is cut off");
    position += length;
    return Arrays.copyOfRange(bytes, position - length, position);
  }

  public String text() {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  /** Returns what a constructor makes of stored values. If it refuses them, they are corrupt. */
  public <T> T valid(Supplier<T> constructor) {
    try {
      return constructor.get();
    } catch (IllegalArgumentException e) {
      throw corrupt(String.valueOf(e.getMessage()));
    }
  }

  public <T> T oneOf(T[] choices) {
    return choices[(int) varint(choices.length - 1)];
  }

  public void require(boolean condition, String otherwise) {
    if (!condition) {
      throw corrupt(otherwise);
    }
  }

  public IllegalArgumentException corrupt(String cause) {
    return new IllegalArgumentException(
        ("the stored " + what + " is corrupt before byte " + position + ": " + cause)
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
