package dev.rainflow.internal.ffi;

import dev.rainflow.CountingMethod;
import dev.rainflow.ResidueMode;
import dev.rainflow.SampleType;
import dev.rainflow.internal.stubs.rfc_h;

/** Translates between Java's enums and those of rfc.h. */
public final class NativeCodes {
  private NativeCodes() {}

  public static int of(SampleType type) {
    return switch (type) {
      case FLOAT64 -> rfc_h.RFC_FLOAT64();
      case FLOAT32 -> rfc_h.RFC_FLOAT32();
      case INT32 -> rfc_h.RFC_INT32();
      case INT16 -> rfc_h.RFC_INT16();
      case INT8 -> rfc_h.RFC_INT8();
      case UINT8 -> rfc_h.RFC_UINT8();
      case UINT16 -> rfc_h.RFC_UINT16();
      case INT24 -> rfc_h.RFC_INT24();
      case UINT24 -> rfc_h.RFC_UINT24();
      case UINT32 -> rfc_h.RFC_UINT32();
      case INT64 -> rfc_h.RFC_INT64();
      case UINT64 -> rfc_h.RFC_UINT64();
    };
  }

  public static int of(CountingMethod method) {
    return switch (method) {
      case FOUR_POINT -> rfc_h.RFC_METHOD_FOUR_POINT();
      case ASTM -> rfc_h.RFC_METHOD_ASTM();
      case HCM -> rfc_h.RFC_METHOD_HCM();
    };
  }

  public static int of(ResidueMode mode) {
    return switch (mode) {
      case DISCARD -> rfc_h.RFC_RES_IGNORE();
      case HALF_CYCLES -> rfc_h.RFC_RES_HALFCYCLES();
      case FULL_CYCLES -> rfc_h.RFC_RES_FULLCYCLES();
      case REPEATED -> rfc_h.RFC_RES_REPEATED();
      case RANGE_PAIR -> rfc_h.RFC_RES_RP_DIN45667();
      case CLORMANN_SEEGER -> rfc_h.RFC_RES_CLORMANN_SEEGER();
    };
  }

  /** Passes on any status but the one that only a bug on this side can cause. */
  public static int checked(int status) {
    if (status == rfc_h.RFC_INVALID()) {
      throw new AssertionError("the native library refused its arguments");
    }
    return status;
  }

  /** Does the same for the functions that return an index. */
  public static long index(long result) {
    checked(result < 0 ? rfc_h.RFC_INVALID() : rfc_h.RFC_OK());
    return result;
  }

  public static void requireOk(int status) {
    if (status != rfc_h.RFC_OK()) {
      throw new AssertionError("the native library returned status " + status);
    }
  }
}
