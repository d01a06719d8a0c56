package dev.rainflow.internal.text;

import dev.rainflow.internal.stubs.rfc_text_h;
import java.util.List;

/**
 * What a line must look like if the scanner is to take it.
 *
 * @param maxCells the cells beyond those with a rule must be empty
 * @param delimiter a blank stands for any run of blanks and tabs, and one beyond ASCII for none
 * @param mark the decimal mark; anything but a point or a comma admits only whole numbers
 * @param remarkStarts three lower-case letters each, with which no label may start a line
 * @param empty the value of an empty cell
 */
public record LineRule(
    List<CellRule> cells,
    int minCells,
    int maxCells,
    int delimiter,
    int mark,
    FirstInDate firstInDate,
    List<String> remarkStarts,
    double empty) {

  /** What comes first in a date that does not start with four digits. */
  public enum FirstInDate {
    YEAR,
    DAY,
    MONTH
  }

  int delimiterCode() {
    return delimiter < 0x80 ? delimiter : rfc_text_h.RFC_TEXT_NONE();
  }

  int markCode() {
    return mark != delimiter && (mark == '.' || mark == ',') ? mark : rfc_text_h.RFC_TEXT_NONE();
  }

  int dateOrderCode() {
    return switch (firstInDate) {
      case YEAR -> rfc_text_h.RFC_TEXT_YEAR_FIRST();
      case DAY -> rfc_text_h.RFC_TEXT_DAY_FIRST();
      case MONTH -> rfc_text_h.RFC_TEXT_MONTH_FIRST();
    };
  }
}
