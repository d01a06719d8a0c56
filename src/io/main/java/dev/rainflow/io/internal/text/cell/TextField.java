package dev.rainflow.io.internal.text.cell;

import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the cells of one column are read.
 *
 * @param origin for dates, the second since 1970 that becomes 0
 * @param dateColumn for clock times, the column that holds their dates, or -1
 * @param period for clock times without dates, the seconds after which they start again
 * @param zone the offset that the first stamp names, if it names one
 */
public record TextField(
    Type type, long origin, int dateColumn, int period, @Nullable ZoneOffset zone) {
  public static final TextField NUMBER = of(Type.NUMBER);
  public static final TextField TEXT = of(Type.TEXT);
  public static final TextField VOID = of(Type.VOID);

  /** What a column holds. */
  public enum Type {
    NUMBER,
    /** Dates, with or without clock times. */
    DATE,
    CLOCK,
    TEXT,
    /** The labels or values of settings beside the first rows. */
    SETTINGS,
    /** Nothing so far. Anything that turns up in it is reported. */
    VOID
  }

  public static TextField of(Type type) {
    return new TextField(type, 0, -1, 0, null);
  }

  public static TextField dates(long origin, @Nullable ZoneOffset zone) {
    return new TextField(Type.DATE, origin, -1, 0, zone);
  }

  /** Returns the number of fields up to the last of numbers or stamps. */
  public static int countToLastRead(List<TextField> fields) {
    int count = fields.size();
    while (count > 0 && !fields.get(count - 1).isRead()) {
      count--;
    }
    return count;
  }

  public boolean isRead() {
    return type == Type.NUMBER || isStamp();
  }

  public boolean isStamp() {
    return type == Type.DATE || type == Type.CLOCK;
  }

  boolean holds(CellType cell) {
    return isRead() && cell == (isStamp() ? CellType.STAMP : CellType.NUMBER);
  }
}
