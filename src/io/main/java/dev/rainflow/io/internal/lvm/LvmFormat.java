package dev.rainflow.io.internal.lvm;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Decoding;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.text.rows.TextTable;
import java.io.IOException;

/** LabVIEW's measurement file: a file header, then segments with a header and rows each. */
public final class LvmFormat implements Format {
  private static final String SIGNATURE = "LabVIEW Measurement";

  /** Creates the format. */
  public LvmFormat() {}

  @Override
  public String name() {
    return "LabVIEW measurement";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    boolean signed = Decoding.head(source, options, SIGNATURE.length()).startsWith(SIGNATURE);
    return signed && options.headerLine().isEmpty() ? Match.SIGNATURE : Match.NO;
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    return TextTable.open(
        source, options, input -> new LvmTables(new LvmHeader(input), options, remarks).of(input));
  }
}
