package dev.rainflow.io.internal.xlsx;

import static dev.rainflow.io.internal.message.Message.option;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.ReadFailure;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Table;
import dev.rainflow.io.internal.spi.TemporaryFile;
import dev.rainflow.io.internal.text.guess.LayoutGuess;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextInput;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An open workbook, and the choice of its sheet. */
final class Workbook implements Closeable {
  /** So many sheets are looked at to find those with tables. */
  private static final int MAX_TRIED = 32;

  /** A table with fewer rows may be a cover sheet, or a list of settings. */
  private static final int SHORT_ROWS = 100;

  private final String name;
  private final ReadOptions options;
  private final List<TextInput> inputs = new ArrayList<>();
  private @Nullable TemporaryFile copy;
  private @Nullable ReadableWorkbook book;

  private Workbook(String name, ReadOptions options) {
    this.name = name;
    this.options = options;
  }

  static Contents open(Path file, String name, ReadOptions options, Remarks remarks)
      throws IOException {
    Workbook workbook = new Workbook(name, options);
    return Contents.of(workbook, () -> List.of(workbook.table(file, remarks)));
  }

  @Override
  public void close() throws IOException {
    try (TemporaryFile _ = copy;
        ReadableWorkbook _ = book) {
      for (TextInput input : inputs) {
        input.close();
      }
    }
  }

  private static ReadableWorkbook read(Path file) throws IOException {
    ReadingOptions options;
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      boolean hasStyles =
          zip.stream().anyMatch(e -> e.getName().toLowerCase(Locale.ROOT).endsWith("styles.xml"));
      options = new ReadingOptions(hasStyles, true);
      TrialOpening.run(zip, options);
    }
    return new ReadableWorkbook(file.toFile(), options);
  }

  private Table table(Path file, Remarks remarks) throws IOException {
    PartCheck parts = PartCheck.run(file, name, null);
    if (parts.hasIsoDates()) {
      copy = TemporaryFile.of(out -> writeReadable(file, out));
    }
    book = read(copy == null ? file : copy.path());
    List<Sheet> sheets = book.getSheets().toList();
    if (sheets.isEmpty()) {
      throw new RecordingException(name, "the workbook has no sheet");
    }
    Sheet sheet =
        options.sheet().isPresent() ? find(sheets, options.sheet().get()) : guess(sheets, remarks);
    remarks.assume("sheet " + Line.quote(sheet.getName()) + " is read");
    BitSet uncalculated =
        parts.mayBeUncalculated() ? SheetText.uncalculatedColumns(sheet, remarks) : new BitSet();
    return table(sheet, uncalculated, true, remarks);
  }

  private void writeReadable(Path file, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
      zip.setLevel(Deflater.BEST_SPEED);
      PartCheck.run(file, name, zip);
    }
  }

  private Table table(Sheet sheet, BitSet uncalculated, boolean mayBeEmpty, Remarks remarks)
      throws IOException {
    boolean from1904 = Objects.requireNonNull(book).isDate1904();
    TextInput input =
        new TextInput(name, () -> new SheetText(name, sheet, from1904, uncalculated, remarks));
    inputs.add(input);
    return LayoutGuess.sheet(input, mayBeEmpty, options, remarks);
  }

  private Sheet find(List<Sheet> sheets, String wanted) throws RecordingException {
    // Excel allows no two names that differ only in case.
    for (Sheet sheet : sheets) {
      if (wanted.equalsIgnoreCase(sheet.getName())) {
        return sheet;
      }
    }
    for (Sheet sheet : sheets) {
      if (wanted.equals(Integer.toString(sheet.getIndex() + 1))) {
        return sheet;
      }
    }
    throw new ReadFailure(
        name,
        "there is no sheet " + Line.quote(wanted) + " for ",
        option("--sheet"),
        ", only " + names(sheets));
  }

  /**
   * Returns the first visible sheet with a table, unless that is short and a later one far longer.
   */
  private Sheet guess(List<Sheet> sheets, Remarks remarks) throws IOException {
    List<Sheet> found = new ArrayList<>();
    Sheet chosen = sheets.getFirst();
    int rowsToBeat = -1;
    for (Sheet sheet : sheets.size() == 1 ? List.<Sheet>of() : sheets) {
      boolean visible = sheet.getVisibility() == SheetVisibility.VISIBLE;
      Size size = !visible ? null : sheet.getIndex() < MAX_TRIED ? size(sheet) : Size.UNKNOWN;
      if (size != null) {
        found.add(sheet);
        if (size.rows > rowsToBeat) {
          chosen = sheet;
          rowsToBeat =
              size.rows >= SHORT_ROWS
                  ? Integer.MAX_VALUE
                  : size.labelled ? size.rows : 2 * size.rows;
        }
      }
    }
    found.remove(chosen);
    if (!found.isEmpty()) {
      remarks.note(
          "only sheet " + Line.quote(chosen.getName()) + " is read; ",
          option("--sheet"),
          " chooses " + names(found));
    }
    return chosen;
  }

  /**
   * How much a sheet's table holds.
   *
   * @param rows as far as a preview shows
   * @param labelled whether its last row begins with a word, as in a list of settings
   */
  private record Size(int rows, boolean labelled) {
    static final Size UNKNOWN = new Size(0, false);

    /** A table that is refused is no cover sheet, and is chosen so that the user hears why. */
    static final Size REFUSED = new Size(SHORT_ROWS, false);
  }

  /** Returns null for a sheet without a table. */
  private @Nullable Size size(Sheet sheet) throws IOException {
    int before = inputs.size();
    try {
      Table table = table(sheet, new BitSet(), false, new Remarks(name, options));
      List<Column> columns = table.columns();
      int[] read =
          IntStream.range(0, columns.size())
              .filter(i -> columns.get(i).kind() != Column.Kind.OTHER)
              .limit(64)
              .toArray();
      long rows = 0;
      for (double[] values : read.length == 0 ? new double[0][] : table.preview(read)) {
        rows = Math.max(rows, Arrays.stream(values).filter(Double::isFinite).count());
      }
      return new Size((int) rows, endsWithLabel(sheet));
    } catch (RecordingException e) {
      return e.isUnrecognised() ? null : Size.REFUSED;
    } finally {
      if (inputs.size() > before) {
        inputs.removeLast().close();
      }
    }
  }

  private static boolean endsWithLabel(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.limit(SHORT_ROWS)
          .flatMap(row -> row.getFirstNonEmptyCell().stream())
          .reduce((_, later) -> later)
          .filter(cell -> cell.getText().matches("(?s)\\p{L}.*"))
          .isPresent();
    }
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream()
        .limit(MAX_TRIED)
        .map(sheet -> Line.quote(sheet.getName()))
        .collect(Collectors.joining(", "));
  }
}
