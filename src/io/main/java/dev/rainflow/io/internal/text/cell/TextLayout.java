package dev.rainflow.io.internal.text.cell;

import dev.rainflow.io.internal.text.input.Line;
import java.util.List;

/**
 * Where a table starts, and how its lines are read.
 *
 * @param fields one for each cell of a row, without empty ones at the end
 * @param minCells a row with fewer cells is short
 * @param maxCells a row with more cells is long
 * @param header the line of names, then others such as units; they may come again among the rows
 * @param firstLine the number of the first line after the header
 * @param reached how far the first column rises in the first rows, or NaN if it does not
 */
public record TextLayout(
    Dialect dialect,
    Notation notation,
    List<TextField> fields,
    int minCells,
    int maxCells,
    List<Line> header,
    int firstLine,
    Style style,
    double reached) {

  /** What may be assumed about the lines. */
  public enum Style {
    /** People may have typed or edited them. */
    FREE,
    /** The format's writer ends every line. */
    ENDED,
    /** They hold one signal, so any of them may be short. */
    WRAPPED
  }

  /** Returns the layout of a table whose every row has all its cells. */
  public static TextLayout full(
      Dialect dialect, Notation notation, List<TextField> fields, List<Line> header) {
    int firstLine = Math.toIntExact(header.getLast().number() + 1);
    return new TextLayout(
        dialect,
        notation,
        fields,
        fields.size(),
        fields.size(),
        header,
        firstLine,
        Style.ENDED,
        Double.NaN);
  }
}
