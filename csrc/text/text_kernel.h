/* What each instruction set provides to the text scanner. */
#ifndef RFC_TEXT_KERNEL_H
#define RFC_TEXT_KERNEL_H

#include <stddef.h>
#include <stdint.h>

#include "../private/rfc_text.h"

enum { CELL_GROUP = 4, EXACT_POWERS = 23 };

/* Where the cells of a window of text end. */
typedef struct cell_index {
    int32_t *ends; /* the place of each delimiter, CR and LF; between blanks, of each first blank */
    int32_t *breaks; /* which of those are a CR or an LF */
    size_t break_count;
} cell_index;

/* The cells of one column, in lines of one shape. A cell starts after the end before its own. */
typedef struct column_cells {
    const uint8_t *text;
    const int32_t *ends;
    size_t stride;
    size_t count;
} column_cells;

typedef struct text_kernel {
    void (*index_cells)(const uint8_t *text, size_t from, size_t to, int delimiter,
                        cell_index *index);
    /* Reads short numbers from a row on, and returns the first row of the group that it cannot
     * read, or the count. `values` is indexed by row. It may be null, as may this function. */
    size_t (*read_numbers)(const column_cells *cells, size_t row, int mark, double *values);
} text_kernel;

extern const text_kernel rfc_text_portable;
extern const text_kernel rfc_text_avx2;

/* The powers of ten that a double holds exactly. */
extern const double rfc_powers_of_ten[EXACT_POWERS];

static inline int is_digit(int c) { return (unsigned)(c - '0') < 10; }

static inline int is_sign(int c) { return c == '-' || c == '+'; }

static inline int is_padding(int c) { return c == ' ' || c == '\t'; }

/* E or e, or Fortran's D or d. */
static inline int is_exponent_letter(int c) { return (c | 0x21) == 'e'; }

/* The first byte becomes the lowest. Compilers make one load of it. */
static inline uint64_t eight_bytes(const uint8_t *at) {
    return (uint64_t)at[0] | (uint64_t)at[1] << 8 | (uint64_t)at[2] << 16 | (uint64_t)at[3] << 24 |
           (uint64_t)at[4] << 32 | (uint64_t)at[5] << 40 | (uint64_t)at[6] << 48 |
           (uint64_t)at[7] << 56;
}

#endif
