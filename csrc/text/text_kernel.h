/* What each instruction set provides to the text scanner. */
#ifndef RFC_TEXT_KERNEL_H
#define RFC_TEXT_KERNEL_H

#include <stddef.h>
#include <stdint.h>

#include "../private/rfc_text.h"

enum { CELL_GROUP = 4, EXACT_POWERS = 23, EXPONENT_CHARS = 4 };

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
    /* Reads short numbers from a row on, and returns the count, or a row within a group of the
     * first that it cannot read. `values` is indexed by row, and may be null. */
    size_t (*read_numbers)(const column_cells *cells, size_t row, int mark, double *values);
} text_kernel;

extern const text_kernel rfc_text_portable;
extern const text_kernel rfc_text_avx2;

/* The powers of ten that a double holds exactly, after as many ones. */
extern const double rfc_powers_of_ten[2 * EXACT_POWERS - 1];

static const uint64_t EACH_BYTE = 0x0101010101010101;

static inline int is_exact_power(int power) {
    return (unsigned)(power + EXACT_POWERS - 1) < 2 * EXACT_POWERS - 1;
}

/* Returns 1 for a negative power, so that x * ten_to(p) / ten_to(-p) is rounded once. */
static inline double ten_to(int power) {
    return rfc_powers_of_ten[EXACT_POWERS - 1 + (ptrdiff_t)power];
}

static inline int is_digit(int c) { return (unsigned)(c - '0') < 10; }

static inline int is_sign(int c) { return c == '-' || c == '+'; }

static inline int is_padding(int c) { return c == ' ' || c == '\t'; }

/* E or e, or Fortran's D or d. */
static inline int is_exponent_letter(int c) { return (c | 0x21) == 'e'; }

/* Only a sign and two digits, as printf and Fortran write them. */
static inline int has_exponent(const uint8_t *start, size_t length) {
    const uint8_t *end = start + length;
    return length > EXPONENT_CHARS && is_exponent_letter(end[-4]) &&
           (((end[-3] - '+') & ~2) == 0) && is_digit(end[-2]) && is_digit(end[-1]);
}

static inline int exponent_at(const uint8_t *letter) {
    /* The comma lies between the plus and the minus. */
    return (',' - letter[1]) * (10 * (letter[2] - '0') + letter[3] - '0');
}

/* Sets the top bit of each byte that is above 9. */
static inline uint64_t above_nine(uint64_t bytes) {
    return (((bytes & EACH_BYTE * 0x7f) + EACH_BYTE * (0x80 - 10)) | bytes) & EACH_BYTE * 0x80;
}

/* Takes a digit's value in each byte, the leading digit in the lowest. */
static inline uint64_t eight_digits(uint64_t bytes) {
    bytes = (bytes * 10 + (bytes >> 8)) & 0x00ff00ff00ff00ff;
    bytes = (bytes * 100 + (bytes >> 16)) & 0x0000ffff0000ffff;
    return (bytes * 10000 + (bytes >> 32)) & 0xffffffff;
}

static inline const uint8_t *cell_start(const column_cells *cells, size_t row) {
    return cells->text + ((cells->ends + row * cells->stride)[-1] + 1);
}

static inline const uint8_t *cell_end(const column_cells *cells, size_t row) {
    return cells->text + cells->ends[row * cells->stride];
}

/* The first byte becomes the lowest. */
static inline uint64_t eight_bytes(const uint8_t *at) {
    uint64_t bytes = 0;
    __builtin_memcpy(&bytes, at, sizeof bytes);
    return __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? bytes : __builtin_bswap64(bytes);
}

#endif
