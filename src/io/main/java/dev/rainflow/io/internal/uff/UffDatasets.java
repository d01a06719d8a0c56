package dev.rainflow.io.internal.uff;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.FileCursor;
import dev.rainflow.io.internal.binary.FortranNumbers;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.binary.RowField;
import dev.rainflow.io.internal.binary.SeriesList;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.NumberType;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Walks through the datasets, and checks that each function holds what its header counts. */
final class UffDatasets {
  /** The number, and for binary data: byte order, kind of floats, lines of text, and bytes. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "\\s*(\\d{1,6})(?:[bB]\\s*(\\d)\\s+(\\d)\\s+(\\d{1,9})\\s+(\\d{1,12}))?(?:\\s.*)?",
          Pattern.DOTALL);

  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private final BinaryFile file;
  private final FileCursor cursor;
  private final SeriesList series;
  private final Remarks remarks;
  private final List<UffFunction> functions = new ArrayList<>();
  private long datasetStart;

  UffDatasets(Source source, SeriesList series, Remarks remarks) throws IOException {
    this.file = source.binary();
    int start = source.hasSignature(0, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
    this.cursor = new FileCursor(file, start, file.size());
    this.series = series;
    this.remarks = remarks;
  }

  List<UffFunction> functions() throws IOException {
    for (String line; (line = nextFilledLine()) != null; ) {
      datasetStart = cursor.position();
      if (!line.equals("-1") && datasetStart < file.size()) {
        throw corrupt("a dataset must follow a line of -1");
      }
      int whole = functions.size();
      if (!readDataset()) {
        long more = functions.size() > whole ? functions.getLast().extent().rows() : 0;
        remarks.truncated(
            "at byte " + file.size() + ", inside a dataset",
            whole + " functions and " + more + " samples of the next");
        break;
      }
      series.requireAtMostLimit(functions.size());
    }
    return functions;
  }

  /** Returns false if the file ends inside it. */
  private boolean readDataset() throws IOException {
    String line = cursor.wholeLine();
    if (line == null) {
      return false;
    }
    Matcher number = NUMBER.matcher(line);
    if (!number.matches()) {
      throw corrupt("the number of a dataset is missing");
    }
    boolean binary = number.group(2) != null;
    boolean isFunction = Integer.parseInt(number.group(1)) == 58;
    int lines = binary ? Integer.parseInt(number.group(4)) : isFunction ? FunctionHeader.LINES : 0;
    if (isFunction && lines != FunctionHeader.LINES) {
      throw corrupt("a function has " + lines + " lines of header, and not 11");
    }
    List<String> records = new ArrayList<>();
    for (int i = 0; i < lines; i++) {
      String record = cursor.wholeLine();
      if (record == null) {
        return false;
      }
      if (isFunction) {
        records.add(record.substring(0, Math.min(record.length(), FunctionHeader.LONGEST_LINE)));
      }
    }
    if (isFunction) {
      FunctionHeader header = new FunctionHeader(records);
      if (!header.isValid()) {
        throw corrupt("records 6 and 7 of this function do not state its type and length");
      }
      String obstacle = header.obstacle();
      if (obstacle == null && binary && !number.group(3).equals("2")) {
        obstacle = "its floats are not IEEE 754; export it as text";
      }
      if (obstacle != null) {
        functions.add(UffFunction.leftOut(header, obstacle));
      } else if (binary) {
        addBinary(header, number.group(2), Long.parseLong(number.group(5)));
      } else {
        return addText(header);
      }
    }
    return binary ? skipBytes(Long.parseLong(number.group(5))) : skipText();
  }

  private void addBinary(FunctionHeader header, String orderCode, long bytes)
      throws RecordingException {
    ByteOrder order =
        switch (orderCode) {
          case "1" -> ByteOrder.LITTLE_ENDIAN;
          case "2" -> ByteOrder.BIG_ENDIAN;
          default -> throw corrupt("the byte order " + orderCode + " is unknown");
        };
    NumberType ordinate = header.isDouble() ? NumberType.F64 : NumberType.F32;
    List<RowField> fields = new ArrayList<>();
    int at = 0;
    if (!header.isEven()) {
      // Writers disagree on whether the abscissa of doubles is a double too.
      boolean alike = bytes == 2 * header.count() * ordinate.bytes();
      NumberType abscissa = alike ? ordinate : NumberType.F32;
      fields.add(new RowField(0, new Coding.Plain(abscissa, order)));
      at = abscissa.bytes();
    }
    fields.add(new RowField(at, new Coding.Plain(ordinate, order)));
    int rowBytes = at + ordinate.bytes();
    if (bytes != header.count() * rowBytes) {
      throw corrupt("this function has " + bytes + " bytes for " + header.count() + " samples");
    }
    long rows = Math.min(header.count(), (file.size() - cursor.position()) / rowBytes);
    functions.add(
        new UffFunction(header, new RowExtent(cursor.position(), rowBytes, rows), fields, null));
  }

  private boolean addText(FunctionHeader header) throws IOException {
    long start = cursor.position();
    int perRow = header.isEven() ? 1 : 2;
    long wanted = perRow * header.count();
    ValueLine values = new ValueLine(header);
    long found = 0;
    // Some writers fill the last line up with zeros.
    for (String line; found < wanted && (line = cursor.wholeLine()) != null; ) {
      if (isDelimiter(line)) {
        throw corrupt(
            "this function has " + found / perRow + " of its " + header.count() + " samples");
      }
      int count = values.split(line);
      for (long i = wanted - found; i < count; i++) {
        if (FortranNumbers.orNaN(values.text((int) i)) != 0) {
          throw overrun();
        }
      }
      found += count;
    }
    RowExtent extent = new RowExtent(start, 0, Math.min(found, wanted) / perRow);
    functions.add(new UffFunction(header, extent, List.of(), null));
    return closes();
  }

  private boolean skipBytes(long bytes) throws IOException {
    cursor.skip(bytes);
    return closes();
  }

  private boolean skipText() throws IOException {
    for (String line; (line = cursor.line()) != null; ) {
      if (isDelimiter(line)) {
        return true;
      }
    }
    return false;
  }

  private boolean closes() throws IOException {
    String line = nextFilledLine();
    if (line != null && !line.equals("-1") && !line.equals("-")) {
      throw overrun();
    }
    return "-1".equals(line);
  }

  /** Passes over blanks, and the padding that old systems leave at a file's end. */
  private @Nullable String nextFilledLine() throws IOException {
    for (String line; (line = cursor.line()) != null; ) {
      if (!line.trim().isEmpty()) {
        return line.trim();
      }
    }
    return null;
  }

  /** A value of -1 stands further right, in a field of ten or more. */
  private static boolean isDelimiter(String line) {
    int at = line.indexOf("-1");
    return at >= 0 && at <= 4 && line.trim().equals("-1");
  }

  private RecordingException overrun() {
    return corrupt("this dataset does not end where its header says");
  }

  private RecordingException corrupt(String problem) {
    return file.error(datasetStart, problem + "; the file is corrupt");
  }
}
