package dev.rainflow.io.internal.text.cell;

import dev.rainflow.io.ReadOptions.DateOrder;
import java.time.LocalDate;

/** Reads a date from bytes. One thread may use it. */
final class DateScanner {
  static final long NONE = Long.MIN_VALUE;

  /** Two-digit years run from 1969 to 2068, as in POSIX. */
  private static final int FIRST_SHORT_YEAR = 69;

  /** Twelve months at a time: English, short and long, and German. */
  private static final String[] MONTHS =
      ("jan feb mar apr may jun jul aug sep oct nov dec"
              + " january february march april may june july august september october november"
              + " december januar februar mrz april mai juni juli august sept okt november dez")
          .split(" ", -1);

  private final ByteCursor cursor;
  private final DateOrder order;
  private final char delimiter;
  private int lastDate = -1;
  private long lastDay;

  DateScanner(ByteCursor cursor, DateOrder order, char delimiter) {
    this.cursor = cursor;
    this.delimiter = delimiter;
    this.order = order;
  }

  /** Returns the day since 1970, or NONE, which leaves the cursor anywhere. */
  long scan() {
    if (cursor.isAtLetter()) {
      int month = monthName();
      if (month == 0 || !takeSeparator()) {
        return NONE;
      }
      int day = cursor.number();
      if (delimiter != ',') {
        cursor.take(',');
      }
      return takeSeparator() ? day(year(), month, day) : NONE;
    }
    int first = cursor.number();
    int firstDigits = cursor.digits;
    if (firstDigits == 8 && cursor.peek() == 'T') {
      return day(first / 10_000, first / 100 % 100, first % 100);
    }
    int separator = cursor.peek();
    if (firstDigits == 3 || firstDigits > 4 || !takeSeparator()) {
      return NONE;
    }
    boolean named = cursor.isAtLetter();
    int second = named ? monthName() : cursor.number();
    if ((!named && (separator == ' ' || cursor.digits > 2)) || !cursor.take(separator)) {
      return NONE;
    }
    if (firstDigits == 4 || (order == DateOrder.YMD && firstDigits == 2 && !named)) {
      int third = cursor.number();
      return cursor.digits > 2 ? NONE : day(fullYear(first, firstDigits), second, third);
    }
    if (named || order == DateOrder.DMY) {
      return day(year(), second, first);
    }
    return order == DateOrder.MDY ? day(year(), first, second) : NONE;
  }

  private boolean takeSeparator() {
    return cursor.take('-')
        || cursor.take('/')
        || cursor.take('.')
        || (delimiter != ' ' && cursor.take(' '));
  }

  private int monthName() {
    int index = cursor.takeWord(MONTHS);
    return index < 0 ? 0 : index % 12 + 1;
  }

  private int year() {
    int year = cursor.number();
    return fullYear(year, cursor.digits);
  }

  private static int fullYear(int year, int digits) {
    if (digits == 2) {
      return year + (year < FIRST_SHORT_YEAR ? 2000 : 1900);
    }
    return digits == 4 ? year : 0;
  }

  private long day(int year, int month, int day) {
    if (year < 1 || month < 1 || month > 12 || day < 1 || day > 31) {
      return NONE;
    }
    int date = (year * 16 + month) * 32 + day;
    if (date != lastDate) {
      LocalDate firstOfMonth = LocalDate.of(year, month, 1);
      lastDay = day > firstOfMonth.lengthOfMonth() ? NONE : firstOfMonth.toEpochDay() + day - 1;
      lastDate = date;
    }
    return lastDay;
  }
}
