package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.RowField;
import dev.rainflow.io.internal.spi.NumberType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Where and how a record stores a number. */
final class BitField {
  private final int byteOffset;
  private final int bitOffset;
  private final int bits;
  private final int bytes;
  private final boolean signed;
  private final boolean floating;
  private final ByteOrder order;
  private final @Nullable NumberType plain;

  /** Takes a data type from 0 to 5, and a field that lies within eight bytes. */
  BitField(int dataType, int byteOffset, int bitOffset, int bits) {
    this.byteOffset = byteOffset;
    this.bitOffset = bitOffset;
    this.bits = bits;
    this.bytes = (bitOffset + bits + 7) / 8;
    this.signed = dataType / 2 == 1;
    this.floating = dataType / 2 == 2;
    this.order = dataType % 2 == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    this.plain = bitOffset == 0 && bits % 8 == 0 ? NumberType.of(floating, signed, bytes) : null;
  }

  boolean isInteger() {
    return !floating;
  }

  /** Returns null unless the field is a number of whole bytes. */
  @Nullable RowField asPlain() {
    return plain == null ? null : new RowField(byteOffset, new Coding.Plain(plain, order));
  }

  /** Decodes the field of {@code count} records, of which the first begins at {@code start}. */
  void decode(ByteBuffer records, int start, int stride, double[] into, int count) {
    records.order(order);
    if (plain != null) {
      plain.decode(records, start + byteOffset, stride, into, 0, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      into[i] = number(word(records, start + byteOffset + i * stride));
    }
  }

  private long word(ByteBuffer records, int at) {
    long word = 0;
    for (int i = 0; i < bytes; i++) {
      int index = order == ByteOrder.BIG_ENDIAN ? at + i : at + bytes - 1 - i;
      word = (word << 8) | Byte.toUnsignedLong(records.get(index));
    }
    return word;
  }

  private double number(long word) {
    long atTop = word << (64 - bitOffset - bits);
    long value = signed ? atTop >> (64 - bits) : atTop >>> (64 - bits);
    if (!floating) {
      return (double) value;
    }
    return bits == 16 ? Float.float16ToFloat((short) value) : Float.intBitsToFloat((int) value);
  }
}
