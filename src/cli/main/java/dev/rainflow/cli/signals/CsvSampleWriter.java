package dev.rainflow.cli.signals;

import dev.rainflow.cli.output.CellText;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A time column and one column per channel. Numbers need no quoting. */
public final class CsvSampleWriter implements SampleWriter {
  private final double rate;
  private final @Nullable Integer decimals;
  private final long scale;
  private final StringBuilder text = new StringBuilder();

  public CsvSampleWriter(double rate, @Nullable Integer decimals) {
    this.rate = rate;
    this.decimals = decimals;
    scale = BigDecimal.TEN.pow(decimals != null ? decimals : 0).longValueExact();
  }

  @Override
  public void write(long position, double[][] block, int rows, OutputStream out)
      throws IOException {
    text.setLength(0);
    if (position == 0) {
      text.append("time");
      for (int channel = 1; channel <= block.length; channel++) {
        text.append(",load").append(block.length > 1 ? Integer.toString(channel) : "");
      }
      text.append('\n');
    }
    for (int row = 0; row < rows; row++) {
      text.append(CellText.exact((double) (position + row) / rate));
      for (double[] channel : block) {
        text.append(',');
        if (decimals == null) {
          text.append(CellText.exact(channel[row]));
        } else {
          appendRounded(channel[row], decimals);
        }
      }
      text.append('\n');
    }
    out.write(text.toString().getBytes(StandardCharsets.ISO_8859_1));
  }

  private void appendRounded(double value, int places) {
    double scaled = Math.rint(value * (double) scale);
    if (Math.abs(scaled) >= 1e15) {
      text.append(
          BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString());
      return;
    }
    long digits = (long) Math.abs(scaled);
    text.append(scaled < 0 ? "-" : "").append(digits / scale);
    if (places > 0) {
      // The leading 1 keeps the fraction's zeros, and then gives way to the point.
      int point = text.length();
      text.append(scale + digits % scale).setCharAt(point, '.');
    }
  }
}
