/* The text kernel for any CPU. It works on eight bytes at a time, in a word. */
#include "../kernel.h"
#include "number_format.h"

/* Sets the top bit of each byte that is not zero. */
ALWAYS_INLINE uint64_t nonzero(uint64_t bytes) {
    return ((bytes & EACH_BYTE * 0x7f) + EACH_BYTE * 0x7f) | bytes;
}

ALWAYS_INLINE uint64_t bytes_equal(const uint8_t *at, int one, int other) {
    uint64_t bits = 0;
    for (int i = 0; i < WORD; i += 8) {
        uint64_t bytes = eight_bytes(at + i);
        uint64_t neither = nonzero(bytes ^ EACH_BYTE * (uint64_t)one) &
                           nonzero(bytes ^ EACH_BYTE * (uint64_t)other);
        /* The product gathers the lowest bit of each byte in the highest byte. */
        bits |= ((~neither >> 7 & EACH_BYTE) * 0x0102040810204080) >> 56 << i;
    }
    return bits;
}

ALWAYS_INLINE int32_t lowest_bit(uint64_t bits) {
    return __builtin_ctzll(bits | (uint64_t)1 << (WORD - 1));
}

#include "index_cells.h"

ALWAYS_INLINE int read_fixed(const uint8_t *start, const uint8_t *end, number_format format,
                             double *value) {
    const uint8_t *mark = end - format.tail;
    uint64_t whole = eight_bytes(mark - 8) ^ EACH_BYTE * '0';
    int whole_bits = __builtin_clzll(above_nine(whole) | 1) / 8 * 8;
    const uint8_t *sign = mark - whole_bits / 8 - 1;
    int negative = *sign == '-';
    size_t blanks = (size_t)(sign + 1 - negative - start);
    if (whole_bits == 0 || blanks >= 8 ||
        (eight_bytes(start) ^ EACH_BYTE * ' ') << 8 << (56 - 8 * blanks) != 0) {
        return 0;
    }
    uint64_t fraction = (eight_bytes(mark + 1) ^ EACH_BYTE * '0')
                        << 8 << (56 - 8 * format.decimals);
    if (above_nine(fraction) != 0 || (format.decimals > 0 && *mark != format.mark)) {
        return 0;
    }
    int power = -format.decimals;
    if (format.has_exponent) {
        power += exponent_at(end - EXPONENT_CHARS);
        if (!has_exponent(start, (size_t)(end - start)) || !is_exact_power(power)) {
            return 0;
        }
    }
    int64_t digits = (int64_t)(eight_digits(whole & ~(UINT64_MAX >> whole_bits)) * format.unit +
                               eight_digits(fraction));
    /* Both operands are exact, so the result is rounded once. The last factor keeps a -0. */
    *value = (double)digits * ten_to(power) / ten_to(-power) * (1 - 2 * negative);
    return 1;
}

static size_t read_numbers(const column_cells *cells, size_t row, int mark, double *values) {
    number_format format;
    if (!find_format(cells, row, mark, &format)) {
        return row;
    }
    for (double value = 0; row < cells->count; row++) {
        if (!read_fixed(cell_start(cells, row), cell_end(cells, row), format, &value)) {
            break;
        }
        if (values != NULL) {
            values[row] = value;
        }
    }
    return row;
}

const text_kernel rfc_text_portable = {index_cells, read_numbers};
