package dev.rainflow.io.internal.text.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;

/** A table as some program might write it, and the same with what goes wrong in such tables. */
final class RandomTable {
  static final int ROWS = 150;

  private static final String[] NUMBERS = {
    "%.5f", "%.0f", "%.2f", "%12.4f", "%10.3E", "%+.7e", "%.18e", "%.17g", "%20.6f", "\"%.3f\""
  };
  private static final String[] STAMPS = {
    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'",
    "uuuu-MM-dd'T'HH:mm:ss.SSSSSS'+01:00'",
    "HH:mm:ss.SS",
    "uuuu-MM-dd|HH:mm:ss.SS",
    "dd.MM.uuuu|HH:mm:ss.S",
    // These hold a blank.
    "\"uuuu-MM-dd HH:mm:ss.SS\"",
    "MM/dd/uuuu HH:mm:ss.SSS"
  };
  private static final String[] ODD_CELLS =
      ("| |NaN|\"NAN\"|nan|-|#N/A|inf|\"\"|\"|\"a,b\"|\"1,5\"|\"2.5\"|1,5|2.5|1.234,5|1,234.5|1.5-2.5"
              + "|1.234-105|1e400|1e-320|-0|+.5|5.|1D3|1e|9007199254740993|123456789012345678901234"
              + "|AM|PM|12|-99999|; x|Total|mean|# x|%|ok|\u00a01|\u22121.5|\ufeff1|1\u001a|\0|2024-02-30|23:59:60"
              + "|2024-03-01|2024-03-01 10:00:00|10:00|24:00:00|1:02:03|10:00:00 PM|10:00:00,5")
          .split("\\|", -1);
  private static final String ODD_CHARS = "0123456789.,;-+eED:TZ\"\t \r\n#/";

  private final Random random;
  private final String delimiter;
  private final String lineEnd;
  private final List<List<String>> rows = new ArrayList<>();

  RandomTable(Random random) {
    this.random = random;
    delimiter = any(",", ", ", ";", "\t", " ", "   ", "|");
    lineEnd = any("\n", "\n", "\r\n", "\r\n", "\r", "\r\r\n", delimiter + "\n");
    char mark = delimiter.contains(",") || random.nextBoolean() ? '.' : ',';
    List<IntFunction<String>> columns = new ArrayList<>();
    if (random.nextInt(6) == 0) {
      columns.add(row -> any("tower", "blade", "B1"));
    }
    if (random.nextBoolean()) {
      int usable = STAMPS.length - (delimiter.isBlank() && !delimiter.equals("\t") ? 2 : 0);
      for (String pattern : STAMPS[random.nextInt(usable)].split("\\|", -1)) {
        columns.add(stamps(pattern));
      }
    }
    boolean whole = random.nextInt(8) == 0;
    for (int count = 2 + random.nextInt(4); count > 0; count--) {
      columns.add(numbers(whole ? "%.0f" : any(NUMBERS), mark));
    }
    if (random.nextInt(6) == 0) {
      columns.add(row -> any("ok", "\"run\"", "x-1"));
    }
    for (int row = -1; row < ROWS; row++) {
      List<String> cells = new ArrayList<>();
      for (IntFunction<String> column : columns) {
        cells.add(row < 0 ? "name" + (char) ('a' + cells.size()) : column.apply(row));
      }
      rows.add(cells);
    }
  }

  byte[] clean() {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(String.join(delimiter, row)).append(lineEnd);
    }
    return text.toString().getBytes(UTF_8);
  }

  /** Leaves the first rows alone, so that the layout is mostly found. */
  byte[] spoilt() {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < rows.size(); row++) {
      boolean spoils = row > ROWS / 3 && random.nextInt(5) == 0;
      text.append(spoils ? spoil(rows.get(row)) : String.join(delimiter, rows.get(row)));
      text.append(lineEnd);
    }
    text.setLength(text.length() - (random.nextInt(4) == 0 ? random.nextInt(12) : 0));
    return text.toString().getBytes(UTF_8);
  }

  private String spoil(List<String> row) {
    List<String> cells = new ArrayList<>(row);
    int column = random.nextInt(cells.size());
    int fault = random.nextInt(12);
    switch (fault) {
      case 0 -> cells.remove(column);
      case 1 -> cells.add(column + random.nextInt(2), any(ODD_CELLS));
      case 2 -> cells = rows.getFirst();
      case 3 -> cells = List.of(any("", "", " ", "# remark", "Total"));
      case 4, 5, 6, 7 -> cells.set(column, any(ODD_CELLS));
      default -> {
        StringBuilder cell = new StringBuilder(cells.get(column));
        int at = random.nextInt(cell.length() + 1);
        char odd = ODD_CHARS.charAt(random.nextInt(ODD_CHARS.length()));
        cells.set(column, cell.replace(at, at + fault % 2, String.valueOf(odd)).toString());
      }
    }
    return String.join(delimiter, cells);
  }

  private IntFunction<String> numbers(String format, char mark) {
    int decades = format.endsWith("E") || format.endsWith("e") ? 20 : 4;
    return row -> {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-decades, decades));
      return String.format(Locale.ROOT, format, value).replace('.', mark);
    };
  }

  /** The rows pass midnight, and the day shows the order of the date. */
  private IntFunction<String> stamps(String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ROOT);
    LocalDateTime start = LocalDateTime.of(2024, 2, 29, 23, 59, 50);
    return row -> format.format(start.plusNanos(row * 100_000_000L));
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
