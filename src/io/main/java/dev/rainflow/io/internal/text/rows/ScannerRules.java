package dev.rainflow.io.internal.text.rows;

import dev.rainflow.internal.text.CellRule;
import dev.rainflow.internal.text.CellRule.Kind;
import dev.rainflow.internal.text.LineRule;
import dev.rainflow.internal.text.LineRule.FirstInDate;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.text.cell.TextField;
import dev.rainflow.io.internal.text.cell.TextLayout;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells the scanner a plan's quick steps. It then takes only lines that {@link ChunkParser} would
 * take, and gives them the same values.
 */
final class ScannerRules {
  private ScannerRules() {}

  static boolean canExpress(RowPlan plan) {
    return plan.firstRead >= 0 && plan.thoroughSteps[plan.firstRead] != RowPlan.REFUSE;
  }

  static LineRule of(RowPlan plan, int mark) {
    byte[] steps = plan.quickSteps(mark);
    List<CellRule> cells = new ArrayList<>();
    for (int column = 0; column < steps.length; column++) {
      cells.add(cell(plan, column, steps[column]));
    }
    TextLayout layout = plan.layout;
    FirstInDate firstInDate =
        switch (layout.notation().dateOrder()) {
          case YMD -> FirstInDate.YEAR;
          case DMY -> FirstInDate.DAY;
          case MDY -> FirstInDate.MONTH;
        };
    return new LineRule(
        cells,
        layout.minCells(),
        layout.maxCells(),
        layout.dialect().delimiter(),
        mark,
        firstInDate,
        List.of(RowPlan.SUMMARY_STARTS),
        RowReader.EMPTY);
  }

  private static CellRule cell(RowPlan plan, int column, byte step) {
    return switch (step) {
      case RowPlan.NUMBER, RowPlan.STAMP -> value(plan, column, plan.slots[column], false);
      case RowPlan.STAMP_SUM -> value(plan, column, plan.slots[column], true);
      case RowPlan.GUARD -> value(plan, column, -1, false);
      case RowPlan.SKIP -> CellRule.unread(Kind.SKIPPED);
      case RowPlan.SKIP_WHOLE -> CellRule.unread(Kind.SKIPPED_WHOLE);
      case RowPlan.LABEL -> CellRule.unread(Kind.LABEL);
      case RowPlan.VOID -> CellRule.unread(Kind.EMPTY);
      default -> throw new IllegalArgumentException("the scanner has no step " + step);
    };
  }

  private static CellRule value(RowPlan plan, int column, int slot, boolean adds) {
    TextField field = plan.fields[column];
    Kind kind =
        !field.isStamp()
            ? Kind.NUMBER
            : field.type() == TextField.Type.DATE ? Kind.DATE : Kind.CLOCK;
    return new CellRule(kind, slot, adds, column == plan.firstRead, field.origin());
  }
}
