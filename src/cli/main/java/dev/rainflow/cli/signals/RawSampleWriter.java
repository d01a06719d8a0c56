package dev.rainflow.cli.signals;

import dev.rainflow.cli.output.CellText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;

/** Little-endian samples without a header, the channels interleaved. */
public final class RawSampleWriter implements SampleWriter {
  private final Format format;
  private ByteBuffer bytes = ByteBuffer.allocate(0);

  public RawSampleWriter(Format format) {
    this.format = format;
  }

  @Override
  public void write(long position, double[][] block, int rows, OutputStream out)
      throws IOException {
    if (bytes.capacity() < rows * block.length * Double.BYTES) {
      bytes =
          ByteBuffer.allocate(rows * block.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }
    bytes.clear();
    for (int row = 0; row < rows; row++) {
      for (double[] channel : block) {
        if (!put(channel[row])) {
          throw new IllegalArgumentException(
              ("sample " + (position + row) + " is " + CellText.rounded(channel[row], 6))
                  + (", which " + format.name().toLowerCase(Locale.ROOT) + " cannot hold")
                  + "; use a smaller --amplitude or --offset, or --format f64");
        }
      }
    }
    out.write(bytes.array(), 0, bytes.position());
  }

  /** Returns whether the value fits. */
  private boolean put(double value) {
    if (format == Format.F64) {
      bytes.putDouble(value);
      return true;
    }
    if (format == Format.F32) {
      bytes.putFloat((float) value);
      return Float.isFinite((float) value);
    }
    long whole = (long) Math.rint(value);
    if (format == Format.I32) {
      bytes.putInt((int) whole);
      return whole == (int) whole;
    }
    bytes.putShort((short) whole);
    return whole == (short) whole;
  }
}
