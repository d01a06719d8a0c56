package dev.rainflow.io.internal.lvm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.text.input.Decoding;
import dev.rainflow.io.internal.text.input.TextInput;
import dev.rainflow.io.internal.text.rows.TextTable;
import java.io.ByteArrayInputStream;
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
    if (!source.isRepeatable() && mayHaveSeveralAxes(source, options)) {
      // Each time axis takes a pass of its own.
      source.path();
    }
    return TextTable.open(
        source, options, input -> new LvmTables(new LvmHeader(input), options, remarks).of(input));
  }

  private static boolean mayHaveSeveralAxes(Source source, ReadOptions options) throws IOException {
    byte[] head = Decoding.head(source, options, Source.HEAD_BYTES).getBytes(ISO_8859_1);
    try (TextInput input = new TextInput(source.name(), () -> new ByteArrayInputStream(head))) {
      Remarks unheard = new Remarks(source.name(), options);
      return new LvmTables(new LvmHeader(input), options, unheard).of(input).size() > 1;
    } catch (RecordingException longerThanHead) {
      return true;
    }
  }
}
