package dev.rainflow.io.internal.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Decoding;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Splits a small text file into a header and rows of cells. */
public final class SmallTables {
  private static final int MAX_BYTES = 64 << 20;
  private static final int MAX_TITLE_LINES = 100;

  public record Cells(long line, List<String> cells) {}

  public record Table(char delimiter, Cells header, List<Cells> rows) {}

  private SmallTables() {}

  public static Table read(Path file, String name, String keyName, Predicate<String> isKey)
      throws IOException {
    List<String> lines = text(file, name).lines().toList();
    try {
      // A title may hold the key as a word, so blanks are tried last.
      for (List<Character> delimiters : List.of(List.of('\t', ';', '|', ','), List.of(' '))) {
        for (int line = 0; line < Math.min(lines.size(), MAX_TITLE_LINES); line++) {
          for (char delimiter : delimiters) {
            if (isHeader(lines.get(line), delimiter, isKey)) {
              return table(lines, line, delimiter);
            }
          }
        }
      }
    } catch (CsvParseException e) {
      throw new RecordingException(
          name,
          "its quotes do not pair up: " + (e.getCause() != null ? e.getCause() : e).getMessage(),
          e);
    }
    throw new RecordingException(
        name, "no line names the columns; one of them must be '" + keyName + "'");
  }

  private static boolean isHeader(String line, char delimiter, Predicate<String> isKey) {
    List<Cells> split;
    try {
      split = split(List.of(line), 0, delimiter);
    } catch (CsvParseException otherSeparator) {
      return false;
    }
    // A header of one column fits any separator; the comma, which is tried late, then takes it.
    boolean separated = line.indexOf(delimiter) >= 0 || delimiter == ',';
    return separated && !split.isEmpty() && split.getFirst().cells().stream().anyMatch(isKey);
  }

  private static Table table(List<String> lines, int header, char delimiter) {
    List<String> body = new ArrayList<>(lines.subList(header, lines.size()));
    for (int i = 1; i < body.size(); i++) {
      if (body.get(i).stripLeading().startsWith("#")) {
        body.set(i, "");
      }
    }
    List<Cells> all = split(body, header, delimiter);
    return new Table(delimiter, all.getFirst(), all.subList(1, all.size()));
  }

  private static List<Cells> split(List<String> lines, int linesBefore, char delimiter) {
    List<Cells> rows = new ArrayList<>();
    CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .allowUnclosedQuote(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(delimiter != ' ' && delimiter != '\t')
            .ofCsvRecord(String.join("\n", lines));
    for (CsvRecord row : reader) {
      List<String> cells =
          row.getFields().stream()
              .map(cell -> cell.replace('\u00a0', ' ').strip())
              .filter(cell -> delimiter != ' ' || !cell.isEmpty())
              .toList();
      if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
        rows.add(new Cells(linesBefore + row.getStartingLineNumber(), cells));
      }
    }
    return rows;
  }

  private static String text(Path file, String name) throws IOException {
    try (Source source = Source.of(file, name);
        InputStream stream = Decoding.open(source.stream(), ReadOptions.defaults())) {
      if (source.hasSignature(0, "PK\u0003\u0004")) {
        throw source.error("this table must be text; save the sheet as CSV");
      }
      byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw source.error("it is larger than 64 MiB, the limit for a table");
      }
      return Decoding.decode(bytes, 0, bytes.length);
    }
  }
}
