package dev.rainflow.io.internal.text;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Decoding;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.text.guess.LayoutGuess;
import dev.rainflow.io.internal.text.rows.TextTable;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Delimited text, as people, spreadsheets and loggers save it. */
public final class TextFormat implements Format {
  private static final int PROBE_BYTES = 4096;

  /** Creates the format. */
  public TextFormat() {}

  @Override
  public String name() {
    return "delimited text";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    if (!source.head().hasRemaining()) {
      return promisesTable(source) ? Match.FALLBACK : Match.NO;
    }
    String head = Decoding.head(source, options, PROBE_BYTES);
    int end = head.length();
    while (end > 0 && head.charAt(end - 1) == 0) {
      end--;
    }
    int controls = 0;
    for (int i = 0; i < end; i++) {
      char c = head.charAt(i);
      controls += c < '\t' || (c > '\r' && c < 0x1a) ? 1 : 0;
    }
    boolean onlyZeros = end == 0 && !head.isEmpty();
    boolean startsAsText = end == head.length() || head.indexOf('\n') >= 0;
    return controls <= end / 100 && !onlyZeros && startsAsText ? Match.FALLBACK : Match.NO;
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    return TextTable.open(
        source,
        options,
        input -> List.of(LayoutGuess.text(input, promisesTable(source), options, remarks)));
  }

  /** Only then is text without any number a table without rows, and not some other document. */
  private static boolean promisesTable(Source source) {
    return source.file().isEmpty()
        || Set.of("csv", "tsv", "tab", "dat", "asc", "txt").contains(source.extension());
  }
}
