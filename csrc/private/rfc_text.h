/* Reads the ordinary rows of a table of text, for Rainflow's own reader. It is not installed, and
 * may change with any release.
 *
 * The scanner is a shortcut and no judge. It takes a line only if it understands every cell, and
 * leaves all other lines to its caller. Numbers are correctly rounded.
 */
#ifndef RFC_TEXT_H
#define RFC_TEXT_H

#include "rfc.h"

enum rfc_text_constant {
    /* The bytes after the text that must be readable. What they hold does not matter. */
    RFC_TEXT_MARGIN = 64,
    /* Scratch space has so many bytes for each byte of the window and of a margin. */
    RFC_TEXT_SCRATCH_FACTOR = 8,
    /* As a delimiter or a decimal mark: there is none. */
    RFC_TEXT_NONE = 10
};

/* A cell may have blanks and tabs around it, and quotes that hold no delimiter. */
enum rfc_text_kind {
    RFC_TEXT_NUMBER = 0,        /* such as -1.5, 12 or 1.5D+03; also NaN, or nothing */
    RFC_TEXT_DATE = 1,          /* with a year of four digits, and perhaps a clock time */
    RFC_TEXT_CLOCK = 2,         /* hh:mm:ss, and perhaps a fraction and a zone */
    RFC_TEXT_SKIPPED = 3,       /* anything whose end is beyond doubt */
    RFC_TEXT_SKIPPED_WHOLE = 4, /* the same, if it cannot hold a decimal mark */
    RFC_TEXT_LABEL = 5,         /* the same, if it is no number and does not start a remark */
    RFC_TEXT_EMPTY = 6
};

/* How to read a date that does not start with its year. */
enum rfc_text_date_order {
    RFC_TEXT_YEAR_FIRST = 0,
    RFC_TEXT_DAY_FIRST = 1,
    RFC_TEXT_MONTH_FIRST = 2
};

typedef struct rfc_text_column {
    long long origin; /* the second, since 1970 or since midnight, that becomes 0 */
    int kind;
    int slot;     /* the column of values that it fills, or -1 if it is only checked */
    int adds;     /* whether a date or a clock time is added to what an earlier column put there */
    int required; /* whether a line without a number here is left */
} rfc_text_column;

typedef struct rfc_text_table {
    const rfc_text_column *columns;
    /* Three lower-case letters each. A line is left if its first cell is a label that starts so. */
    const char *remark_starts;
    double empty; /* the value of an empty cell */
    int column_count;
    int min_cells; /* cells beyond the columns must be empty */
    int max_cells;
    /* A blank stands for any run of blanks and tabs. With one that can be part of a number, a quote
     * or one beyond ASCII, every line is left. */
    int delimiter;
    int mark; /* a point, a comma or RFC_TEXT_NONE; not the delimiter */
    int date_order;
} rfc_text_table;

/* The caller sets the first five fields. */
typedef struct rfc_text_lines {
    double *values; /* slot after slot, `capacity` apart, by line; undefined for lines left */
    int *starts;    /* where each line starts, and then where the next would: capacity + 1 */
    char *left;     /* 1 for each line that is left to the caller, else 0 */
    void *scratch;  /* aligned to 4 bytes; it holds nothing between calls */
    int capacity;
    int count;
    long long finite; /* 0 if a value may be NaN */
} rfc_text_lines;

/* Scans the lines from the one that starts at byte `first` up to byte `size`, or as many as there
 * is room for. A line ends in LF, CR, CR LF or CR CR LF. It is left if it has no end, or is longer
 * than `window`, which is the number of bytes to work on at a time. Returns how many lines are
 * left, or -1 if an argument breaks its contract. */
RFC_API int rfc_scan_text(const rfc_text_table *table, const char *text, long long first,
                          long long size, long long window, int kernel, rfc_text_lines *lines);

#endif
