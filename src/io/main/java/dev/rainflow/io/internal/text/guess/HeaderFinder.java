package dev.rainflow.io.internal.text.guess;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.TimeUnits;
import dev.rainflow.io.internal.message.ReadFailure;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.text.cell.CellType;
import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.LineNotes;
import dev.rainflow.io.internal.text.cell.Row;
import dev.rainflow.io.internal.text.cell.TextField;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextOptions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks the rows of names and units among those above a table, and accounts for the others. */
final class HeaderFinder {
  private final List<Row> above;
  private final List<Row> body;
  private final List<TextField> fields;
  private final Dialect dialect;
  private final String file;
  private final Remarks remarks;
  private final FileSettings settings;

  HeaderFinder(
      BodyFinder extent, Dialect dialect, String file, Remarks remarks, FileSettings settings) {
    this.above = new ArrayList<>();
    for (Row row : extent.above()) {
      if (row.filled > 0 && !Header.isRule(row)) {
        above.add(row);
      }
    }
    this.body = extent.body();
    this.fields = body.isEmpty() ? extent.fields() : FieldGuess.fieldsOf(body, dialect);
    this.dialect = dialect;
    this.file = file;
    this.remarks = remarks;
    this.settings = settings;
    settings.takeFromHeader(above, body, fields.size());
    settings.takeFromBody(body, fields);
  }

  /** Finds the header, or completes the one whose names are given. */
  Header find(@Nullable Row given, ReadOptions options) throws RecordingException {
    Row names = given;
    if (options.oneSignal()) {
      names = null;
    } else if (options.headerLine().isEmpty()) {
      names = guessNames();
    } else if (given != null) {
      above.addFirst(given);
    }
    Header header = names == null ? Header.NONE : header(names);
    reportOthers(names, header);
    return header;
  }

  private Header header(Row names) throws RecordingException {
    List<String> cells = cells(names);
    if (cells.isEmpty() && !body.isEmpty() && !names.isComment) {
      throw mismatch(names);
    }
    Row units = unitsBelow(names);
    remarks.assume(
        dialect.place(names.number())
            + " holds the names"
            + (units == null ? "" : ", and " + dialect.place(units.number()) + " the units"));
    return units == null
        ? new Header(cells, List.of(), List.of(names.line))
        : new Header(cells, cells(units), List.of(names.line, units.line));
  }

  private @Nullable Row unitsBelow(Row names) {
    int next = above.indexOf(names) + 1;
    if (next == above.size()) {
      return null;
    }
    // A unit of time below the name of time shows it, even if the other units are unknown.
    List<String> upper = cells(names);
    List<String> lower = cells(above.get(next));
    boolean timed =
        !upper.isEmpty()
            && !lower.isEmpty()
            && above.get(next).values == 0
            && TimeUnits.seconds(upper.getFirst()).isEmpty()
            && TimeUnits.seconds(lower.getFirst()).isPresent()
            && TimeUnits.namesTime(upper.getFirst(), lower.getFirst());
    return timed || HeaderUnits.isUnitRow(lower) ? above.get(next) : null;
  }

  private @Nullable Row guessNames() throws RecordingException {
    List<Row> block = candidates(false);
    block = block.isEmpty() ? candidates(true) : block;
    if (block.isEmpty()) {
      Row last = above.isEmpty() ? null : above.getLast();
      if (last != null && !dialect.isSheet() && isTooNarrow(last)) {
        throw mismatch(last);
      }
      return last == null ? numericNames() : null;
    }
    Row best = block.getFirst();
    for (Row row : block) {
      Row units = unitsBelow(row);
      // A setting and its value may stand above names of which some look like units.
      boolean isSetting =
          units != null
              && row.values > 0
              && row.type(0) == CellType.TEXT
              && !hasTimeOrUnit(row)
              && !cells(units).stream()
                  .allMatch(cell -> cell.isEmpty() || HeaderUnits.isUnit(cell));
      if (units != null && !isSetting && 2 * distinctNames(row) > mostNames(block)) {
        return row;
      }
      best = distinctNames(row) >= distinctNames(best) ? row : best;
    }
    int index = block.indexOf(best);
    boolean hasRival =
        index > 0
            && !best.isComment
            && block.get(index - 1).number() == best.number() - 1
            && distinctNames(block.get(index - 1)) == distinctNames(best);
    if (hasRival || (best.texts <= best.values && !best.isComment)) {
      noteNames(best);
    }
    return best;
  }

  /** Returns the last rows, one after another, that have a cell for most columns. */
  private List<Row> candidates(boolean comments) {
    List<Row> block = new ArrayList<>();
    int settingsBelow = 0;
    for (Row row : above.reversed()) {
      boolean amidSettings = row.isComment && settingsBelow > 0 && !hasTimeOrUnit(row);
      // Between blanks, any sentence with a number looks like a setting.
      settingsBelow += isSetting(row) && !dialect.isBlanks() ? 1 : 0;
      // Names may be numbers, as in "# x, 10, 20".
      boolean mayName =
          (row.values > 1 && row.values >= cells(row).size() - 1) || hasTimeOrUnit(row);
      if ((row.isComment && !comments && !row.cell(0).equals("#"))
          || amidSettings
          || (isSetting(row) && !mayName)) {
        continue;
      }
      if (Header.covers(row, dialect, fields)) {
        block.add(row);
      } else if (!block.isEmpty() && row.filled <= 1 && fields.size() > 1 && !dialect.isSheet()) {
        break;
      } else if (!block.isEmpty()
          && !HeaderUnits.isUnitRow(cells(row))
          && row.values > 0
          && !row.type(0).isValue()) {
        break;
      }
    }
    return new ArrayList<>(block.reversed());
  }

  /** Such a comment has a label and a value in cells of their own, as in ";Rate, 100, Hz". */
  private boolean isSetting(Row row) {
    return row.isComment && row.filled > 1 && row.values > 0;
  }

  private boolean hasTimeOrUnit(Row row) {
    for (String cell : cells(row)) {
      if (TimeUnits.namesTime(cell, "") || !HeaderUnits.inName(cell).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Decimal commas between commas, or row names without a heading, would shift the names. */
  private boolean isTooNarrow(Row row) {
    return !dialect.isBlanks()
        && !row.isComment
        && row.values == 0
        && row.couldBeNames()
        && row.cells.size() < fields.size()
        && !row.cell(0).endsWith(":");
  }

  /** Takes names that are numbers from the body, or mentions a first row that might hold them. */
  private @Nullable Row numericNames() {
    if (dialect.isSheet() || !NumericHeaderGuess.isWholeAboveFractions(body)) {
      return null;
    }
    Row first = body.getFirst();
    if (NumericHeaderGuess.countsColumns(first)) {
      above.add(body.removeFirst());
      noteNames(first);
      return first;
    }
    if (NumericHeaderGuess.standsOut(body)) {
      remarks.note(
          describe(first) + " is read as data; if it holds names, give ",
          TextOptions.headerLine(first.number()));
    }
    return null;
  }

  private void noteNames(Row row) {
    remarks.note(
        describe(row) + " is taken as the names; ", option("--header-line"), " overrides this");
  }

  /** Titles above the names are harmless. Numbers, and lines below the names, may be data. */
  private void reportOthers(@Nullable Row names, Header header) {
    LineNotes tally = new LineNotes();
    List<Row> titles = new ArrayList<>();
    for (Row row : above) {
      if (header.lines().contains(row.line)) {
        continue;
      }
      settings.add(row, row.cells);
      boolean belowNames = names == null || row.number() > names.number();
      if (!row.isComment
          && (row.values > row.texts || (belowNames && (names != null || row.filled > 1)))) {
        tally.add(row, "lies above the rows of data, and was left out");
      } else {
        titles.add(row);
      }
    }
    tally.report(dialect, remarks);
    if (!titles.isEmpty()) {
      remarks.assume(
          "titles or comments are in "
              + dialect.places(titles.getFirst().number(), titles.getLast().number()));
    }
  }

  private RecordingException mismatch(Row row) {
    return new ReadFailure(
        file,
        describe(row)
            + " does not have a name for each of the "
            + fields.size()
            + " columns below it; give ",
        TextOptions.headerLine(0),
        " to number them, or see ",
        option("--delimiter"));
  }

  private int mostNames(List<Row> block) {
    int most = 0;
    for (Row row : block) {
      most = Math.max(most, distinctNames(row));
    }
    return most;
  }

  private int distinctNames(Row row) {
    List<String> cells = cells(row);
    int width = fields.isEmpty() ? cells.size() : Math.min(cells.size(), fields.size());
    Set<String> names = new HashSet<>(cells.subList(0, width));
    names.remove("");
    return names.size();
  }

  private List<String> cells(Row row) {
    return Header.cells(row, dialect, fields);
  }

  private String describe(Row row) {
    return dialect.place(row.number()) + " (" + Line.quote(row.line.text().strip()) + ")";
  }
}
