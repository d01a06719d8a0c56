package dev.rainflow.io.internal.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Table;
import dev.rainflow.io.internal.text.guess.LayoutGuess;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextInput;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An open workbook, and the choice of its sheet. */
final class Workbook implements Closeable {
  /** So many sheets are looked at to find those with tables. */
  private static final int MAX_TRIED = 32;

  private final ReadableWorkbook book;
  private final String name;
  private final ReadOptions options;
  private final List<TextInput> inputs = new ArrayList<>();

  private Workbook(ReadableWorkbook book, String name, ReadOptions options) {
    this.book = book;
    this.name = name;
    this.options = options;
  }

  static Contents open(Path file, String name, ReadOptions options, Remarks remarks)
      throws IOException {
    Workbook workbook = new Workbook(read(file), name, options);
    try {
      return new Contents(List.of(workbook.table(remarks)), workbook);
    } catch (IOException | RuntimeException | Error e) {
      try (workbook) {
        throw e;
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (book) {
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

  private Table table(Remarks remarks) throws IOException {
    List<Sheet> sheets = book.getSheets().toList();
    if (sheets.isEmpty()) {
      throw new RecordingException(name, "the workbook has no sheet");
    }
    Sheet sheet =
        options.sheet().isPresent() ? find(sheets, options.sheet().get()) : guess(sheets, remarks);
    remarks.assume("sheet " + Line.quote(sheet.getName()) + " is read");
    return table(sheet, true, remarks);
  }

  private Table table(Sheet sheet, boolean mayBeEmpty, Remarks remarks) throws IOException {
    TextInput input = new TextInput(name, () -> new SheetText(name, book, sheet, remarks));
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
    throw new RecordingException(
        name, "there is no sheet " + Line.quote(wanted) + " for --sheet, only " + names(sheets));
  }

  /** Returns the first visible sheet with a table, and mentions the others. */
  private Sheet guess(List<Sheet> sheets, Remarks remarks) throws IOException {
    List<Sheet> found = new ArrayList<>();
    for (Sheet sheet : sheets.size() == 1 ? List.<Sheet>of() : sheets) {
      boolean visible = sheet.getVisibility() == SheetVisibility.VISIBLE;
      if (visible && (sheet.getIndex() >= MAX_TRIED || hasTable(sheet))) {
        found.add(sheet);
      }
    }
    Sheet chosen = found.isEmpty() ? sheets.getFirst() : found.removeFirst();
    if (!found.isEmpty()) {
      remarks.note(
          "only sheet "
              + Line.quote(chosen.getName())
              + " is read; --sheet chooses "
              + names(found));
    }
    return chosen;
  }

  private boolean hasTable(Sheet sheet) throws IOException {
    int before = inputs.size();
    try {
      table(sheet, false, new Remarks(name, options));
      return true;
    } catch (RecordingException e) {
      return !e.isUnrecognised();
    } finally {
      if (inputs.size() > before) {
        inputs.removeLast().close();
      }
    }
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream()
        .limit(MAX_TRIED)
        .map(sheet -> Line.quote(sheet.getName()))
        .collect(Collectors.joining(", "));
  }
}
