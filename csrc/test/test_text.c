/* The text scanner: which lines it takes, and that their numbers are those of strtod. */
#include <stdio.h>

#include "text_check.h"

enum { ROWS = 500, COLUMNS = 3, CELL_BYTES = 64, WINDOW = 1000 };

static rfc_text_table table_of(const rfc_text_column *columns, int count, int delimiter, int mark) {
    rfc_text_table table = {columns,   "totsum", EMPTY_CELL,        count, count, count + 1,
                            delimiter, mark,     RFC_TEXT_DAY_FIRST};
    return table;
}

static int count_left(const rfc_text_table *table, const char *text, size_t size, int rows) {
    rfc_text_lines lines = checked_scan(table, text, size, rows + 1, WINDOW);
    CHECK(lines.count == rows);
    int left = 0;
    for (int line = 0; line < rows; line++) {
        left += lines.left[line];
    }
    release_lines(&lines);
    return left;
}

static double random_load(int decades) {
    double fraction =
        (double)random_below(1 << 30) / 0x1p30 + (double)random_below(1 << 30) / 0x1p60;
    double size = (1 + 9 * fraction) * pow(10, (double)random_below(2 * (size_t)decades) - decades);
    return random_below(2) ? size : -size;
}

static void check_format(const char *format, int decades, int delimiter, int mark,
                         const char *end) {
    static const rfc_text_column columns[] = {{0, RFC_TEXT_NUMBER, 0, 0, 1},
                                              {0, RFC_TEXT_SKIPPED, -1, 0, 0},
                                              {0, RFC_TEXT_NUMBER, 1, 0, 0}};
    static char text[ROWS * COLUMNS * CELL_BYTES];
    describe("%s between '%c' with mark '%c'", format, delimiter, mark);
    char separator[] = {(char)delimiter, '\0'};
    size_t size = 0;
    for (int cell = 1; cell <= ROWS * COLUMNS; cell++) {
        char *start = text + size;
        size += (size_t)snprintf(start, CELL_BYTES, format, random_load(decades));
        char *point = strchr(start, '.');
        if (point != NULL) {
            *point = (char)mark;
        }
        size += (size_t)snprintf(text + size, CELL_BYTES, "%s", cell % COLUMNS ? separator : end);
    }
    rfc_text_table table = table_of(columns, COLUMNS, delimiter, mark);
    CHECK(count_left(&table, text, size, ROWS) == 0);
}

static void takes_what_programs_write(void) {
    static const struct {
        const char *format;
        int decades;
    } styles[] = {{"%.5f", 4},   {"%.0f", 14},    {"%.9f", 7},   {"%g", 12},    {"%.17g", 20},
                  {"%.18e", 20}, {"%10.3E", 35},  {"%+.7e", 20}, {"%24.6f", 5}, {"%-12.2f", 3},
                  {"%#.0f", 3},  {"\"%.3f\"", 3}, {"%.15g", 3},  {"%22.10E", 9}};
    static const char *const ends[] = {"\n", "\r\n", "\r", "\r\r\n", " \r\n"};
    for (size_t style = 0; style < LENGTH(styles); style++) {
        for (size_t i = 0; i < 8; i++) {
            check_format(styles[style].format, styles[style].decades, ",;\t ;\t |"[i],
                         "....,,,."[i], ends[(style + i) % LENGTH(ends)]);
        }
    }
}

/* Puts a cell in every row of a column, beside a number. Returns its value if the rows are taken.
 */
static int scan_cell(int kind, const char *cell, int delimiter, double *value) {
    enum { COPIES = 5 };
    rfc_text_column columns[] = {{0, kind, kind <= RFC_TEXT_CLOCK ? 0 : -1, 0, 0},
                                 {0, RFC_TEXT_NUMBER, 1, 0, 1}};
    rfc_text_table table = table_of(columns, 2, delimiter, '.');
    char text[COPIES * CELL_BYTES];
    size_t size = 0;
    describe("the cell '%s'", cell);
    for (int row = 0; row < COPIES; row++) {
        size += (size_t)snprintf(text + size, CELL_BYTES, "%s%c1\n", cell, delimiter);
    }
    rfc_text_lines lines = checked_scan(&table, text, size, COPIES, WINDOW);
    int taken = !lines.left[0];
    *value = lines.values[0];
    release_lines(&lines);
    return taken;
}

/* The cells are separated by '|'. */
static void check_cells(int kind, int delimiter, int taken, const char *cells) {
    for (const char *at = cells;; at++) {
        char cell[CELL_BYTES] = "";
        size_t length = strcspn(at, "|");
        memcpy(cell, at, length);
        double value = 0;
        CHECK(scan_cell(kind, cell, delimiter, &value) == taken);
        at += length;
        if (*at == '\0') {
            return;
        }
    }
}

static void rounds_ties_and_edges(void) {
    check_cells(RFC_TEXT_NUMBER, ';', 1,
                "9007199254740993|9007199254740995|9007199254740992.5|9007199254740994.999|"
                "4503599627370496.5|4503599627370497.5|1e23|8.5e22|9999999999999999999|-0|-0.0e-99|"
                "1.000000000000000000e+00|0.000001234567890123456789|.5|-.5|5.|+5|1.5D+03|1d3|"
                "999999999999999|1E+22|1E-22|1.5E-22|123456789.12345|0e999||NaN|\"NAN\"|\t1 ");
}

static void leaves_what_it_does_not_understand(void) {
    check_cells(
        RFC_TEXT_NUMBER, ';', 0,
        "-|.|+.|1.2.3|1,5|--1|1-|- 1|1 2|1e|1e+|e5|.E+05|1E+05E+05|1.234-105|0x10|inf|nanx|\"\"|"
        "\"1|1\"|\" 1\"|1e400|1e-400|18446744073709551616|1;2|1\x80|1/2|1:2");
    check_cells(RFC_TEXT_SKIPPED, ';', 0, "\"a;b\"|\"a\"\"b\"| \"a|\"|\"a\"b");
    check_cells(RFC_TEXT_SKIPPED, ';', 1, "|a\"b|\"a\" |\"\"|1.2.3|!");
    check_cells(RFC_TEXT_SKIPPED, ' ', 0, "|1.5-2.5|AM|pm|a\x1a|\"a b\"");
    check_cells(RFC_TEXT_SKIPPED, ' ', 1, "-1.5E-03|2024-01-31|ok");
    check_cells(RFC_TEXT_SKIPPED_WHOLE, ';', 0, "1.5|1,5|1\xc2\xa0");
    check_cells(RFC_TEXT_SKIPPED_WHOLE, ';', 1, "-15|ok|");
    check_cells(RFC_TEXT_LABEL, ';', 0, "12|1e5|Total|sum|#a||t\xc2\xa0");
    check_cells(RFC_TEXT_LABEL, ';', 1, "tower|12a|\"A\"|to");
    check_cells(RFC_TEXT_EMPTY, ';', 0, "1|\"\"");
    check_cells(RFC_TEXT_EMPTY, ';', 1, "| ");
    check_cells(RFC_TEXT_DATE, ';', 0,
                "|2023-02-29|1900-02-29|2024-04-31|2024-13-01|2024-01-00|0000-01-01|2024-1-31|"
                "2024-01/31|2024-01-31T|2024-01-31 24:00:00|2024-01-31 10:60:00|2024-01-31 10:00|"
                "2024-01-31 10:00:00 PM|2024-01-31 10:00:00.|2024-01-31 10:00:00+19:00|10:00:00");
}

/* The seconds are those that GNU date prints. */
static void reads_stamps(void) {
    static const struct {
        int kind;
        const char *cell;
        double seconds;
    } stamps[] = {{RFC_TEXT_DATE, "1970-01-01", 0},
                  {RFC_TEXT_DATE, "2000-02-29T00:00:01Z", 951782401},
                  {RFC_TEXT_DATE, "\"2024-12-31 23:59:59.25\"", 1735689599.25},
                  {RFC_TEXT_DATE, "2100/03/01 01:30:00+01:30", 4107542400},
                  {RFC_TEXT_DATE, "01.03.1900 00:00:00,5-0100", -2203887600 + 0.5},
                  {RFC_TEXT_CLOCK, "01:02:03.125", 3723.125}};
    for (size_t i = 0; i < LENGTH(stamps); i++) {
        double value = 0;
        CHECK(scan_cell(stamps[i].kind, stamps[i].cell, ';', &value) && value == stamps[i].seconds);
    }
}

static void leaves_lines_of_another_shape(void) {
    static const rfc_text_column columns[] = {{0, RFC_TEXT_NUMBER, 0, 0, 1},
                                              {0, RFC_TEXT_NUMBER, 1, 0, 0}};
    static const char text[] =
        "1,2\n\n1\n1,2,\n1,2,3\n1,2,,\n,2\n1,\n1,2222222222222222\n1,2\r\n1,2";
    describe("lines of other shapes");
    rfc_text_table table = table_of(columns, 2, ',', '.');
    rfc_text_lines lines = checked_scan(&table, text, strlen(text), 20, 16);
    CHECK(lines.count == 11 && memcmp(lines.left, "\0\1\1\0\1\1\1\0\1\0\1", 11) == 0);
    release_lines(&lines);
    lines = checked_scan(&table, text, strlen(text), 4, WINDOW);
    CHECK(lines.count == 4);
    table.mark = ',';
    CHECK(rfc_scan_text(&table, text, 0, 4, WINDOW, RFC_KERNEL_PORTABLE, &lines) == -1);
    release_lines(&lines);
}

int main(void) {
    takes_what_programs_write();
    rounds_ties_and_edges();
    leaves_what_it_does_not_understand();
    reads_stamps();
    leaves_lines_of_another_shape();
    return 0;
}
