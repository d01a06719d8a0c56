package dev.rainflow.io.internal.lvm;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.Numerals;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The file's header and that of its first segment, up to the row of names. */
final class LvmHeader {
  static final String X_VALUE = "X_Value";
  static final String SAMPLES = "Samples";
  static final String START_SPECIAL = "***Start_Special***";
  static final String END_SPECIAL = "***End_Special***";

  final Dialect dialect;
  final Line namesLine;

  /** The names of all columns but the comment. */
  final List<String> names = new ArrayList<>();

  private final Map<String, List<String>> tags = new HashMap<>();

  LvmHeader(TextInput input) throws IOException {
    Dialect separator = Dialect.of('\t');
    boolean special = false;
    Line line;
    for (int number = 1; (line = input.line(number)) != null; number++) {
      String text = line.text();
      if (text.startsWith(START_SPECIAL) || text.startsWith(END_SPECIAL)) {
        special = text.startsWith(START_SPECIAL);
      } else if (!special && text.startsWith(X_VALUE)) {
        break;
      } else if (!special) {
        // The tags before "Separator" are of no interest, and it is followed by itself.
        boolean isSeparator = text.startsWith("Separator") && text.length() > 9;
        separator = isSeparator && text.charAt(9) == ',' ? Dialect.of(',') : separator;
        List<String> cells = separator.split(text);
        tags.put(cells.getFirst(), cells);
      }
    }
    if (line == null) {
      throw input.error(
          "the file ends before a row of names that starts with X_Value; it is cut off, or ",
          option("--header-line"),
          " can read it as ordinary text");
    }
    dialect = separator;
    namesLine = line;
    for (String name : dialect.split(line.text())) {
      names.add(unescape(name));
    }
    while (names.getLast().isEmpty()) {
      names.removeLast();
    }
    if (names.getLast().equals("Comment")) {
      names.removeLast();
    }
  }

  boolean has(String tag) {
    return tags.containsKey(tag);
  }

  /** Returns a tag's value in a column, or an empty string. */
  String value(String tag, int column) {
    List<String> cells = tags.getOrDefault(tag, List.of());
    return column < cells.size() ? unescape(cells.get(column)) : "";
  }

  /** Header numbers never group thousands, so either mark is a decimal one. */
  double number(String tag, int column) {
    return Numerals.parse(value(tag, column).replace(',', '.'), '.');
  }

  /** Returns the length of the longest channel in one write, or 0 if it is not stated. */
  long samples() {
    return greatest(tags.getOrDefault(SAMPLES, List.of()));
  }

  static int greatest(List<String> cells) {
    int greatest = 0;
    for (String cell : cells) {
      greatest = Math.max(greatest, (int) Numerals.parse(cell, '.'));
    }
    return greatest;
  }

  /** Restores the separators and line ends that LabVIEW writes as a backslash and their code. */
  static String unescape(String text) {
    return text.replace("\\2C", ",")
        .replace("\\09", " ")
        .replace("\\0A", " ")
        .replace("\\0D", " ")
        .replace("\\5C", "\\");
  }
}
