package dev.rainflow.io.internal.tob1;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.FileCursor;
import dev.rainflow.io.internal.binary.HeaderLines;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.binary.RowField;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.LeftOutChannels;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.text.cell.Dialect;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Campbell Scientific's TOB1: lines for the logger, names, units, processing and types, then rows.
 */
public final class Tob1Format implements Format {
  private static final Dialect COMMAS = Dialect.of(',');
  private static final int HEADER_LINES = 5;

  @Override
  public String name() {
    return "Campbell TOB1";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    return Match.of(source.hasSignature(0, "\"TOB1\","), source);
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    BinaryFile file = source.binary();
    FileCursor cursor = new FileCursor(file, 0, file.size());
    List<List<String>> header = header(source, cursor);
    List<String> names = header.get(1);
    List<String> types = header.get(4);
    boolean stamped =
        String.join(",", names).toUpperCase(Locale.ROOT).startsWith("SECONDS,NANOSECONDS")
            && types.getFirst().endsWith("LONG")
            && types.size() > 1
            && types.get(1).endsWith("LONG");
    List<Column> columns = new ArrayList<>();
    List<@Nullable RowField> fields = new ArrayList<>();
    LeftOutChannels leftOut = new LeftOutChannels();
    int rowBytes = stamped ? Tob1Table.STAMP_BYTES : 0;
    for (int i = stamped ? 2 : 0; i < names.size(); i++) {
      Tob1Type type = Tob1Type.of(types.get(i));
      if (type == null) {
        throw source.error(
            "line 5: the type '" + LibraryCalls.printable(types.get(i)) + "' of field " + (i + 1),
            " is not supported; convert the file to TOA5 with CardConvert");
      }
      String name = names.get(i);
      String unit = cell(header.get(2), i);
      Coding coding = type.coding();
      if (coding != null) {
        boolean counts = unit.equals("RN") || name.equals("RECORD");
        columns.add(
            Column.of(name, unit, counts ? Kind.COUNTER : Kind.NUMBERS)
                .described(cell(header.get(3), i)));
      } else if (type.isLabel()) {
        columns.add(Column.of(name, unit, Kind.OTHER).described(types.get(i)));
      } else {
        columns.add(leftOut.add(name, unit, "the type " + types.get(i) + " is not supported"));
      }
      fields.add(coding == null ? null : new RowField(rowBytes, coding));
      rowBytes += type.bytes();
      if (rowBytes > Limits.LINE_BYTES) {
        throw source.error("a record is longer than the limit of " + Limits.LINE_BYTES + " bytes");
      }
    }
    leftOut.report(remarks);
    long start = cursor.position();
    RowExtent extent =
        new RowExtent(start, rowBytes, Math.ceilDiv(file.size() - start, rowBytes))
            .within(file.size(), remarks);
    return Contents.of(Tob1Table.of(file, extent, stamped, columns, fields, remarks));
  }

  private static List<List<String>> header(Source source, FileCursor cursor) throws IOException {
    List<List<String>> lines = new ArrayList<>();
    for (int number = 1; number <= HEADER_LINES; number++) {
      String line = cursor.wholeLine();
      if (line == null) {
        throw source.error("the file is cut off in line " + number + " of its 5 header lines");
      }
      lines.add(COMMAS.split(HeaderLines.name(line)));
    }
    int names = lines.get(1).size();
    if (names > Limits.CHANNELS) {
      throw source.error("it has " + names + " channels; the limit is " + Limits.CHANNELS);
    }
    if (names == 0 || names != lines.getLast().size()) {
      throw source.error(
          "line 5 has " + lines.getLast().size() + " types for the " + names + " names in line 2");
    }
    return lines;
  }

  /** The manual's own example leaves out the unit and the processing of its last field. */
  private static String cell(List<String> line, int index) {
    return index < line.size() ? line.get(index) : "";
  }
}
