package dev.rainflow.io.internal.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;

/** Excel workbooks. One sheet is read, by the same rules as delimited text. */
public final class XlsxFormat implements Format {
  private static final String ZIP = "PK\3\4";
  private static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0";

  @Override
  public String name() {
    return "Excel workbook";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    boolean zip = source.hasSignature(0, ZIP);
    if (!zip && !source.hasSignature(0, COMPOUND_FILE)) {
      return Match.NO;
    }
    String head = ISO_8859_1.decode(source.head()).toString();
    if (zip && (head.contains("xl/workbook.") || head.contains("xl/worksheets/"))) {
      return Match.SIGNATURE;
    }
    boolean named = source.extension().startsWith("xls") || source.extension().equals("ods");
    return named ? Match.EXTENSION : Match.NO;
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    if (!source.hasSignature(0, ZIP) || Set.of("xlsb", "ods").contains(source.extension())) {
      throw source.error(
          "workbooks with a password, .xls, .xlsb and .ods are not supported; save it as .xlsx or"
              + " CSV");
    }
    Path file = source.path();
    return LibraryCalls.guard(
        source.name(), "the workbook", () -> Workbook.open(file, source.name(), options, remarks));
  }
}
