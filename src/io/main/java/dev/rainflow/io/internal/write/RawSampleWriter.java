package dev.rainflow.io.internal.write;

import dev.rainflow.SampleType;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Little-endian samples without a header, the columns interleaved. */
public final class RawSampleWriter implements SampleWriter {
  private final SampleType type;
  private final OutputStream out;
  private ByteBuffer bytes = ByteBuffer.allocate(0);

  /** Takes FLOAT64, FLOAT32, INT32 or INT16. The caller sees to it that the values fit. */
  public RawSampleWriter(SampleType type, OutputStream out) {
    this.type = type;
    this.out = out;
  }

  /** Returns a value as it reads back, which is not finite if the type cannot hold it. */
  public static double stored(SampleType type, double value) {
    double whole = Math.rint(value);
    return switch (type) {
      case FLOAT32 -> (float) value;
      case INT32 -> whole == (int) whole ? whole : Double.NaN;
      case INT16 -> whole == (short) whole ? whole : Double.NaN;
      default -> value;
    };
  }

  @Override
  public void write(double[][] block, int rows) throws IOException {
    if (bytes.capacity() < rows * block.length * Double.BYTES) {
      bytes =
          ByteBuffer.allocate(rows * block.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }
    bytes.clear();
    for (int row = 0; row < rows; row++) {
      for (double[] column : block) {
        switch (type) {
          case FLOAT32 -> bytes.putFloat((float) column[row]);
          case INT32 -> bytes.putInt((int) Math.rint(column[row]));
          case INT16 -> bytes.putShort((short) Math.rint(column[row]));
          default -> bytes.putDouble(column[row]);
        }
      }
    }
    out.write(bytes.array(), 0, bytes.position());
  }
}
