package dev.rainflow.internal.text;

import dev.rainflow.internal.stubs.rfc_text_h;

/**
 * What the cells of one column must hold if the scanner is to take their line.
 *
 * @param slot the column of values that they fill, or -1 if they are only checked
 * @param adds whether a date or a clock time is added to what an earlier column put in the slot
 * @param required whether a number must not be missing
 * @param origin the second, since 1970 or since midnight, that becomes 0
 */
public record CellRule(Kind kind, int slot, boolean adds, boolean required, long origin) {
  /** Those of rfc_text.h, which says what each takes. */
  public enum Kind {
    NUMBER,
    DATE,
    CLOCK,
    SKIPPED,
    SKIPPED_WHOLE,
    LABEL,
    EMPTY
  }

  /** Returns the rule for cells that have no value. */
  public static CellRule unread(Kind kind) {
    return new CellRule(kind, -1, false, false, 0);
  }

  int kindCode() {
    return switch (kind) {
      case NUMBER -> rfc_text_h.RFC_TEXT_NUMBER();
      case DATE -> rfc_text_h.RFC_TEXT_DATE();
      case CLOCK -> rfc_text_h.RFC_TEXT_CLOCK();
      case SKIPPED -> rfc_text_h.RFC_TEXT_SKIPPED();
      case SKIPPED_WHOLE -> rfc_text_h.RFC_TEXT_SKIPPED_WHOLE();
      case LABEL -> rfc_text_h.RFC_TEXT_LABEL();
      case EMPTY -> rfc_text_h.RFC_TEXT_EMPTY();
    };
  }
}
