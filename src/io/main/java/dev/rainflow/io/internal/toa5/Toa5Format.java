package dev.rainflow.io.internal.toa5;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.ReadOptions.Decimal;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Decoding;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.spi.Table;
import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.Notation;
import dev.rainflow.io.internal.text.cell.TextField;
import dev.rainflow.io.internal.text.cell.TextLayout;
import dev.rainflow.io.internal.text.guess.LayoutGuess;
import dev.rainflow.io.internal.text.guess.StampColumns;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextInput;
import dev.rainflow.io.internal.text.rows.LoggerMarks;
import dev.rainflow.io.internal.text.rows.TextTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Campbell Scientific's TOA5: lines for the logger, names, units and processing, then rows. */
public final class Toa5Format implements Format {
  private static final Dialect COMMAS = Dialect.of(',');
  private static final int HEADER_LINES = 4;

  /** Creates the format. */
  public Toa5Format() {}

  @Override
  public String name() {
    return "Campbell TOA5";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    String head = Decoding.head(source, options, 8);
    boolean signed = head.startsWith("\"TOA5\",") || head.startsWith("TOA5,");
    return signed && options.headerLine().isEmpty() ? Match.SIGNATURE : Match.NO;
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    return TextTable.open(source, options, input -> List.of(table(input, options, remarks)));
  }

  private static Table table(TextInput input, ReadOptions options, Remarks remarks)
      throws IOException {
    List<Line> header = header(input);
    List<String> names = COMMAS.split(header.get(1).text());
    List<String> units = cells(input, header.get(2), names.size());
    List<String> processing = cells(input, header.get(3), names.size());
    List<TextField> fields =
        LayoutGuess.numbersAndText(input, HEADER_LINES + 1, COMMAS, names.size());
    boolean stamped = units.getFirst().equals("TS");
    if (stamped) {
      TextField stamps = StampColumns.yearFirst(input, HEADER_LINES + 1, COMMAS);
      if (stamps == null) {
        // A spreadsheet has saved the file again, and respelled its dates.
        return LayoutGuess.text(input, true, options.toBuilder().headerLine(2).build(), remarks);
      }
      fields.set(0, stamps);
    }
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Kind kind = units.get(i).equals("RN") ? Kind.COUNTER : Kind.NUMBERS;
      columns.add(
          switch (fields.get(i).type()) {
            case DATE -> StampColumns.column(names.get(i), fields.get(i), fields);
            case NUMBER -> Column.of(names.get(i), units.get(i), kind).described(processing.get(i));
            default -> Column.of(names.get(i), units.get(i), Kind.OTHER).described("text");
          });
    }
    Collections.swap(header, 0, 1);
    TextLayout layout = TextLayout.full(COMMAS, Notation.plain(Decimal.POINT), fields, header);
    return new TextTable(
        new TextTable.Body(input, layout, null, LoggerMarks.CAMPBELL, options.threads(), remarks),
        columns,
        0,
        stamped ? new Clock.FromColumn(0) : new Clock.None());
  }

  private static List<Line> header(TextInput input) throws IOException {
    List<Line> lines = new ArrayList<>();
    for (int number = 1; number <= HEADER_LINES; number++) {
      Line line = input.line(number);
      if (line == null) {
        throw input.error("the file is cut off before line " + number + " of its 4 header lines");
      }
      lines.add(line);
    }
    return lines;
  }

  private static List<String> cells(TextInput input, Line line, int count)
      throws RecordingException {
    List<String> cells = COMMAS.split(line.text());
    if (cells.size() != count) {
      throw input.error(
          "line "
              + line.number()
              + " has "
              + cells.size()
              + " cells for the "
              + count
              + " names in line 2; ",
          option("--header-line"),
          " reads the file as ordinary text");
    }
    return cells;
  }
}
