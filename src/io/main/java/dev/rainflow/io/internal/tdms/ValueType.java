package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.spi.NumberType;
import dev.rainflow.io.internal.spi.Unreadable;
import org.jspecify.annotations.Nullable;

/** The data types whose size is known. */
enum ValueType {
  I8(NumberType.I8),
  I16(NumberType.I16),
  I32(NumberType.I32),
  I64(NumberType.I64),
  U8(NumberType.U8),
  U16(NumberType.U16),
  U32(NumberType.U32),
  U64(NumberType.U64),
  F32(NumberType.F32),
  F64(NumberType.F64),
  STAMP(16),
  COMPLEX64(8),
  COMPLEX128(16),
  /** Each text has a length of its own. */
  TEXT(0),
  VOID(0);

  final @Nullable NumberType number;
  final int bytes;

  ValueType(NumberType number) {
    this.number = number;
    this.bytes = number.bytes();
  }

  ValueType(int bytes) {
    this.number = null;
    this.bytes = bytes;
  }

  static ValueType of(int code) throws Unreadable {
    return switch (code) {
      case 0 -> VOID;
      case 1 -> I8;
      case 2 -> I16;
      case 3 -> I32;
      case 4 -> I64;
      case 5, 0x21 -> U8;
      case 6 -> U16;
      case 7 -> U32;
      case 8 -> U64;
      case 9, 0x19 -> F32;
      case 10, 0x1A -> F64;
      case 0x20 -> TEXT;
      case 0x44 -> STAMP;
      case 0x08000C -> COMPLEX64;
      case 0x10000D -> COMPLEX128;
      case 11, 0x1B ->
          throw new Unreadable("extended-precision floats are not supported; save them as DBL");
      case 0x4F -> throw new Unreadable("fixed-point numbers are not supported; save them as DBL");
      default -> throw new Unreadable("data type 0x" + Integer.toHexString(code) + " is unknown");
    };
  }

  /** DAQmx numbers its types in another way. */
  static ValueType ofDaqmx(int code) throws Unreadable {
    return switch (code) {
      case 0 -> U8;
      case 1 -> I8;
      case 2 -> U16;
      case 3 -> I16;
      case 4 -> U32;
      case 5 -> I32;
      case 6 -> U64;
      case 7 -> I64;
      case 8 -> F32;
      case 9 -> F64;
      case -1 -> STAMP;
      default -> throw new Unreadable("DAQmx data type " + code + " is unknown");
    };
  }
}
