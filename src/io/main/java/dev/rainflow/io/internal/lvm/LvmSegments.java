package dev.rainflow.io.internal.lvm;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextInput;
import dev.rainflow.io.internal.text.rows.LineFilter;
import java.util.List;

/** Passes over special blocks and later segment headers, which must describe the same channels. */
final class LvmSegments implements LineFilter {
  private final TextInput input;
  private final LvmHeader first;
  private final boolean hasXColumns;
  private final Remarks remarks;
  private boolean inSpecial;
  private boolean sawStrayLine;
  private long laterSamples;

  LvmSegments(TextInput input, LvmHeader first, boolean hasXColumns, Remarks remarks) {
    this.input = input;
    this.first = first;
    this.hasXColumns = hasXColumns;
    this.remarks = remarks;
  }

  @Override
  public boolean isIdle() {
    return !inSpecial;
  }

  /** Samples is the size of one write. Without further headers, whole writes follow each other. */
  @Override
  public long promisedRows(long rows) {
    long write = first.samples();
    return laterSamples > 0 || write == 0
        ? write + laterSamples
        : Math.max(1, Math.ceilDiv(rows, write)) * write;
  }

  @Override
  public boolean takes(Line line) throws RecordingException {
    List<String> cells = first.dialect.split(line.text());
    String tag = cells.getFirst();
    if (inSpecial || tag.equals(LvmHeader.START_SPECIAL)) {
      remarks.note("special blocks between the rows were left out");
      inSpecial = !tag.equals(LvmHeader.END_SPECIAL);
      return true;
    }
    laterSamples += tag.equals(LvmHeader.SAMPLES) ? LvmHeader.greatest(cells) : 0;
    if (tag.equals(LvmHeader.X_VALUE)) {
      requireSame(line, cells, tag);
      remarks.note(
          "the file has several segments, which are joined"
              + (hasXColumns ? "" : " with no pause in time"));
    } else if (tag.equals("Y_Unit_Label") || (tag.equals("Delta_X") && !hasXColumns)) {
      requireSame(line, cells, tag);
    } else if (isTag(tag) && !first.has(tag) && !sawStrayLine) {
      sawStrayLine = true;
      remarks.note(
          "line "
              + line.number()
              + " starts with "
              + Line.quote(tag)
              + ", which is no value and no tag of the first header; such lines were left out");
    }
    return String.join("", cells).isEmpty() || isTag(tag);
  }

  private static boolean isTag(String cell) {
    boolean isValue = cell.equalsIgnoreCase("NaN") || cell.equalsIgnoreCase("Inf");
    return cell.startsWith("***")
        || (!cell.isEmpty() && Character.isLetter(cell.charAt(0)) && !isValue);
  }

  private void requireSame(Line line, List<String> cells, String tag) throws RecordingException {
    boolean isNames = tag.equals(LvmHeader.X_VALUE);
    for (int column = 1; column < first.names.size(); column++) {
      String before = isNames ? first.names.get(column) : first.value(tag, column);
      String now = column < cells.size() ? LvmHeader.unescape(cells.get(column)) : "";
      if (!now.equals(before)) {
        throw input.error(
            "line "
                + line.number()
                + ": this segment has "
                + Line.quote(now)
                + " where the first has "
                + Line.quote(before)
                + (isNames ? " as a name" : " as " + tag)
                + "; save such segments as separate files");
      }
    }
  }
}
