/* Programs write all numbers of a column in one format, such as %.5f or ES10.3, so the mark stands
 * at one distance from each cell's end. A kernel that knows the distance need not look for it. */
#ifndef RFC_TEXT_NUMBER_FORMAT_H
#define RFC_TEXT_NUMBER_FORMAT_H

#include "text_kernel.h"

enum { MAX_FIXED_DECIMALS = 7, LOOK_BACK = 8 + 1 + MAX_FIXED_DECIMALS + EXPONENT_CHARS };

typedef struct number_format {
    int mark;
    int decimals; /* 0 if there is no mark */
    int has_exponent;
    int tail;      /* the characters after the whole part */
    uint32_t unit; /* 10^decimals */
    int before;    /* the delimiter or line end before the cell */
} number_format;

/* Guesses the format from one cell. Returns 0 so near the start of the text that a kernel could not
 * load the eight bytes before the mark, in this row or the others of its group. */
static inline int find_format(const column_cells *cells, size_t row, int mark,
                              number_format *format) {
    const uint8_t *start = cell_start(cells, row);
    const uint8_t *end = cell_end(cells, row);
    if (cell_start(cells, row < CELL_GROUP ? 0 : row - CELL_GROUP + 1) - cells->text < LOOK_BACK) {
        return 0;
    }
    format->mark = mark;
    format->before = start[-1];
    format->has_exponent = has_exponent(start, (size_t)(end - start));
    const uint8_t *digits_end = format->has_exponent ? end - EXPONENT_CHARS : end;
    const uint8_t *at = digits_end;
    while (at > start && is_digit(at[-1]) && digits_end - at < MAX_FIXED_DECIMALS) {
        at--;
    }
    format->decimals = at > start && at[-1] == mark ? (int)(digits_end - at) : 0;
    format->tail = (int)(end - digits_end) + format->decimals + (format->decimals > 0);
    format->unit = (uint32_t)ten_to(format->decimals);
    return 1;
}

#endif
