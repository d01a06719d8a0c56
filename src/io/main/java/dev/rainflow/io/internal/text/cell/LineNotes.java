package dev.rainflow.io.internal.text.cell;

import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.text.input.Line;
import java.util.LinkedHashMap;
import java.util.Map;

/** Gathers what happened to many lines into one note for each kind. */
public final class LineNotes {
  private static final class Entry {
    final Line first;
    long count;

    Entry(Line first) {
      this.first = first;
    }
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** Counts a line. What happened to it continues a sentence that starts with the line. */
  public void add(Line line, long count, String happened) {
    Entry entry = entries.get(happened);
    if (entry == null) {
      entry = new Entry(line);
      entries.put(happened, entry);
    }
    entry.count += count;
  }

  public void add(Row row, String happened) {
    add(row.line, 1, happened);
  }

  public void report(Dialect dialect, Remarks remarks) {
    for (Map.Entry<String, Entry> kind : entries.entrySet()) {
      Line line = kind.getValue().first;
      long more = kind.getValue().count - 1;
      String text = dialect.isSheet() ? line.text().replace("\"", "").strip() : line.text().strip();
      remarks.note(
          dialect.place(line.number())
              + (text.isEmpty() ? " " : " (" + Line.quote(text) + ") ")
              + kind.getKey()
              + (more == 0 ? "" : "; the same goes for " + more + " more"));
    }
    entries.clear();
  }
}
