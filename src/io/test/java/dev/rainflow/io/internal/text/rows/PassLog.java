package dev.rainflow.io.internal.text.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.spi.Table;
import dev.rainflow.io.internal.text.rows.ChunkSettings.Scanning;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** All that a pass over text gives: each value's bits, places, reasons, notes and the error. */
final class PassLog {
  private static final int BLOCK_ROWS = 23;

  private PassLog() {}

  /**
   * Compares the scanner, on chunks of any size and any threads, with the Java parser on one chunk.
   *
   * @param skipped a bit for each column that is not read
   */
  static void assertScannerChangesNothing(
      byte[] text, Format format, ReadOptions options, int skipped, int chunkBytes, int threads)
      throws IOException {
    ChunkSettings judge = new ChunkSettings(text.length + 1, 1, Scanning.NEVER);
    ChunkSettings scanner = new ChunkSettings(chunkBytes, threads, Scanning.ALWAYS);
    assertThat(of(text, format, options, skipped, scanner))
        .containsExactlyElementsOf(of(text, format, options, skipped, judge));
  }

  static int[] columnsOf(Table table, int skipped) {
    return IntStream.range(0, table.columns().size())
        .filter(i -> table.columns().get(i).kind() != Column.Kind.OTHER && (skipped >> i & 1) == 0)
        .toArray();
  }

  private static List<String> of(
      byte[] text, Format format, ReadOptions options, int skipped, ChunkSettings settings)
      throws IOException {
    List<String> log = new ArrayList<>();
    Remarks remarks = new Remarks("made", options);
    try (Source source = Source.of(new ByteArrayInputStream(text), "made")) {
      for (Table table : format.open(source, options, remarks).tables()) {
        int[] columns = columnsOf(table, skipped);
        if (table instanceof TextTable lines && columns.length > 0) {
          try (RowReader reader = lines.read(columns, settings)) {
            addRows(reader, columns.length, log);
          }
        }
      }
    } catch (RecordingException refused) {
      log.add(refused.getMessage());
    }
    log.addAll(remarks.notes());
    log.addAll(remarks.assumptions());
    return log;
  }

  private static void addRows(RowReader reader, int columns, List<String> log) throws IOException {
    SampleColumn[] block = new SampleColumn[columns];
    Arrays.setAll(block, _ -> new SampleColumn());
    for (int rows; (rows = reader.read(block, BLOCK_ROWS)) > 0; ) {
      for (int row = 0; row < rows; row++) {
        StringBuilder entry = new StringBuilder(row + " of " + rows + ", " + reader.place(row));
        for (int column = 0; column < columns; column++) {
          entry
              .append(' ')
              .append(Long.toHexString(Double.doubleToRawLongBits(block[column].get(row))));
          entry
              .append(block[column].isEmpty(row) ? " empty " : " ")
              .append(reader.whyMissing(column, row));
        }
        log.add(entry.toString());
      }
    }
  }
}
