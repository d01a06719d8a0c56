package dev.rainflow.io.internal.openfasttext;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.ReadOptions.Decimal;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Decoding;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.spi.Table;
import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.Notation;
import dev.rainflow.io.internal.text.cell.TextField;
import dev.rainflow.io.internal.text.cell.TextLayout;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextInput;
import dev.rainflow.io.internal.text.rows.TextTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** OpenFAST's text output: titles, names that start with Time, bracketed units, and rows. */
public final class OpenFastTextFormat implements Format {
  private static final int MAX_TITLE_LINES = 100;
  private static final int PROBE_BYTES = 4096;

  /** The unit of a channel that was asked for, but that the model does not have. */
  private static final String NOT_COMPUTED = "INVALID";

  /** Creates the format. */
  public OpenFastTextFormat() {}

  @Override
  public String name() {
    return "OpenFAST text";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    // Whoever gives these options wants the file read as ordinary text.
    if (options.headerLine().isPresent()
        || options.delimiter().isPresent()
        || options.decimal().isPresent()) {
      return Match.NO;
    }
    String name = source.name().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".out")
        && !name.endsWith(".out.gz")
        && !Decoding.head(source, options, PROBE_BYTES).contains("FAST")) {
      return Match.NO;
    }
    String head = Decoding.head(source, options, Source.HEAD_BYTES);
    int start = 0;
    String previous = "";
    for (int i = 0, end; i <= MAX_TITLE_LINES && (end = head.indexOf('\n', start)) >= 0; i++) {
      String line = head.substring(start, end);
      if (!units(previous, line).isEmpty()) {
        // A spreadsheet that saved the file again may have left decimal commas.
        int comma = head.indexOf(',', end);
        return comma < 0 || comma > end + line.length() ? Match.SIGNATURE : Match.NO;
      }
      previous = line;
      start = end + 1;
    }
    return Match.NO;
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    return TextTable.open(source, options, input -> List.of(table(input, options, remarks)));
  }

  private static Table table(TextInput input, ReadOptions options, Remarks remarks)
      throws IOException {
    Line names = input.line(1);
    for (int number = 2; names != null && number <= 2 * MAX_TITLE_LINES; number++) {
      Line next = input.line(number);
      List<String> units = next == null ? List.of() : units(names.text(), next.text());
      if (next != null && !units.isEmpty()) {
        List<Column> columns = new ArrayList<>();
        for (String name : Dialect.BLANKS.split(names.text())) {
          Kind kind = columns.isEmpty() ? Kind.TIME : Kind.NUMBERS;
          columns.add(Column.of(name, units.get(columns.size()), kind));
        }
        int invalid = units.indexOf(NOT_COMPUTED);
        if (invalid > 0) {
          remarks.note(
              "channels with the unit INVALID, such as "
                  + columns.get(invalid).name()
                  + ", were not computed; their zeros are no loads");
        }
        TextLayout layout =
            TextLayout.full(
                Dialect.BLANKS,
                Notation.plain(Decimal.POINT),
                Collections.nCopies(columns.size(), TextField.NUMBER),
                List.of(names, next));
        TextTable.Body body = new TextTable.Body(input, layout, null, options.threads(), remarks);
        return new TextTable(body, columns, 0, new Clock.FromColumn(0));
      }
      names = next;
    }
    throw input.error("no line of names that starts with Time is followed by one of units");
  }

  /** Returns a unit for each name, or none if these lines are not the names and the units. */
  private static List<String> units(String names, String line) {
    if (!names.stripLeading().startsWith("Time") || !line.stripLeading().startsWith("(")) {
      return List.of();
    }
    List<String> units = new ArrayList<>();
    for (String word : Dialect.BLANKS.split(line)) {
      units.add(
          word.startsWith("(") || word.equals(NOT_COMPUTED) || units.isEmpty()
              ? word
              : units.removeLast() + " " + word);
    }
    for (int i = 0; i < units.size(); i++) {
      units.set(i, Names.unbracket(units.get(i)));
    }
    List<String> words = Dialect.BLANKS.split(names);
    boolean fits = words.size() == units.size() && words.getFirst().equals("Time");
    return fits ? units : List.of();
  }
}
