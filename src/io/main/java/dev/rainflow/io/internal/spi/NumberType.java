package dev.rainflow.io.internal.spi;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** How a binary number is stored. The byte order is the buffer's. */
public enum NumberType {
  I8(1),
  U8(1),
  I16(2),
  U16(2),
  I32(4),
  U32(4),
  I64(8),
  U64(8),
  F16(2),
  F32(4),
  F64(8);

  private final int bytes;

  NumberType(int bytes) {
    this.bytes = bytes;
  }

  /** Returns null if there is no such type. */
  public static @Nullable NumberType of(boolean floating, boolean signed, int bytes) {
    return switch (bytes) {
      case 1 -> floating ? null : signed ? I8 : U8;
      case 2 -> floating ? F16 : signed ? I16 : U16;
      case 4 -> floating ? F32 : signed ? I32 : U32;
      case 8 -> floating ? F64 : signed ? I64 : U64;
      default -> null;
    };
  }

  public int bytes() {
    return bytes;
  }

  public double get(ByteBuffer from, int offset) {
    return switch (this) {
      case I8 -> from.get(offset);
      case U8 -> Byte.toUnsignedInt(from.get(offset));
      case I16 -> from.getShort(offset);
      case U16 -> Short.toUnsignedInt(from.getShort(offset));
      case I32 -> from.getInt(offset);
      case U32 -> (double) Integer.toUnsignedLong(from.getInt(offset));
      case I64 -> (double) from.getLong(offset);
      case U64 -> unsigned(from.getLong(offset));
      case F16 -> Float.float16ToFloat(from.getShort(offset));
      case F32 -> from.getFloat(offset);
      case F64 -> from.getDouble(offset);
    };
  }

  /** Widens {@code count} numbers that lie {@code stride} bytes apart. */
  public void decode(ByteBuffer from, int offset, int stride, double[] into, int at, int count) {
    // The common types get loops of their own, without a switch inside.
    switch (this) {
      case I16 -> {
        for (int i = 0; i < count; i++) {
          into[at + i] = from.getShort(offset + i * stride);
        }
      }
      case F32 -> {
        for (int i = 0; i < count; i++) {
          into[at + i] = from.getFloat(offset + i * stride);
        }
      }
      case F64 -> {
        for (int i = 0; i < count; i++) {
          into[at + i] = from.getDouble(offset + i * stride);
        }
      }
      default -> {
        for (int i = 0; i < count; i++) {
          into[at + i] = get(from, offset + i * stride);
        }
      }
    }
  }

  /** Converts with one rounding: the lowest bit is kept, so that a tie still breaks correctly. */
  public static double unsigned(long bits) {
    return bits >= 0 ? (double) bits : 2.0 * (double) ((bits >>> 1) | (bits & 1));
  }
}
