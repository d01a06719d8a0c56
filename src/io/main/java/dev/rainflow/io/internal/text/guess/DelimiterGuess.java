package dev.rainflow.io.internal.text.guess;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.Row;
import dev.rainflow.io.internal.text.input.Line;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what separates cells: the candidate that leaves the most digits in numbers and stamps. */
final class DelimiterGuess {
  /** In order of preference. */
  private static final String MARKS = "\t;|,";

  private static final int NAMES_BONUS = 3;
  private static final int PROBE_LINES = 24;
  private static final int PROBE_CHARS = 2000;

  private DelimiterGuess() {}

  /** Reads the line "sep=;" that tells Excel the delimiter. */
  static @Nullable Dialect hint(Line line) {
    String text = line.text().replace("\"", "");
    boolean hints = text.length() >= 5 && text.regionMatches(true, 0, "sep=", 0, 4);
    return hints && (MARKS + " :").indexOf(text.charAt(4)) >= 0 && !text.substring(5).contains("=")
        ? Dialect.of(text.charAt(4))
        : null;
  }

  static Dialect of(List<Line> lines, String file, ReadOptions options, Remarks remarks)
      throws RecordingException {
    List<Line> probes = probes(lines);
    Dialect best = Dialect.LONE;
    long bestScore = 0;
    for (char mark : (MARKS + " ").toCharArray()) {
      long score = score(probes, Dialect.of(mark));
      score *= score > 0 && fitsNames(lines, Dialect.of(mark)) ? NAMES_BONUS : 1;
      if (score > bestScore) {
        best = Dialect.of(mark);
        bestScore = score;
      }
    }
    long loneScore = score(probes, Dialect.LONE);
    if (bestScore == 0 && loneScore <= 0) {
      best = ofNames(lines);
    } else if (loneScore > bestScore) {
      best = Dialect.LONE;
    } else if (best.delimiter() == '\t' && isAlignedWithTabs(probes)) {
      best = Dialect.BLANKS;
    }
    boolean withinNumbers = best.delimiter() == ',' || best.isBlanks();
    if (withinNumbers && new SingleColumnGuess(lines, best).isLone(file, options, remarks)) {
      best = Dialect.LONE;
    }
    remarks.assume(
        switch (best.delimiter()) {
          case '\t' -> "cells are separated by tabs";
          case ' ' -> "cells are separated by blanks";
          case ',', ';', '|' -> "cells are separated by '" + best.delimiter() + "'";
          default -> "each line is one cell";
        });
    return best;
  }

  /** Spreads over the lines, so that neither titles nor footers decide. */
  private static List<Line> probes(List<Line> lines) {
    List<Line> filled = new ArrayList<>();
    for (Line line : lines) {
      String text = line.text();
      // Between semicolons, a row may start with an empty cell.
      if (!text.isBlank()
          && (!Row.startsComment(text.charAt(0)) || text.matches(";[^\\p{L}]*(;.*)?"))) {
        filled.add(
            new Line(line.number(), text.substring(0, Math.min(text.length(), PROBE_CHARS))));
      }
    }
    List<Line> probes = new ArrayList<>();
    for (int i = filled.size() - 1; i >= 0; i -= 1 + filled.size() / PROBE_LINES) {
      probes.add(filled.get(i));
    }
    return probes;
  }

  private static long score(List<Line> probes, Dialect dialect) {
    boolean occurs = dialect.equals(Dialect.LONE);
    for (Line line : probes) {
      String text = dialect.isBlanks() ? line.text().strip().replace('\t', ' ') : line.text();
      occurs |= text.indexOf(dialect.delimiter()) >= 0;
    }
    long score = 0;
    int split = 0;
    int whole = 0;
    for (int i = 0; occurs && i < probes.size(); i++) {
      Row row = new Row(probes.get(i), dialect);
      split += row.values > 0 && row.cells.size() > 1 ? 1 : 0;
      whole += row.values > 0 && row.cells.size() == 1 ? 1 : 0;
      long ofRow = 0;
      for (int column = 0; column < row.filled; column++) {
        String cell = row.cell(column);
        if (row.type(column).isValue()) {
          ofRow += digits(cell);
        } else if (dialect.isBlanks() && holdsMark(cell)) {
          ofRow -= 2L * digits(cell);
        }
      }
      score += Math.max(0, ofRow);
    }
    // Blanks turn up in any title, so most rows must have them.
    boolean used = dialect.equals(Dialect.LONE) || split > (dialect.isBlanks() ? whole : 0);
    return used ? score : 0;
  }

  /** Returns whether the first line of values has as many cells as the text above it. */
  private static boolean fitsNames(List<Line> lines, Dialect dialect) {
    int names = 0;
    for (Line line : lines) {
      Row row = new Row(line, dialect);
      if (row.values > 0 && row.values >= row.texts) {
        return names > 1 && names == row.cells.size();
      }
      names = row.filled > 0 ? row.cells.size() : names;
    }
    return false;
  }

  private static int digits(String cell) {
    int count = 0;
    for (int i = 0; i < cell.length(); i++) {
      count += Character.isDigit(cell.charAt(i)) ? 1 : 0;
    }
    return count;
  }

  private static boolean holdsMark(String cell) {
    return cell.contains(",") || cell.contains(";") || cell.contains("|");
  }

  /** Such rows all have equally many values, but not equally many tabs. */
  private static boolean isAlignedWithTabs(List<Line> probes) {
    Set<Integer> tabs = new HashSet<>();
    Set<Integer> values = new HashSet<>();
    int rows = 0;
    for (Line line : probes) {
      Row row = new Row(line, Dialect.of('\t'));
      if (row.texts == 0 && row.values > 0) {
        tabs.add(row.cells.size());
        values.add(row.values);
        rows += Dialect.BLANKS.split(line.text()).size() == row.values ? 1 : 0;
      }
    }
    return tabs.size() > 1 && values.size() == 1 && !values.contains(1) && rows > 1;
  }

  private static Dialect ofNames(List<Line> lines) {
    for (int i = 0; i < MARKS.length(); i++) {
      char mark = MARKS.charAt(i);
      for (Line line : lines) {
        if (line.text().indexOf(mark) >= 0) {
          return Dialect.of(mark);
        }
      }
    }
    return Dialect.LONE;
  }
}
