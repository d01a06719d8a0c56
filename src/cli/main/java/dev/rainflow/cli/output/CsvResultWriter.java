package dev.rainflow.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.rainflow.io.internal.write.CsvSpelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** RFC 4180. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
final class CsvResultWriter extends ResultWriter {
  private final CsvWriter csv;

  CsvResultWriter(List<String> columns, Writer out) {
    super(columns);
    csv = CsvWriter.builder().build(out);
  }

  @Override
  void write(@Nullable Object[] cells) throws IOException {
    String[] fields = new String[cells.length];
    for (int i = 0; i < cells.length; i++) {
      fields[i] = field(cells[i]);
    }
    try {
      writeHeader();
      csv.writeRecord(fields);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getCause() == null ? e.getMessage() : e.getCause().getMessage(), e);
    }
  }

  @Override
  void end() throws IOException {
    writeHeader();
    csv.flush();
  }

  private void writeHeader() {
    if (!hasRows()) {
      csv.writeRecord(columns);
    }
  }

  private static String field(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return CellText.exact(number);
    }
    if (cell instanceof Share share) {
      return CellText.exact(share.value());
    }
    if (cell instanceof String text) {
      return CsvSpelling.asText(CellText.escape(text, "\t\r\n"));
    }
    return cell == null ? "" : cell.toString();
  }
}
