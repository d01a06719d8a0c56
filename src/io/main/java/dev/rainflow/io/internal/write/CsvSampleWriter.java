package dev.rainflow.io.internal.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line of headings, and then numbers, which need no quoting. */
public final class CsvSampleWriter implements SampleWriter {
  private final OutputStream out;
  private final @Nullable Integer decimals;
  private final long scale;
  private final StringBuilder text = new StringBuilder();

  /** The decimals round all columns but the first, which is time. Null keeps every digit. */
  public CsvSampleWriter(List<String> headings, @Nullable Integer decimals, OutputStream out)
      throws IOException {
    this.out = out;
    this.decimals = decimals;
    scale = BigDecimal.TEN.pow(decimals != null ? decimals : 0).longValueExact();
    StringWriter line = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(line)) {
      csv.writeRecord(headings.stream().map(CsvSpelling::asText).toList());
    }
    out.write(line.toString().getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public void write(double[][] block, int rows) throws IOException {
    text.setLength(0);
    for (int row = 0; row < rows; row++) {
      text.append(cell(block[0][row]));
      for (int column = 1; column < block.length; column++) {
        text.append(',');
        if (decimals == null) {
          text.append(cell(block[column][row]));
        } else {
          appendRounded(block[column][row], decimals);
        }
      }
      text.append('\n');
    }
    out.write(text.toString().getBytes(StandardCharsets.ISO_8859_1));
  }

  private static String cell(double value) {
    return RowReader.isEmpty(value) ? "" : CsvSpelling.exact(value);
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
