package dev.rainflow.io.internal.spi;

import dev.rainflow.SampleType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** How a binary number is stored. The byte order is the buffer's. */
public enum NumberType {
  I8(SampleType.INT8),
  U8(SampleType.UINT8),
  I16(SampleType.INT16),
  U16(SampleType.UINT16),
  I24(SampleType.INT24),
  U24(SampleType.UINT24),
  I32(SampleType.INT32),
  U32(SampleType.UINT32),
  I64(SampleType.INT64),
  U64(SampleType.UINT64),
  F16(null),
  F32(SampleType.FLOAT32),
  F64(SampleType.FLOAT64);

  private final @Nullable SampleType sampleType;
  private final int bytes;

  NumberType(@Nullable SampleType sampleType) {
    this.sampleType = sampleType;
    this.bytes = sampleType == null ? Short.BYTES : sampleType.byteSize();
  }

  public static NumberType of(SampleType type) {
    return switch (type) {
      case INT8 -> I8;
      case UINT8 -> U8;
      case INT16 -> I16;
      case UINT16 -> U16;
      case INT24 -> I24;
      case UINT24 -> U24;
      case INT32 -> I32;
      case UINT32 -> U32;
      case INT64 -> I64;
      case UINT64 -> U64;
      case FLOAT32 -> F32;
      case FLOAT64 -> F64;
    };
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

  /** Returns null for a type that cannot be counted as it is stored. */
  public @Nullable SampleType sampleType() {
    return sampleType;
  }

  public double get(ByteBuffer from, int offset) {
    return switch (this) {
      case I8 -> from.get(offset);
      case U8 -> Byte.toUnsignedInt(from.get(offset));
      case I16 -> from.getShort(offset);
      case U16 -> Short.toUnsignedInt(from.getShort(offset));
      case I24 -> threeBytesAtTop(from, offset) >> Byte.SIZE;
      case U24 -> threeBytesAtTop(from, offset) >>> Byte.SIZE;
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

  private static int threeBytesAtTop(ByteBuffer from, int offset) {
    int high = from.order().equals(ByteOrder.BIG_ENDIAN) ? 0 : 2;
    return (from.get(offset + high) << 24)
        | (Byte.toUnsignedInt(from.get(offset + 1)) << 16)
        | (Byte.toUnsignedInt(from.get(offset + 2 - high)) << 8);
  }

  /** Converts with one rounding: the lowest bit is kept, so that a tie still breaks correctly. */
  public static double unsigned(long bits) {
    return bits >= 0 ? (double) bits : 2.0 * (double) ((bits >>> 1) | (bits & 1));
  }
}
