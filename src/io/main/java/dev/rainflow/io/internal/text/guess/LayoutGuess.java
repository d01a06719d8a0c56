package dev.rainflow.io.internal.text.guess;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.ReadFailure;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Table;
import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.Notation;
import dev.rainflow.io.internal.text.cell.QuotedLines;
import dev.rainflow.io.internal.text.cell.Row;
import dev.rainflow.io.internal.text.cell.TextField;
import dev.rainflow.io.internal.text.cell.TextLayout;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextInput;
import dev.rainflow.io.internal.text.rows.TextTable;
import dev.rainflow.io.internal.text.rows.WrappedSignal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out from the first lines where a table is, and how it is written. */
public final class LayoutGuess {
  private static final int FIRST_LINES = 200;
  private static final int KNOWN_LAYOUT_ROWS = 16;
  private static final int FIRST_BYTES = 1 << 15;

  /** A second, longer look is taken only if the first leaves doubt. */
  private static final int MORE = 64;

  private static final Message ONE_SIGNAL = option("--one-signal");

  private final TextInput input;
  private final @Nullable Dialect known;
  private final boolean mayBeEmpty;
  private final ReadOptions options;
  private Remarks found;
  private boolean sawAll;
  private boolean doubtful;

  private LayoutGuess(
      TextInput input, @Nullable Dialect known, boolean mayBeEmpty, ReadOptions options) {
    this.input = input;
    this.known = known;
    this.mayBeEmpty = mayBeEmpty;
    this.options = options;
    this.found = new Remarks(input.name(), options);
  }

  /** Finds the table in text, which may lack rows only if that is allowed. */
  public static Table text(
      TextInput input, boolean mayBeEmpty, ReadOptions options, Remarks remarks)
      throws IOException {
    Dialect known = options.delimiter().isPresent() ? Dialect.of(options.delimiter().get()) : null;
    return new LayoutGuess(input, known, mayBeEmpty, options).table(remarks);
  }

  /** Finds the table in a sheet that is written as {@link Dialect#SHEET}. */
  public static Table sheet(
      TextInput input, boolean mayBeEmpty, ReadOptions options, Remarks remarks)
      throws IOException {
    return new LayoutGuess(input, Dialect.SHEET, mayBeEmpty, options).table(remarks);
  }

  /** Tells columns of numbers from all others, below a header that is known. */
  public static List<TextField> numbersAndText(
      TextInput input, int firstLine, Dialect dialect, int width) throws IOException {
    List<TextField> fields = new ArrayList<>(Collections.nCopies(width, TextField.NUMBER));
    List<TextField> seen = FieldGuess.fieldsOf(firstRows(input, firstLine, dialect), dialect);
    for (int column = 0; column < Math.min(width, seen.size()); column++) {
      // Loggers leave only text empty, and mark a missing number.
      fields.set(
          column, seen.get(column).equals(TextField.NUMBER) ? TextField.NUMBER : TextField.TEXT);
    }
    return fields;
  }

  static List<Row> firstRows(TextInput input, int firstLine, Dialect dialect) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Line line;
        rows.size() < KNOWN_LAYOUT_ROWS && (line = input.line(firstLine + rows.size())) != null; ) {
      rows.add(new Row(line, dialect));
    }
    return rows;
  }

  private Table table(Remarks remarks) throws IOException {
    Table table = null;
    List<Line> first = lines(1);
    try {
      table = look(first, remarks);
    } catch (RecordingException e) {
      if (sawAll) {
        throw e;
      }
    }
    if (table == null || (doubtful && !sawAll)) {
      found = new Remarks(input.name(), options);
      table = look(lines(MORE), remarks);
    }
    remarks.addAll(found);
    return table;
  }

  private List<Line> lines(int scale) throws IOException {
    int first = Math.max(1, options.headerLine().orElse(1));
    if (first > 1 && !input.reach(first)) {
      throw input.error(
          "it ends before line " + first + ", which ", option("--header-line"), " names");
    }
    List<Line> lines = new ArrayList<>();
    for (int number = first; lines.size() < FIRST_LINES * scale; number++) {
      int bytes = input.offset(number) - input.offset(first);
      // Wide tables get more bytes, so that some rows are seen.
      int allowed = lines.size() < 4 ? 256 : lines.size() < 64 ? 64 : scale;
      Line line = bytes > FIRST_BYTES * allowed ? null : input.line(number);
      if (line == null) {
        break;
      }
      lines.add(line);
    }
    sawAll = !input.reach(first + lines.size());
    return lines;
  }

  private Table look(List<Line> lines, Remarks remarks) throws IOException {
    Dialect hinted = lines.isEmpty() ? null : DelimiterGuess.hint(lines.getFirst());
    List<Line> content = hinted == null ? lines : lines.subList(1, lines.size());
    Dialect dialect = known != null ? known : hinted;
    if (dialect == null) {
      dialect = DelimiterGuess.of(content, input.name(), options, found);
    }
    List<Row> rows = rows(content, dialect);
    Row named = options.headerLine().orElse(0) > 0 && !rows.isEmpty() ? rows.removeFirst() : null;
    BodyFinder extent = new BodyFinder(rows, dialect, options.headerLine().isPresent());
    if (!extent.isTable() && !(extent.isOnlyHeader() && sawAll && (mayBeEmpty || named != null))) {
      throw ReadFailure.noRecording(
          input.name(),
          "no table of numbers was found in "
              + (sawAll ? "it" : "its first " + lines.size() + " lines")
              + "; if there is one, give ",
          option("--header-line"),
          " or ",
          option(dialect.isSheet() ? "--sheet" : "--delimiter"));
    }
    if (extent.body().isEmpty()) {
      found.note("the file has no rows of data");
    } else if (extent.body().size() == 1
        && extent.above().isEmpty()
        && extent.fields().size() > 2
        && !options.oneSignal()) {
      found.note(
          "the file has one row, so each channel has one sample; ", ONE_SIGNAL, " reads along it");
    }
    FileSettings settings = new FileSettings(dialect);
    Header header =
        new HeaderFinder(extent, dialect, input.name(), found, settings).find(named, options);
    FieldGuess columns =
        new FieldGuess(extent.body(), header, dialect, sawAll, input.name(), found, settings);
    Notation notation = columns.settleNotation(options);
    int firstLine =
        extent.body().isEmpty()
            ? (int) (lines.isEmpty() ? 1 : lines.getLast().number() + 1)
            : (int) extent.body().getFirst().number();
    TextLayout layout = columns.layout(notation, firstLine, options.oneSignal());
    doubtful = extent.body().size() < lines.size() / 2 || extent.startsWithLabels();
    Table table =
        new TextTable(
            new TextTable.Body(input, layout, null, options.threads(), remarks),
            columns.describe(),
            0,
            settings.clock());
    if (options.oneSignal()) {
      if (!columns.areAllNumbers()) {
        throw input.error(ONE_SIGNAL, " needs lines that hold only numbers");
      }
      return new WrappedSignal(table);
    }
    int width = layout.fields().size();
    if (header.names().isEmpty()
        && columns.areAllNumbers()
        && WrappedSignalGuess.fits(extent.body(), width)) {
      found.note(
          "the "
              + width
              + " columns are counted as channels; if they are one signal, with "
              + width
              + " values to a line, give ",
          ONE_SIGNAL);
    }
    return table;
  }

  private List<Row> rows(List<Line> lines, Dialect dialect) throws RecordingException {
    QuotedLines quoted = new QuotedLines(dialect);
    for (Line line : lines) {
      quoted.add(line);
    }
    quoted.flush();
    List<Row> rows = new ArrayList<>();
    for (Row row; (row = quoted.poll()) != null; ) {
      if (row.cells.size() > Limits.CHANNELS) {
        throw input.error(
            dialect.place(row.number()) + " has more cells than the limit of " + Limits.CHANNELS);
      }
      rows.add(row);
    }
    return rows;
  }
}
