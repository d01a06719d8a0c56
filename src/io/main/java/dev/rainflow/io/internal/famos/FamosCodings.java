package dev.rainflow.io.internal.famos;

import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.binary.RowField;
import dev.rainflow.io.internal.binary.RowMajorReader;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.NumberType;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** How a component's stored values become physical ones. */
final class FamosCodings {
  /** Unsigned integers of six bytes, in which devices count time. */
  static final int TICKS = 13;

  private FamosCodings() {}

  /** Returns null for a type that is not a plain number. */
  static @Nullable NumberType type(long code) {
    return switch ((int) Math.min(code, 99)) {
      case 1 -> NumberType.U8;
      case 2 -> NumberType.I8;
      case 3, 11 -> NumberType.U16;
      case 4 -> NumberType.I16;
      case 5 -> NumberType.U32;
      case 6 -> NumberType.I32;
      case 7 -> NumberType.F32;
      case 8 -> NumberType.F64;
      default -> null;
    };
  }

  /** The mask has the bits that are no part of the value. */
  static Coding analog(NumberType type, long mask, FamosComponent.Calibration calibration) {
    Coding coding = Coding.Plain.littleEndian(type);
    if (mask != 0 && type != NumberType.F32 && type != NumberType.F64) {
      coding = new KeptBits(coding, ~mask, 0);
    }
    return calibration.factor() == 1 && calibration.offset() == 0
        ? coding
        : new Coding.Scaled(coding, calibration.factor(), calibration.offset());
  }

  /** Bits are numbered from 1. */
  static Coding digital(NumberType type, int bit) {
    return new KeptBits(Coding.Plain.littleEndian(type), 1, bit - 1);
  }

  /** Reads {@link #TICKS} as their low four and high two bytes. */
  static RowReader ticks(
      BinaryFile file, RowExtent extent, int offset, FamosComponent.Calibration calibration) {
    RowField[] halves = {
      new RowField(offset, Coding.Plain.littleEndian(NumberType.U32)),
      new RowField(offset + 4, Coding.Plain.littleEndian(NumberType.U16))
    };
    RowReader reader = RowMajorReader.of(file, extent, halves);
    return new RowReader() {
      private double[] high = new double[0];

      @Override
      public int read(double[][] into) throws IOException {
        double[] low = into[0];
        high = high.length == 0 ? new double[low.length] : high;
        int rows = reader.read(new double[][] {low, high});
        for (int i = 0; i < rows; i++) {
          low[i] = (low[i] + 0x1p32 * high[i]) * calibration.factor() + calibration.offset();
        }
        return rows;
      }

      @Override
      public void close() throws IOException {
        reader.close();
      }
    };
  }

  private record KeptBits(Coding stored, long mask, int shift) implements Coding.Converted {
    @Override
    public void convert(double[] values, int from, int to) {
      for (int i = from; i < to; i++) {
        values[i] = (double) (((long) values[i] >> shift) & mask);
      }
    }
  }
}
