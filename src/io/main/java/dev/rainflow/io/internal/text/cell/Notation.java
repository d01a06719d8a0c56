package dev.rainflow.io.internal.text.cell;

import dev.rainflow.io.ReadOptions.DateOrder;
import dev.rainflow.io.ReadOptions.Decimal;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextOptions;
import org.jspecify.annotations.Nullable;

/**
 * How a file writes numbers and dates.
 *
 * @param decimal null while only whole numbers were seen
 * @param groupsThousands whether the other mark is known to separate thousands
 */
public record Notation(@Nullable Decimal decimal, boolean groupsThousands, DateOrder dateOrder) {
  /** Returns the notation of a program that never groups thousands, and puts years first. */
  public static Notation plain(Decimal decimal) {
    return new Notation(decimal, false, DateOrder.YMD);
  }

  /** Returns the number in a cell, or NaN. */
  public double parse(String cell) {
    return Numerals.parse(cell, decimal == Decimal.COMMA ? ',' : '.');
  }

  public static char mark(Decimal decimal) {
    return decimal == Decimal.COMMA ? ',' : '.';
  }

  /**
   * Returns how "1.234" or "1,234" is meant where nothing else tells, or null if that is open.
   * Semicolons separate cells where the comma is taken, and points seldom group thousands
   * elsewhere.
   */
  public static @Nullable Decimal customary(String cell, Dialect dialect) {
    if (dialect.delimiter() == ';') {
      return cell.contains(",") ? Decimal.COMMA : null;
    }
    return cell.contains(".") ? Decimal.POINT : null;
  }

  public static Message ambiguity(String cell) {
    return Message.of(
        Line.quote(cell) + " can have a decimal mark or a thousands separator; give ",
        TextOptions.choice("--decimal", Decimal.POINT),
        " or ",
        TextOptions.choice("--decimal", Decimal.COMMA));
  }
}
