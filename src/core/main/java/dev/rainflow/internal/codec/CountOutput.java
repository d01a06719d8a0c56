package dev.rainflow.internal.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Writes the number types of a stored count. {@link CountInput} reads them. */
public final class CountOutput {
  private static final int MAX_BYTES = Integer.MAX_VALUE - 8;

  private byte[] bytes = new byte[4096];
  private int size;

  /** Begins with four letters that say what is stored, and format 1. */
  public CountOutput(String magic) {
    append(magic.getBytes(StandardCharsets.US_ASCII));
    fixed(1, Short.BYTES);
  }

  /** Raises the format, for a section that earlier ones lack. */
  public void needsFormat(int format) {
    bytes[Integer.BYTES] = (byte) Math.max(bytes[Integer.BYTES], format);
  }

  /** Writes the lowest bytes of a value, little-endian. */
  public void fixed(long value, int width) {
    if (size > bytes.length - width) {
      if (size > MAX_BYTES - width) {
        throw new IllegalStateException(
            "a stored count holds at most 2 GB; keep exponents(m) or a histogram(), not the cycles");
      }
      bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_BYTES, 2L * bytes.length));
    }
    for (int i = 0; i < width; i++) {
      bytes[size++] = (byte) (value >>> (Byte.SIZE * i));
    }
  }

  public void f64(double value) {
    fixed(Double.doubleToLongBits(value), Double.BYTES);
  }

  public void varint(long value) {
    for (; (value & ~0x7fL) != 0; value >>>= 7) {
      fixed(value | 0x80, 1);
    }
    fixed(value, 1);
  }

  public void signed(long value) {
    varint((value << 1) ^ (value >> 63));
  }

  /** A number of cycles, which is nearly always small and whole. */
  public void amount(double cycles) {
    if (cycles == Math.rint(cycles) && cycles < 0x1p53) {
      varint(2 * (long) cycles);
    } else {
      varint(1);
      f64(cycles);
    }
  }

  public void bytes(byte[] block) {
    varint(block.length);
    append(block);
  }

  public void text(String text) {
    bytes(text.getBytes(StandardCharsets.UTF_8));
  }

  private void append(byte[] block) {
    for (byte each : block) {
      fixed(each, 1);
    }
  }

  /** Returns the bytes, followed by their checksum. */
  public byte[] sealed() {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, size);
    byte[] all = Arrays.copyOf(bytes, size + Integer.BYTES);
    ByteBuffer.wrap(all).order(ByteOrder.LITTLE_ENDIAN).putInt(size, (int) checksum.getValue());
    return all;
  }
}
